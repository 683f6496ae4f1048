import type { AsyncFeatureSource, SimpleFeatureType } from "@geo/feature";
import {
  cutAtAntimeridian,
  findCrossing,
  type Geometry,
  Reprojector,
  toCoordinateUnits,
  withLayout,
} from "@geo/geometry";
import { emptyBox, extendBox } from "@geo/geometry/internal";
import { type BBox, type CoordinateReferenceSystem, equalsIgnoreMetadata, ReferencedEnvelope } from "@geo/referencing";
import { warnOfLongEdge } from "../long-edge.js";
import type { DatumOptions } from "../route.js";
import { explainMiss } from "../totals/warnings.js";
import { addWarnings } from "./view.js";

/** How closely an edge that is straight in one CRS is followed in another. */
const TOLERANCE = "0.1m";

/** Takes a shape to the CRS that two layers are compared in. Null if nothing of it is on that map. */
export type Mover = (geometry: Geometry | null) => Geometry | null;

/** A layer that is held in memory, as far as its place goes. */
export interface HeldLayer {
  readonly schema: SimpleFeatureType;
  readonly box: BBox;
}

/** Two layers, either of which may be in any CRS, or in none. */
export class LayerPair {
  /** The CRS of each, which is the other's if it states none. */
  readonly leftCRS: CoordinateReferenceSystem | undefined;
  readonly rightCRS: CoordinateReferenceSystem | undefined;
  /** Moving shapes can add to them. */
  readonly warnings: string[];
  readonly #left: AsyncFeatureSource;
  readonly #right: HeldLayer;
  readonly #options: DatumOptions;

  constructor(left: AsyncFeatureSource, right: HeldLayer, options: DatumOptions = {}) {
    this.leftCRS = left.schema.crs ?? right.schema.crs;
    this.rightCRS = right.schema.crs ?? left.schema.crs;
    this.warnings = [left.schema, right.schema]
      .filter(({ crs }) => crs === undefined && this.leftCRS !== undefined)
      .map(({ typeName }) => `${typeName} states no CRS, so it is taken to be in ${this.leftCRS}`);
    this.#left = left;
    this.#right = right;
    this.#options = options;
  }

  /** Gives plain shapes: in lon/lat, they are cut at the antimeridian. */
  mover(from: CoordinateReferenceSystem | undefined, to: CoordinateReferenceSystem | undefined): Mover {
    const present = (geometry: Geometry): Geometry | null => (geometry.isEmpty() ? null : geometry);
    const seen = (geometry: Geometry): Geometry => {
      addWarnings(this.warnings, warnOfLongWay(geometry, from));
      return geometry;
    };
    if (!from || !to || equalsIgnoreMetadata(from, to)) {
      return (geometry) => geometry && present(cutAtAntimeridian(seen(geometry), to));
    }
    const { areaOfInterest = () => this.#smallerArea() } = this.#options;
    const tolerance = toCoordinateUnits(TOLERANCE, to);
    const reprojector = new Reprojector(from, to, { ...this.#options, areaOfInterest, tolerance, clip: true });
    return (geometry) => geometry && present(reprojector.apply(withLayout(seen(geometry), "XY")));
  }

  /** Why nothing met, given the box of the left layer. */
  explainMiss(box: BBox): string[] {
    const { schema, box: region } = this.#right;
    if (!(box[0] <= box[2])) return [];
    if (!(region[0] <= region[2])) return [`${schema.typeName} has no shapes`];
    return [
      explainMiss(
        { region, schema, noun: `${schema.typeName} feature` },
        box,
        this.leftCRS,
        this.#left.schema.crs === undefined,
      ),
    ];
  }

  /** The layers can meet only within it, so the datum operation is chosen for it. */
  #smallerArea(): BBox {
    const onGlobe = (box: BBox | undefined, crs: CoordinateReferenceSystem | undefined): BBox[] => {
      const area = box && box[0] <= box[2] ? ReferencedEnvelope.fromBBox(box, crs).toGeographicBBox() : undefined;
      return area ? [area] : [];
    };
    const size = ([west, south, east, north]: BBox): number =>
      (east - west + (east < west ? 360 : 0)) * (north - south);
    const left = this.#left.synchronous?.getBounds().toBBox();
    const areas = [...onGlobe(left, this.leftCRS), ...onGlobe(this.#right.box, this.rightCRS)];
    return areas.sort((a, b) => size(a) - size(b))[0] ?? [-180, -90, 180, 90];
  }
}

/** The box of some shapes, which is inside out if there are none. */
export function boxOfShapes(shapes: readonly (Geometry | null)[]): BBox {
  const box = emptyBox();
  for (const shape of shapes) if (shape && !shape.isEmpty()) extendBox(box, shape.getBounds().toBBox());
  return box;
}

/** Says so if a shape in lon/lat may or may not be meant to cross the antimeridian. */
export function warnOfLongWay(shape: Geometry, crs: CoordinateReferenceSystem | undefined): string[] {
  if (shape.type === "Point" || findCrossing(shape, crs) !== "ambiguous") return [];
  return [warnOfLongEdge("A shape")];
}
