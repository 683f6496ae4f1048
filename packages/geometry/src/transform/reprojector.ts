import {
  type BBox,
  type CRSLike,
  type CRSTransform,
  checkOptionNames,
  equalsIgnoreMetadata,
  type FindTransformOptions,
  findMathTransform,
  parseCRS,
  ReferencedEnvelope,
  TransformError,
} from "@geo/referencing";
import { checkKind, describeMisplacement } from "@geo/referencing/internal";
import { checkGeometry } from "../checks.js";
import type { FlatGeometry, Geometry } from "../geometry.js";
import { GeometryError } from "../geometry-error.js";
import { hasZ } from "../layout.js";
import { endsOf, getDimension, mapMembers } from "../parts.js";
import { Polygon } from "../shape/polygon.js";
import { crossingIn } from "../world/antimeridian.js";
import { cutterFor } from "../world/cutter.js";
import { boxRing } from "../world/globe-path.js";
import { isShortWay } from "../world/jumps.js";
import { boxInDegrees, type LonLatAxes, lonLatAxesOf } from "../world/lon-lat.js";
import { ROUNDING } from "../world/map-domain.js";
import { type HeightPlan, planHeights, scaleHeights } from "./heights.js";
import { hasHoles, toleranceForHoles } from "./lakes.js";
import { hasStreak } from "./streak.js";
import { type TransformGeometryOptions, transformGeometry } from "./transform-geometry.js";

/** How to reproject data. Without `clip`, shapes are cut only where a lon/lat target tears them; `false` cuts none. */
export interface ReprojectorOptions extends Omit<FindTransformOptions, "dimensions">, TransformGeometryOptions {
  /**
   * For shapes that may overhang their own map, as a grid's cells do. It clips, but moves a point that is off the map
   * onto its rim, and changes a column's type only if a shape is split.
   */
  readonly overhang?: boolean | undefined;
  /** Gives heights in metres where the target has none, as GeoJSON and its like require. */
  readonly metricHeights?: boolean | undefined;
  /** Told of each transform once, when it is first needed. */
  readonly onTransform?: ((transform: CRSTransform) => void) | undefined;
  /** Told what may be wrong: once of the CRS or the heights, and with the geometry if it befell only that. */
  readonly onWarning?: ((problem: string, geometry?: Geometry) => void) | undefined;
}

/** What is known of some shapes as a whole. */
export interface ShapeTraits {
  readonly isPoints: boolean;
  readonly hasZ: boolean;
  readonly hasHoles: boolean;
}

// biome-ignore format: a list of words
const OPTION_NAMES: readonly string[] = [
  "lenient", "operation", "areaOfInterest", "checkRoundTrip", "tolerance", "clip", "overhang", "metricHeights",
  "onTransform", "onWarning",
] satisfies (keyof ReprojectorOptions)[];

/** In radii of the globe: the edges of a smaller shape, about 600 m across, bend by under a centimetre. */
const STRAIGHT = 1e-4;

/**
 * Takes the geometries of a layer to another CRS. Beyond what `transformGeometry` does, it cuts at the antimeridian and
 * closes over a pole where the target is lon/lat, converts heights, and keeps holes inside their shells.
 *
 * @example
 * const toLonLat = new Reprojector("EPSG:32660", "EPSG:4326");
 * shapes.map((shape) => toLonLat.apply(shape));
 */
export class Reprojector {
  /** For x and y alone. */
  readonly transform: CRSTransform;
  readonly #options: ReprojectorOptions;
  readonly #findSolid: () => CRSTransform;
  readonly #sourceAxes: LonLatAxes | undefined;
  /** Present if shapes are cut unasked. */
  readonly #seamAxes: LonLatAxes | undefined;
  readonly #clip: boolean;
  /** Whether the CRSs differ in the order of their axes at most. */
  readonly #isSwap: boolean;
  /** The radius of the globe, in the source's units. */
  readonly #radius: number;
  #heights: HeightPlan | undefined;
  #hasSeenData = false;

