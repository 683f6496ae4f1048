import type { ValueClass } from "@geo/io";
import type { Selection } from "./recipe.js";

export type Extent = [minX: number, minY: number, maxX: number, maxY: number];

/** Geometries in the map's coordinates, in buffers that pass from the worker to the page without a copy. */
export interface Shapes {
  readonly xy: Float64Array;
  /** Path `i` is `xy` from `paths[i]` to `paths[i + 1]`. */
  readonly paths: Uint32Array;
  /** Shape `i` is the paths from `starts[i]` to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  /** For each shape: 0 for points, 1 for lines and 2 for polygons. */
  readonly dimensions: Uint8Array;
  /** An extent for each shape. */
  readonly boxes: Float64Array;
  /** For each shape, the position of its feature in the layer. */
  readonly owners: Uint32Array;
  readonly extent: Extent | undefined;
}

/** A CRS, and what is drawn of it behind the layers. */
export interface Sheet {
  /** A code or a definition. */
  readonly crs: string;
  readonly id: string | undefined;
  readonly name: string;
  readonly unit: string;
  readonly isAngular: boolean;
  readonly definitions: Readonly<Record<string, string>>;
  readonly outline: Shapes;
  readonly graticule: Shapes;
  /** Its area of use. */
  readonly home: Extent;
  /** How closely curves are followed. */
  readonly tolerance: number;
}

/** What the user has asked of a layer. */
export interface LayerRequest extends Selection {
  readonly colorBy?: string;
  readonly isValidated?: boolean;
}

export interface Field {
  readonly name: string;
  readonly isNumeric: boolean;
}

export interface LayerCRS {
  /** A code or a definition. */
  readonly text: string;
  readonly name: string;
  readonly unit: string;
}

export interface Problem {
  readonly position: number;
  readonly id: string;
  readonly message: string;
  /** In the map's coordinates, if the map has the place. */
  readonly place: number[] | undefined;
}

export interface Legend {
  readonly classes: readonly ValueClass[];
  /** An index in `classes` for each feature that is drawn. */
  readonly classOf: Uint8Array;
}

/** What the worker made of a request. */
export interface Drawing {
  /** The features that pass the filter, and all of them. */
  readonly count: number;
  readonly total: number;
  /** That of the first geometry. */
  readonly dimension: number | undefined;
  readonly fields: readonly Field[];
  readonly crs: LayerCRS | undefined;
  readonly needsCRS: boolean;
  readonly shapes: Shapes;
  readonly legend: Legend | undefined;
  readonly problems: readonly Problem[] | undefined;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}
