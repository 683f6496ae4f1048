import type { AsyncFeatureSource, SimpleFeature, TaskOptions } from "@geo/feature";
import { createRecipe, type Maker } from "@geo/feature/internal";
import {
  cutAtAntimeridian,
  findCrossing,
  getDimension,
  MultiPolygon,
  makeValid,
  validateGeometry,
} from "@geo/geometry";
import { checkKind, countOf } from "@geo/referencing/internal";
import { AnalysisError } from "../analysis-error.js";
import { warnOfLongEdge } from "../long-edge.js";
import { polygonsOf } from "../share/parts.js";
import { PolygonFinder } from "./polygon-finder.js";
import { describeFeatures } from "./stored-features.js";
import type { ZoneFinder, Zones } from "./zones.js";

/** A MultiPolygon as plain data. */
export type PlainArea = readonly [flat: Float64Array, ends: readonly number[], polygonEnds: readonly number[]];

const NOWHERE: MultiPolygon = new MultiPolygon([], [], []);

/** Makes the finder of some polygons on a thread. */
export const polygonFinder: Maker<readonly PlainArea[], ZoneFinder> = {
  name: "@geo/analysis:polygons",
  url: import.meta.url,
  make: (areas) => new PolygonFinder(areas.map(fromPlainArea)),
};

/** An area for a recipe. It has only x and y. */
export function toPlainArea(area: MultiPolygon): PlainArea {
  checkKind("area", area, ["a MultiPolygon", "polygonEnds"]);
  return [Float64Array.from(area.flatCoordinates), area.ends, area.polygonEnds];
}

/** The inverse of `toPlainArea`. */
export function fromPlainArea(area: PlainArea): MultiPolygon {
  checkKind("area", area, "an array");
  const [flat, ends, polygonEnds] = area;
  checkKind("area[0]", flat, "iterable");
  return new MultiPolygon(Array.from(flat), ends, polygonEnds);
}

/** Features as zones. They are held in memory, and keep their own geometry even if it had to be repaired. */
export async function readPolygonZones(source: AsyncFeatureSource, { signal }: TaskOptions): Promise<Zones> {
  const { schema } = source;
  if (schema.geometryDescriptor === undefined) {
    throw new AnalysisError("INVALID_ZONES", `The zones ${schema.typeName} have no geometry`);
  }
  const features: SimpleFeature[] = [];
  const areas: MultiPolygon[] = [];
  const repairs: string[] = [];
  for await (const batch of source.batches({ signal })) {
    for (let row = 0; row < batch.length; row++) {
      features.push(batch.feature(row));
      areas.push(areaOfZone(features[features.length - 1], repairs));
    }
  }
  const sizes = Float64Array.from(areas, (area) => Math.sqrt(area.getArea())).filter((size) => size > 0);
  if (sizes.length === 0) throw new AnalysisError("INVALID_ZONES", `The zones ${schema.typeName} have no polygons`);
  const odd = features.find((_, key) => findCrossing(areas[key], schema.crs) === "ambiguous");
  const empty = areas.length - sizes.length;
  return {
    schema,
    finder: new PolygonFinder(areas),
    recipe: () => createRecipe(polygonFinder, areas.map(toPlainArea)),
    describe: () => describeFeatures(schema, features),
    addressing: {
      columns: { zone: "Long" },
      addressOf: (key) => [key + 1],
      keyOf: ([zone]) => (features[Number(zone) - 1] ? Number(zone) - 1 : -1),
    },
    tolerance: sizes.sort()[sizes.length >> 1] / 1000,
    noun: "zone",
    warnings: [
      ...(odd ? [warnOfLongEdge(`Zone ${odd.id}`)] : []),
      ...(repairs.length > 0 ? [`Repaired ${countOf(repairs.length, "invalid zone")}, such as ${repairs[0]}`] : []),
      ...(empty > 0 ? [`Nothing can lie in ${countOf(empty, "zone")} without an area`] : []),
    ],
    list: () => ({ keys: () => features.keys(), feature: (key) => features[key] }),
  };
}

function areaOfZone(zone: SimpleFeature, repairs: string[]): MultiPolygon {
  const geometry = zone.getDefaultGeometry();
  if (geometry === null || geometry.isEmpty()) return NOWHERE;
  if (getDimension(geometry) < 2) {
    throw new AnalysisError("INVALID_ZONES", `Zone ${zone.id} is a ${geometry.type}, but zones must be polygons`);
  }
  const area = polygonsOf(cutAtAntimeridian(polygonsOf(geometry), zone.featureType.crs));
  const fault = validateGeometry(area);
  if (fault === undefined) return area;
  if (fault.reason === "INVALID_COORDINATE")
    throw new AnalysisError("INVALID_ZONES", `Zone ${zone.id}: ${fault.message}`);
  repairs.push(`${zone.id}: ${fault.message}`);
  return polygonsOf(makeValid(area));
}
