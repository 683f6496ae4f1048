import type { LayerStyle } from "@geo/render";
import type { Shapes, StyledShapes } from "@geo/render/internal";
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
  /** Whether that is the whole globe. */
  readonly isWorld: boolean;
  /** How closely curves are followed. */
  readonly tolerance: number;
}

/** What the user has asked of a layer. */
export interface LayerRequest extends Selection {
  readonly style: LayerStyle;
  readonly isValidated?: boolean;
}

export interface Field {
  readonly name: string;
  readonly isNumeric: boolean;
  /** Whether it is a number that is worth a total or a colour, and no coordinate or id. */
  readonly isAmount: boolean;
}

export interface LayerCRS {
  /** A code or a definition. */
  readonly text: string;
  readonly name: string;
  readonly unit: string;
  /** Whether it is a projection that makes the layer's areas much too large or too small. */
  readonly isDistorted: boolean;
}

export interface Problem {
  readonly position: number;
  readonly id: string;
  readonly message: string;
  /** In the map's coordinates, if the map has the place. */
  readonly place: number[] | undefined;
}

/** What the worker made of a request. */
export interface Drawing extends StyledShapes {
  /** The features that pass the filter, and all of them. */
  readonly count: number;
  readonly total: number;
  /** That of the first geometry. */
  readonly dimension: number | undefined;
  readonly fields: readonly Field[];
  readonly crs: LayerCRS | undefined;
  readonly needsCRS: boolean;
  readonly problems: readonly Problem[] | undefined;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}
