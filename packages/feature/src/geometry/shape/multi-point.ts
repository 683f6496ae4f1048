import { toPositions } from "../flat/path.js";
import { type GeoJSONGeometry, toGeoJSONPositions } from "../format/geojson-writer.js";
import type { Layout } from "../layout.js";
import { AbstractGeometry } from "./abstract-geometry.js";
import { Point } from "./point.js";

/** Any number of points. */
export class MultiPoint extends AbstractGeometry {
  readonly type = "MultiPoint" as const;
  readonly layout: Layout;
  readonly flatCoordinates: readonly number[];

  /** Takes ownership of the array and checks nothing; `createMultiPoint` copies and checks. */
  constructor(flatCoordinates: readonly number[], layout: Layout = "XY") {
    super();
    this.layout = layout;
    this.flatCoordinates = flatCoordinates;
  }

  getGeometries(): Point[] {
    return this.getCoordinates().map((position) => new Point(position, this.layout));
  }

  /** An array for each point, as `createMultiPoint` takes them. */
  getCoordinates(): number[][] {
    return toPositions(this.flatCoordinates, this.stride);
  }

  toGeoJSON(): GeoJSONGeometry<"MultiPoint"> {
    return { type: this.type, coordinates: toGeoJSONPositions(this.flatCoordinates, this.layout) };
  }
}
