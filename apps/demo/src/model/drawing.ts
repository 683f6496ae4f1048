import type { ValueClass } from "@geo/render";
import type { Shapes } from "@geo/render/internal";
import type { Selection } from "./recipe.js";

export type Extent = [minX: number, minY: number, maxX: number, maxY: number];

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