  constructor(from: CRSLike, to: CRSLike, options: ReprojectorOptions = {}) {
    checkOptionNames(options, OPTION_NAMES, GeometryError);
    const { lenient, operation, areaOfInterest, checkRoundTrip, clip, overhang = false, onTransform } = options ?? {};
    const choice = { lenient, operation, areaOfInterest, checkRoundTrip };
    this.transform = findMathTransform(from, to, { ...choice, dimensions: 2 });
    const { sourceCRS: source, targetCRS: target } = this.transform;
    const isSame = equalsIgnoreMetadata(source, target);
    this.#options = options ?? {};
    this.#findSolid = (): CRSTransform => (isSame ? this.transform : findMathTransform(from, to, choice));
    this.#clip = clip ?? overhang;
    this.#sourceAxes = lonLatAxesOf(source);
    const { kind, factor } = source.axes[0].unit;
    this.#radius = (kind === "length" ? (source.datum?.ellipsoid.semiMajorAxis ?? Infinity) : 1) / factor;
    this.#isSwap = isSame || equalsIgnoreMetadata(withXFirst(source), withXFirst(target));
    this.#seamAxes = clip === undefined && !overhang && !this.#isSwap ? lonLatAxesOf(target) : undefined;
    if (this.#clip || !isSame) onTransform?.(this.transform);
  }

  apply(geometry: Geometry): Geometry {
    checkGeometry(geometry);
    if (!this.#hasSeenData) this.#inspect(geometry.getBounds().toBBox());
    const result = mapMembers(geometry, (member) => this.#move(member));
    if (this.#clip && result.isEmpty() && !geometry.isEmpty()) {
      this.#options.onWarning?.("what lies off the map is clipped, which leaves an empty geometry", geometry);
    }
    return result;
  }

  /** Whether no shape inside a box of the source CRS needs cutting, so that each keeps its type. */
  isWhole(box: BBox): boolean {
    checkKind("box", box, "an array");
    if (!(box[0] <= box[2]) || (!this.#clip && this.#seamAxes === undefined)) return true;
    if (this.#sourceAxes && widthOf(box, this.#sourceAxes) > 180) return false;
    return cutterFor(this.transform)?.holdsWhole(new Polygon(boxRing(box), [10])) ?? true;
  }

  /**
   * Whether `apply` does no more than `transform` does to the vertices, for some shapes inside a box. A caller with
   * many in one buffer can then transform that, and call `apply` only where this is false or a vertex fails.
   */
  movesOnly(box: BBox, traits: ShapeTraits): boolean {
    checkKind("box", box, "an array");
    checkKind("traits", traits, "an object");
    if (!this.#hasSeenData) this.#inspect(box);
    if (this.#clip || this.#isBeyondPole(box)) return false;
    const heights = traits.hasZ ? this.#planHeights() : undefined;
    if (heights && (heights.transform !== this.transform || heights.scale !== 1)) return false;
    return (
      traits.isPoints ||
      this.transform.isIdentity() ||
      (!traits.hasHoles && this.#options.tolerance === undefined && this.isWhole(box))
    );
  }

  #move(given: FlatGeometry): Geometry {
    const heights = hasZ(given.layout) ? this.#planHeights() : undefined;
    const transform = heights?.transform ?? this.transform;
    const geometry = this.#options.overhang && given.type === "Point" ? this.#ontoMap(given) : given;
    const result = this.#clip ? this.#clipped(geometry, transform) : this.#whole(geometry, transform);
    return heights ? scaleHeights(result, heights.scale) : result;
  }

  #clipped(geometry: FlatGeometry, transform: CRSTransform): Geometry {
    let { tolerance } = this.#options;
    if (this.#mayLoseHole(geometry) && cutterFor(transform)?.holdsWhole(geometry)) {
      tolerance =
        toleranceForHoles(geometry, transformGeometry(geometry, transform, { tolerance }), transform) ?? tolerance;
    }
    return transformGeometry(geometry, transform, { tolerance, clip: true });
  }

  #whole(geometry: FlatGeometry, transform: CRSTransform): Geometry {
    const { tolerance } = this.#options;
    if (this.#isSwap || transform.isIdentity()) this.#checkOnGlobe(geometry);
    if (transform.isIdentity()) return geometry;
    const image = transformGeometry(geometry, transform);
    if (this.#isTorn(geometry, image)) return transformGeometry(geometry, transform, { tolerance, clip: true });
    this.#warnOfStreak(geometry, image as FlatGeometry);
    const bent = tolerance === undefined ? image : transformGeometry(geometry, transform, { tolerance });
    const finer = this.#mayLoseHole(geometry) ? toleranceForHoles(geometry, bent, transform) : undefined;
    return finer === undefined ? bent : transformGeometry(geometry, transform, { tolerance: finer });
  }

  /** A small shape whose image is narrow and clear of the poles is settled by the two boxes. */
  #isTorn(geometry: FlatGeometry, image: Geometry): boolean {
    if (this.#seamAxes === undefined || getDimension(geometry) === 0) return false;
    const [west, south, east, north] = boxInDegrees(image.getBounds().toBBox(), this.#seamAxes);
    const isCompact = east - west < 180 && Math.max(-west, east) <= 180 && Math.max(-south, north) < 90 - ROUNDING;
    if (isCompact && this.#sizeOf(geometry) < 1) return false;
    if (this.#sourceAxes && isShortWay(crossingIn(geometry, this.#sourceAxes))) return true;
    return cutterFor(this.transform)?.tears(geometry, this.#seamAxes) ?? false;
  }

  #warnOfStreak(geometry: FlatGeometry, { flatCoordinates: image }: FlatGeometry): void {
    const { clip, onWarning } = this.#options;
    if (!onWarning || clip === false || this.#seamAxes || getDimension(geometry) === 0) return;
    const { flatCoordinates: source, stride } = geometry;
    const offsets = [0, ...endsOf(geometry)].map((end) => end / stride);
    if (image.length === source.length && hasStreak(this.transform, { source, image, stride, offsets })) {
      onWarning(
        'a shape crosses an edge of the map, and so streaks across it; the "clip" option cuts it there',
        geometry,
      );
    }
  }

  #mayLoseHole(geometry: FlatGeometry): boolean {
    return hasHoles(geometry) && this.#sizeOf(geometry) > STRAIGHT && !this.transform.isIdentity();
  }

  /** In radii of the globe. */
  #sizeOf(geometry: Geometry): number {
    const { width, height } = geometry.getBounds();
    return Math.max(width, height) / this.#radius;
  }

  #checkOnGlobe(geometry: FlatGeometry): void {
    if (this.#sourceAxes === undefined || !this.#isBeyondPole(geometry.getBounds().toBBox())) return;
    const [, south, , north] = boxInDegrees(geometry.getBounds().toBBox(), this.#sourceAxes);
    const message = `The ${geometry.type} reaches latitude ${north > -south ? north : south}, which is beyond the pole`;
    throw new TransformError("POINT_NOT_TRANSFORMABLE", message);
  }

  #isBeyondPole(box: BBox): boolean {
    const degrees = this.#sourceAxes && boxInDegrees(box, this.#sourceAxes);
    return degrees !== undefined && Math.max(-degrees[1], degrees[3]) > 90 + ROUNDING;
  }

  #ontoMap(point: FlatGeometry): FlatGeometry {
    const moved = cutterFor(this.transform)?.ontoSourceMap(point) ?? point;
    if (moved !== point) this.#options.onWarning?.("a point that lies off its own map is moved onto the rim", point);
    return moved;
  }

  #planHeights(): HeightPlan {
    if (this.#heights) return this.#heights;
    const { metricHeights = false, onTransform, onWarning } = this.#options;
    this.#heights = planHeights(this.transform, this.#findSolid, metricHeights);
    if (this.#heights.transform !== this.transform) onTransform?.(this.#heights.transform);
    if (this.#heights.warning) onWarning?.(this.#heights.warning);
    return this.#heights;
  }

  /** A wrong CRS misplaces all the data, so the first shape tells. */
  #inspect(box: BBox): void {
    this.#hasSeenData = box[0] <= box[2];
    const { onWarning, overhang } = this.#options;
    const problem =
      onWarning && !overhang && describeMisplacement(ReferencedEnvelope.fromBBox(box, this.transform.sourceCRS));
    if (problem) onWarning(problem);
  }
}

function widthOf(box: BBox, axes: LonLatAxes): number {
  const [west, , east] = boxInDegrees(box, axes);
  return east - west;
}

function withXFirst(crs: CRSLike): CRSLike {
  return parseCRS(crs, { axisOrder: "xy" });
}
