import { pathsLength, splitPaths } from "../flat/path.js";
import { type GeoJSONGeometry, toGeoJSONPaths } from "../format/geojson-writer.js";
import type { Layout } from "../layout.js";
import { AbstractGeometry } from "./abstract-geometry.js";
import { LineString } from "./line-string.js";

/** Any number of lines. */
export class MultiLineString extends AbstractGeometry {
  readonly type = "MultiLineString" as const;
  readonly layout: Layout;
  readonly flatCoordinates: readonly number[];
  /** The offset in `flatCoordinates` at which each line ends. */
  readonly ends: readonly number[];

  /** Takes ownership of the arrays and checks nothing; `createMultiLineString` copies and checks. */
  constructor(flatCoordinates: readonly number[], ends: readonly number[], layout: Layout = "XY") {
    super();
    this.layout = layout;
    this.flatCoordinates = flatCoordinates;
    this.ends = ends;
  }

  override getLength(): number {
    return pathsLength(this.flatCoordinates, this.ends, this.stride);
  }

  getGeometries(): LineString[] {
    return splitPaths(this.flatCoordinates, this.ends).map((line) => new LineString(line, this.layout));
  }

  /** The vertices of each line, as `createMultiLineString` takes them. */
  getCoordinates(): number[][][] {
    return this.getGeometries().map((line) => line.getCoordinates());
  }

  toGeoJSON(): GeoJSONGeometry<"MultiLineString"> {
    return { type: this.type, coordinates: toGeoJSONPaths(this.flatCoordinates, this.ends, this.layout) };
  }
}
