import { createPacer, type SimpleFeature, type TaskOptions } from "@geo/feature";
import { createPoint } from "@geo/geometry";
import { GeoError } from "@geo/referencing";
import { findAnchors } from "../shapes/anchors.js";
import type { Shapes } from "../shapes/shapes.js";
import { ShapesBuilder } from "../shapes/shapes-builder.js";
import type { Layer } from "./options.js";
import type { Projector } from "./projection.js";

/** A layer is read in parts of this many vertices, so that memory does not grow with it. */
export const PART_VERTICES = 600_000;

/** Some features of a layer, on the map. */
export interface Part {
  readonly shapes: Shapes;
  /** The values of the attributes that were asked for, each by the shapes' owners. */
  readonly columns: ReadonlyMap<string, readonly unknown[]>;
  readonly count: number;
  readonly isLast: boolean;
}

export interface Reading extends TaskOptions {
  readonly fields: readonly string[];
  readonly vertices: number;
  /** Hears of each feature that has no place on the map. */
  readonly onFailure?: (feature: SimpleFeature, error: GeoError) => void;
}

export async function* readParts(
  { features, sizeBy }: Layer,
  project: Projector,
  { fields, vertices, signal, onProgress, onFailure }: Reading,
): AsyncGenerator<Part, void> {
  const pacer = createPacer({ signal, onProgress });
  const indices = fields.map((name) => features.schema.indexOf(name));
  let builder = new ShapesBuilder();
  let columns: unknown[][] = fields.map(() => []);
  let count = 0;
  let done = 0;
  function finish(isLast: boolean): Part {
    if (sizeBy !== undefined) addAnchors(builder);
    const part = {
      shapes: builder.build(),
      columns: new Map(fields.map((name, i) => [name, columns[i]])),
      count,
      isLast,
    };
    [builder, columns, count] = [new ShapesBuilder(), fields.map(() => []), 0];
    return part;
  }

  for (const feature of features) {
    if (pacer.isDue()) await pacer.pause(done);
    done++;
    const geometry = feature.getDefaultGeometry();
    if (geometry === null || geometry.isEmpty()) continue;
    if (builder.vertexCount >= vertices) yield finish(false);
    const before = builder.vertexCount;
    try {
      project(geometry, count, builder);
    } catch (error) {
      if (!(error instanceof GeoError)) throw error;
      onFailure?.(feature, error);
    }
    if (builder.vertexCount === before) continue;
    const values = feature.getAttributes();
    for (let i = 0; i < indices.length; i++) columns[i].push(values[indices[i]]);
    count++;
  }
  yield finish(true);
}

/** Gives each area a point, for a circle of some size to stand on. */
export function addAnchors(builder: ShapesBuilder): void {
  for (const { dimension, x, y, owner } of findAnchors(builder.build()))
    if (dimension === 2) builder.add(createPoint([x, y]), owner);
}
