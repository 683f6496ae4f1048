import type { AttributeValues, SimpleFeatureType } from "@geo/feature";
import type { GridCell } from "../element/grid-cell.js";
import type { GridElement } from "../element/grid-element.js";

/** The name of the geometry in a grid's default feature type. */
export const DEFAULT_GEOMETRY_ATTRIBUTE_NAME = "element";

/**
 * Decides which elements of a grid become features, and what these hold. The methods are called once for each element,
 * in the grid's order and in the order in which they stand here, so a builder may count or keep other state.
 */
export interface GridBuilder<E extends GridElement = GridCell> {
  /** The features' type, whose default geometry the grid fills. Without it, they get the grid's usual attributes. */
  readonly type?: SimpleFeatureType;
  /** Whether the element becomes a feature. */
  getCreateFeature?(element: E): boolean;
  /** Sets the feature's values by name: `attributes.color = "red"`. */
  setAttributes?(element: E, attributes: AttributeValues): void;
  getFeatureID?(element: E): string;
}

/** A `GridBuilder` to extend, as in GeoTools. Add `getCreateFeature` and `getFeatureID` if you need them. */
export abstract class GridFeatureBuilder<E extends GridElement = GridCell> implements GridBuilder<E> {
  readonly type: SimpleFeatureType;

  constructor(type: SimpleFeatureType) {
    this.type = type;
  }

  abstract setAttributes(element: E, attributes: AttributeValues): void;
}
