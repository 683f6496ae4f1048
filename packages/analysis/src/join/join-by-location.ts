import { type AnyFeatures, toAsyncSource } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { boxOfRows } from "@geo/feature/internal";
import { type Geometry, toCoordinateUnits } from "@geo/geometry";
import { emptyBox, parseMeasure } from "@geo/geometry/internal";
import { type CoordinateReferenceSystem, checkOptionNames, getHorizontalCRS, parseCRS } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { type DatumOptions, REPROJECTION_OPTIONS } from "../route.js";
import type { MeasureKind } from "../share/ruler.js";
import { geometryOf } from "../view/attributes.js";
import { createFlatnessTest, metresPerUnit } from "../view/flatness.js";
import { boxOfShapes, LayerPair } from "../view/layer-pair.js";
import { type Finder, findNearestOnGlobe, findNearestOnMap, findRelated } from "./finders.js";
import { checkChoice, checkJoinOptions, type Joined, type JoinOptions, join, type Matcher, NO_MATCH } from "./join.js";
import { Memo } from "./memo.js";
import { chooseFields, readTable } from "./table.js";

/** How a feature of the left side must lie to one of the right: `"within"` gives points their district. */
export type JoinPredicate = "intersects" | "within" | "contains" | "nearest";

/** How to join by location. */
export interface LocationJoinOptions extends JoinOptions {
  /** By default `"intersects"`. */
  readonly predicate?: JoinPredicate | undefined;
  /** For `"nearest"`: the name of the field that gets the distance in metres; by default `distance`. */
  readonly distanceField?: string | undefined;
  /** For `"nearest"`: what lies further is no match. It is in metres, or has a unit, as `"5km"` does. */
  readonly maxDistance?: number | string | undefined;
  /** For `"nearest"`. By default `"planar"` where the left side's map is true to 1%, and else `"ellipsoid"`. */
  readonly measure?: MeasureKind | undefined;
  /** How a side in another CRS is transformed. */
  readonly reprojection?: DatumOptions | undefined;
}

const OF_NEAREST = ["distanceField", "maxDistance", "measure"] as const;

/**
 * Adds to each feature the fields of those that it meets, or of the nearest. The right side is held in memory, and
 * may be in any CRS. The left side keeps its geometry as it is.
 *
 * @example
 * await joinByLocation(schools, districts, { predicate: "within", fields: ["district"] });
 */
export async function joinByLocation<Features extends AnyFeatures>(
  left: Features,
  right: AnyFeatures,
  options: LocationJoinOptions = {},
): Promise<Joined<Features>> {
  checkOptions(options);
  const {
    predicate = "intersects",
    repeated = "all",
    distanceField = predicate === "nearest" ? "distance" : undefined,
  } = options;
  const [source, table] = [toAsyncSource(left), toAsyncSource(right)];
  const [leftName, rightName] = [source, table].map(({ schema }) => geometryOf(schema, "join by").localName);
  const fields = chooseFields(source.schema, table.schema, options);
  if ([...source.schema.attributeDescriptors, ...fields].some(({ localName }) => localName === distanceField)) {
    const message = `There is a field "${distanceField}" already; name the new one with the "distanceField" option`;
    throw new AnalysisError("NAME_CLASH", message, { option: "distanceField" });
  }
  const [ids, shapes]: [string[], (Geometry | null)[]] = [[], []];
  await readTable(table, fields, [rightName], options, (batch) => {
    const shapeAt = batch.values(table.schema.geometryIndex);
    for (let row = 0; row < batch.length; row++) {
      ids.push(batch.id(row));
      shapes.push(shapeAt(row) as Geometry | null);
    }
  });
  const pair = new LayerPair(source, { schema: table.schema, box: boxOfShapes(shapes) }, options.reprojection);
  const { crs, find } =
    predicate === "nearest" ? planNearest(pair, shapes, options) : planRelated(pair, shapes, predicate);
  const move = pair.mover(pair.leftCRS, crs);
  const unitless = predicate === "nearest" && crs === undefined;
  const warnings = [
    ...pair.warnings,
    ...(unitless ? ["Neither side has a CRS, so distances are in the coordinates' units"] : []),
  ];

  const memo = new Memo((given) => {
    const shape = move(given);
    return shape && find(shape);
  });

  function createMatcher(): Matcher {
    const box = emptyBox();
    let open: FeatureBatch;
    let position = 0;
    const matcher = {
      distance: undefined as number | undefined,
      open(batch: FeatureBatch): (row: number) => readonly number[] {
        open = batch;
        boxOfRows(batch.geometries(), 0, batch.length, box);
        const shapeAt = batch.values(batch.schema.geometryIndex);
        return (row) => {
          const shape = shapeAt(row) as Geometry | null;
          const found = memo.recall(position++, shape);
          matcher.distance = found?.distance;
          return found?.partners ?? NO_MATCH;
        };
      },
      label: (row: number): string => open.id(row),
      conclude: (_: unknown, __: unknown, matched: number): string[] => [
        ...pair.warnings,
        ...(matched > 0 ? [] : pair.explainMiss(box)),
      ],
    };
    return matcher;
  }
  const plan = { right: table.schema, size: ids.length, fields, distanceField, reads: [leftName], repeated, warnings };
  return join(left, { ...plan, labelOf: (partner) => ids[partner], createMatcher }, options);
}

