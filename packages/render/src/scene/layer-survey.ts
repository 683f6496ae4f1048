import type { TaskOptions } from "@geo/feature";
import { boxesMeet, emptyBox, extendBox } from "@geo/geometry/internal";
import type { BBox } from "@geo/referencing";
import { countOf } from "@geo/referencing/internal";
import { isAbsent, ValueTally } from "../classes/value-tally.js";
import { badOption, RenderError } from "../render-error.js";
import { Census } from "../shapes/paint-layer.js";
import type { Shapes } from "../shapes/shapes.js";
import { Footprint } from "./footprint.js";
import type { Layer } from "./options.js";
import type { Projection } from "./projection.js";
import { PART_VERTICES, type Part, readParts } from "./read-parts.js";

/** The most that a layer may have where all of it is held, as it is in a web page. */
const MAX_HELD_VERTICES = 10_000_000;

/** What must be known of a layer before the first of it is drawn. */
export interface LayerSurvey {
  readonly layer: Layer;
  readonly extent: BBox | undefined;
  readonly census: Census;
  readonly footprint: Footprint;
  readonly colorValues: ValueTally;
  /** The greatest of the values that set sizes, and the sum of those that are shown. */
  readonly sizes: { readonly most: number; readonly sum: number };
  /** The layer, if it is one part. A larger one is read again for each pass. */
  readonly whole: Part | undefined;
  parts(): AsyncIterable<Part> | Iterable<Part>;
}

export interface SurveyOptions extends TaskOptions {
  /** Holds the layer as one part, with all its attributes. */
  readonly isHeld: boolean;
  /** The part of the map that is shown, if that is known already. */
  readonly asked: BBox | undefined;
  warn(message: string): void;
}

export async function surveyLayer(
  layer: Layer,
  projection: Projection,
  { signal, onProgress, isHeld, asked, warn }: SurveyOptions,
): Promise<LayerSurvey> {
  const { features, colorBy, sizeBy, label } = layer;
  const { typeName, crs, attributeDescriptors, geometryIndex } = features.schema;
  const project = projection.projectorFrom(crs, features);
  const all = attributeDescriptors.filter((_, i) => i !== geometryIndex).map(({ localName }) => localName);
  const fields = isHeld ? all : all.filter((name) => [colorBy, sizeBy, label].includes(name));
  const reading = { fields, signal, vertices: isHeld ? MAX_HELD_VERTICES : PART_VERTICES };
  const [extent, census, footprint, colorValues] = [emptyBox(), new Census(), new Footprint(), new ValueTally()];
  const sizes = { most: 0, sum: 0, unfit: 0 };
  const failures = { count: 0, first: "" };
  function onFailure({ id }: { id: string }, { message }: Error): void {
    if (failures.count++ === 0) failures.first = `${id}: ${message}`;
  }

  let whole: Part | undefined;
  let isFirst = true;
  for await (const part of readParts(layer, project, { ...reading, onProgress, onFailure })) {
    if (isHeld && !part.isLast) {
      const problem = `${typeName} has over ${MAX_HELD_VERTICES / 1e6} million vertices, too many for one page; simplify it, or write tiles`;
      throw new RenderError("LIMIT_EXCEEDED", problem);
    }
    const { shapes, columns } = part;
    if (isFirst && part.isLast) whole = part;
    isFirst = false;
    if (shapes.extent) extendBox(extent, shapes.extent);
    census.add(shapes);
    footprint.addAll(shapes);
    for (const value of columns.get(colorBy as string) ?? []) colorValues.add(value);
    const shown = asked && sizeBy !== undefined ? ownersIn(shapes, asked) : undefined;
    for (const [owner, value] of (columns.get(sizeBy as string) ?? []).entries()) {
      const size = sizeFrom(value);
      sizes.most = Math.max(sizes.most, size || 0);
      if (!shown || shown.has(owner)) sizes.sum += size || 0;
      if (Number.isNaN(size)) sizes.unfit++;
    }
  }
  if (failures.count > 0)
    warn(`${countOf(failures.count, "feature")} of ${typeName} cannot be drawn in full (${failures.first})`);
  if (sizes.unfit > 0)
    warn(`${sizeBy} is negative or absent in ${countOf(sizes.unfit, "feature")} of ${typeName}, which get no symbol`);
  const parts = (): AsyncIterable<Part> | Part[] => (whole ? [whole] : readParts(layer, project, reading));
  return {
    layer,
    extent: extent[0] <= extent[2] ? extent : undefined,
    census,
    footprint,
    colorValues,
    sizes,
    whole,
    parts,
  };
}

function ownersIn({ owners, boxes }: Shapes, box: BBox): Set<number> {
  const boxOf = (i: number): BBox => [boxes[4 * i], boxes[4 * i + 1], boxes[4 * i + 2], boxes[4 * i + 3]];
  return new Set(owners.filter((_, shape) => boxesMeet(boxOf(shape), box)));
}

/** NaN for a value that no symbol can show. */
export function sizeFrom(value: unknown): number {
  if (isAbsent(value)) return Number.NaN;
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw badOption("sizeBy", `needs numbers, not ${JSON.stringify(String(value).slice(0, 40))}`);
  }
  return value >= 0 && value < Number.POSITIVE_INFINITY ? Number(value) : Number.NaN;
}
