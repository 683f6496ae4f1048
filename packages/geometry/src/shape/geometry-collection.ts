import { ReferencedEnvelope } from "@geo/referencing";
import { checkKind } from "@geo/referencing/internal";
import { checkGeometry } from "../checks.js";
import { joinPaths } from "../flat/path.js";
import type { GeoJSONGeometry } from "../format/geojson-writer.js";
import type { Geometry } from "../geometry.js";
import { commonLayout, convertLayout, type Layout } from "../layout.js";
import { AbstractGeometry } from "./abstract-geometry.js";

/** Any number of geometries of any types, which may overlap. */
export class GeometryCollection extends AbstractGeometry {
  readonly type = "GeometryCollection" as const;
  /** The ordinates that all members have. Each member keeps its own layout. */
  readonly layout: Layout;
  readonly geometries: readonly Geometry[];

  /** Takes ownership of the array. `emptyLayout` is the layout of a collection without members. */
  constructor(geometries: readonly Geometry[], emptyLayout: Layout = "XY") {
    checkKind("geometries", geometries, "an array");
    for (const member of geometries) checkGeometry(member);
    super();
    this.layout = geometries.length === 0 ? emptyLayout : commonLayout(geometries.map((member) => member.layout));
    this.geometries = geometries;
  }

  /** The members' coordinates in the collection's layout, copied each time that this is read. */
  get flatCoordinates(): readonly number[] {
    const parts = this.geometries.map((member) => convertLayout(member.flatCoordinates, member.layout, this.layout));
    return joinPaths(parts)[0];
  }

  override isEmpty(): boolean {
    return this.geometries.every((member) => member.isEmpty());
  }

  override getNumPoints(): number {
    return this.geometries.reduce((sum, member) => sum + member.getNumPoints(), 0);
  }

  override getArea(): number {
    return this.geometries.reduce((sum, member) => sum + member.getArea(), 0);
  }

  override getLength(): number {
    return this.geometries.reduce((sum, member) => sum + member.getLength(), 0);
  }

  override getBounds(): ReferencedEnvelope {
    return this.geometries.reduce((bounds, member) => bounds.union(member.getBounds()), ReferencedEnvelope.empty());
  }

  getGeometries(): Geometry[] {
    return this.geometries.slice();
  }

  toGeoJSON(): GeoJSONGeometry<"GeometryCollection"> {
    return { type: this.type, geometries: this.geometries.map((member) => member.toGeoJSON()) };
  }
}
