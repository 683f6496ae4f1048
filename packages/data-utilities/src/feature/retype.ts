import {
  type AttributeValues,
  copyValue,
  FeatureError,
  type SimpleFeature,
  SimpleFeatureBuilder,
  type SimpleFeatureType,
} from "@geo/feature";
import { SIMPLE_FEATURE, SIMPLE_TYPE } from "@geo/feature/internal";
import { checkOptionNames } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { defaultValue } from "./defaults.js";

/** How values reach a feature of another type. */
export interface ReTypeOptions {
  /** Whether dates, bytes, arrays and objects are copied rather than shared. True by default. */
  readonly duplicate?: boolean;
}

/**
 * A feature with the same id, and its values matched to another type by name and converted. An attribute that the
 * feature lacks gets its default. Coordinates never change, even if the type has another CRS.
 */
export function reType<A extends AttributeValues>(
  type: SimpleFeatureType<A>,
  feature: SimpleFeature,
  options: ReTypeOptions = {},
): SimpleFeature<A> {
  checkKind("type", type, SIMPLE_TYPE);
  checkKind("feature", feature, SIMPLE_FEATURE);
  checkOptionNames(options, ["duplicate"], FeatureError);
  const { duplicate = true } = options;
  const values = type.attributeDescriptors.map((descriptor) => {
    const index = feature.featureType.indexOf(descriptor.localName);
    if (index < 0) return defaultValue(descriptor);
    return duplicate ? copyValue(feature.getAttribute(index)) : feature.getAttribute(index);
  });
  return SimpleFeatureBuilder.build(type, values, feature.id);
}
