import type { FeatureContent, SimpleFeature, SimpleFeatureType } from "@geo/feature";
import type { Recipe } from "@geo/feature/internal";
import type { BBox, CoordinateReferenceSystem, CRSTransform } from "@geo/referencing";
import type { Outline } from "../share/outline.js";
import type { Pieces } from "../share/pieces.js";
import type { MeasureKind, Ruler } from "../share/ruler.js";

/** What `aggregate` takes as zones, besides features with polygons: a grid, or a system of cells. */
export interface ZoneSource {
  /** With `insideMask`, the zones total only what lies in their mask. Those that have none refuse it. */
  toZones(options: { readonly insideMask?: boolean | undefined }): Zones | Promise<Zones>;
}

/** Zones as JSON, from which they can be made again in any later release. Its `kind` is "features", "grid" or "system". */
export interface ZoneDescription {
  readonly kind: string;
  /** What changes no zone, and so may differ between parts that merge. */
  readonly hints: object;
  readonly [trait: string]: unknown;
}

/** What stored totals call a zone. Unlike a key, that stays the same from release to release. */
export interface ZoneAddressing {
  readonly columns: Readonly<Record<string, "Long" | "String">>;
  addressOf(key: number): readonly (number | string)[];
  /** -1 if there is no such zone. */
  keyOf(address: readonly (number | string)[]): number;
}

/**
 * Places to total in. Each is known by a **key**: a safe integer from 0, which is the same in every run, and is best
 * close to those of its neighbours. There may be no end to them.
 */
export interface Zones {
  /** Of the zones' features. All the geometry below is in its CRS. */
  readonly schema: SimpleFeatureType;
  readonly finder: ZoneFinder;
  /** Makes an equal finder on another thread. Without one, all work is done on the calling thread. */
  recipe?(): Recipe<ZoneFinder>;
  /** Partial totals need this and `addressing`. */
  describe?(): ZoneDescription;
  readonly addressing?: ZoneAddressing;
  /** How far an edge may stray from its true curve when data is brought into the CRS: a thousandth of a zone. */
  readonly tolerance: number;
  /** How to measure unless the user says. By default planar, except in longitude and latitude. */
  readonly measure?: MeasureKind;
  /** The CRS of data that states none, if that is not the zones' own. */
  readonly assumedCRS?: CoordinateReferenceSystem | undefined;
  /** Where the datum operation must hold, if that is not the finder's `box`. */
  readonly region?: BBox;
  /** What messages call one of them: "cell" or "zone". */
  readonly noun: string;
  readonly warnings?: readonly string[];
  /** Warnings about the way in which some data is brought into the CRS. */
  checkTransform?(transform: CRSTransform): readonly string[];
  /** The zones of the result. Endless ones choose by `hit`, which gives the keys that have data, in ascending order. */
  list(hit: () => Float64Array, options: { readonly dropEmpty: boolean }): ZoneList;
  /** What the counts of the finder's `takeCounts` should tell the user. */
  remark?(counts: Readonly<Record<string, number>>): { notes: readonly string[]; warnings: readonly string[] };
}

/** The geometry of zones. In longitude and latitude, it is asked again a whole turn away for what it misses. */
export interface ZoneFinder {
  /** Holds all the zones. Absent if they have no end. */
  readonly box?: BBox | undefined;
  /** The zone that holds a point, or -1. On a border it is one of them. Zones that overlap it go into `others`. */
  keyAt(x: number, y: number, others: number[]): number;
  /** The quick way for many points, given as x and y in turn: the only zone of each, or -1 to leave it to `keyAt`. */
  keysAt?(points: Float64Array, keys: Float64Array): void;
  /** Adds the fractions of the way from a to b at which it may pass into another zone: in any order, and any more. */
  cut(ax: number, ay: number, bx: number, by: number, fractions: number[]): void;
  /** Adds a piece for each zone in which a polygon has some area. */
  share(polygon: Outline, ruler: Ruler, pieces: Pieces): void;
  /** A zone's own area. */
  areaOf(key: number, ruler: Ruler): number;
  /** Told of each point of the data and its key, for counts of its own. */
  notePoint?(x: number, y: number, key: number): void;
  /** Those counts since it was last asked. */
  takeCounts?(): Readonly<Record<string, number>>;
}

/** The zones of a result, with the empty ones. They include all that were hit. */
export interface ZoneList {
  /** Of these features, if it is narrower than that of all the zones. */
  readonly schema?: SimpleFeatureType;
  /** In ascending order. */
  keys(): Iterable<number>;
  feature(key: number): SimpleFeature;
  /** Makes the function that gives the keys of the listed zones within some steps of one, its own among them. */
  neighborhoods?(steps: number): (key: number) => readonly number[];
  /** The same features with more attributes, if they can be counted, paged or searched without being made. */
  content?(schema: SimpleFeatureType, extend: (zone: SimpleFeature, key: number) => SimpleFeature): FeatureContent;
}