/** A finder, and the CRS of the shapes that it takes. */
interface Search {
  readonly crs: CoordinateReferenceSystem | undefined;
  readonly find: Finder;
}

/** Shapes are compared in lon/lat if either side is, since all of the other has a place there. */
function planRelated(
  pair: LayerPair,
  shapes: readonly (Geometry | null)[],
  predicate: Exclude<JoinPredicate, "nearest">,
): Search {
  const crs = [pair.leftCRS, pair.rightCRS].find((each) => each?.kind === "geographic") ?? pair.leftCRS;
  return { crs, find: findRelated(shapes.map(pair.mover(pair.rightCRS, crs)), predicate) };
}

function planNearest(
  pair: LayerPair,
  shapes: readonly (Geometry | null)[],
  { measure, maxDistance }: LocationJoinOptions,
): Search {
  const crs = pair.leftCRS && (getHorizontalCRS(pair.leftCRS) ?? pair.leftCRS);
  const base = crs?.baseCRS ?? crs;
  const limit = limitOf(maxDistance, crs);
  const refuse = (problem: string): Error => new AnalysisError("INVALID_OPTION", problem, { option: "measure" });
  if (crs?.kind === "geographic") {
    if (measure === "planar") throw refuse("A planar distance in longitude and latitude is not in metres");
  } else if (measure !== "ellipsoid") {
    const moved = shapes.map(pair.mover(pair.rightCRS, crs));
    const isWhole = moved.every((shape, i) => shape || (shapes[i]?.isEmpty() ?? true));
    if (measure === "planar" || (isWhole && createFlatnessTest(crs)(boxOfShapes(moved)))) {
      return { crs, find: findNearestOnMap(moved, metresPerUnit(crs), limit) };
    }
  }
  if (base?.kind !== "geographic") throw refuse("A distance on the ellipsoid needs a geographic or a projected CRS");
  const lonLat = parseCRS(base, { axisOrder: "xy" });
  return { crs: lonLat, find: findNearestOnGlobe(shapes.map(pair.mover(pair.rightCRS, lonLat)), lonLat, limit) };
}

function limitOf(maxDistance: number | string | undefined, crs: CoordinateReferenceSystem | undefined): number {
  if (maxDistance === undefined) return Infinity;
  const { value, kind } = parseMeasure(maxDistance, "length", "greatest distance");
  if (kind === "angle" || value < 0) {
    const message = `The "maxDistance" option must be a length of 0 or more, not ${maxDistance}`;
    throw new AnalysisError("INVALID_OPTION", message, { option: "maxDistance" });
  }
  return crs ? value : toCoordinateUnits(maxDistance, crs);
}

function checkOptions(options: LocationJoinOptions): void {
  checkJoinOptions(options, ["predicate", ...OF_NEAREST, "reprojection"]);
  const { predicate = "intersects", measure = "planar", distanceField = "", reprojection } = options;
  checkChoice("predicate", predicate, ["intersects", "within", "contains", "nearest"]);
  checkChoice("measure", measure, ["planar", "ellipsoid"]);
  checkKind("distanceField", distanceField, "text");
  checkOptionNames(reprojection, REPROJECTION_OPTIONS, AnalysisError);
  const option = OF_NEAREST.find((name) => options[name] !== undefined && predicate !== "nearest");
  if (option)
    throw new AnalysisError("INVALID_OPTION", `The "${option}" option is for the predicate nearest`, { option });
}
