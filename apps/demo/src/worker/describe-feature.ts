import { convertValue, isGeometryDescriptor } from "@geo/feature";
import type { Selection } from "../model/recipe.js";
import type { Picked } from "../model/state.js";
import { select } from "./make-features.js";

/** The id and attributes of the feature at a position, as text. */
export async function describeFeature(layer: Selection, position: number): Promise<Pick<Picked, "id" | "attributes">> {
  let next = 0;
  for (const feature of await select(layer)) {
    if (next++ < position) continue;
    const attributes = feature.featureType.attributeDescriptors.flatMap((descriptor, i) =>
      isGeometryDescriptor(descriptor)
        ? []
        : [[descriptor.localName, convertValue(feature.getAttribute(i), "String")] as const],
    );
    return { id: feature.id, attributes };
  }
  throw new Error(`${layer.name} has no feature at position ${position}`);
}
