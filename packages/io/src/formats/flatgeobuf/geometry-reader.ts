import { type GeometryBinding, isGeometryBinding } from "@geo/feature";
import { geometryAt } from "@geo/feature/batch";
import { GeometryColumnBuilder } from "@geo/feature/internal";
import { type Geometry, GeometryCollection, type Layout } from "@geo/geometry";
import type { Table } from "../../core/binary/flatbuffer-table.js";
import { readGeometryType } from "./header.js";
import { GEOMETRY, type GeometryType } from "./schema.js";

const MAX_NESTING = 64;

/** The type that stands for one of the format's. Flat surfaces are polygons; curves have nothing. */
export function bindingOf(type: GeometryType): GeometryBinding | undefined {
  if (type === "Triangle") return "Polygon";
  if (type === "TIN" || type === "PolyhedralSurface") return "MultiPolygon";
  return isGeometryBinding(type) ? type : undefined;
}

/** Adds a row from a Geometry table, which has to state its type only where `declared` is "Geometry". */
export function readGeometry(
  table: Table,
  declared: GeometryType,
  layout: Layout,
  column: GeometryColumnBuilder,
  depth = 0,
): void {
  const type = declared === "Geometry" ? readGeometryType(table, GEOMETRY.type) : declared;
  if (type === "GeometryCollection") column.add(readCollection(table, layout, depth));
  else if (type === "MultiPolygon" || type === "PolyhedralSurface") {
    const parts = table.tables(GEOMETRY.parts);
    column.begin("MultiPolygon", layout);
    // Some writers put a lone polygon's rings in the geometry itself.
    for (const part of parts.length > 0 ? parts : [table]) new Vertices(part, layout).addPaths(column, false);
    column.end();
  } else readSimple(table, type, layout, column);
}

function readCollection(table: Table, layout: Layout, depth: number): GeometryCollection {
  if (depth >= MAX_NESTING) table.message.fail(`collections nest more than ${MAX_NESTING} deep`, "LIMIT_EXCEEDED");
  const parts = table.tables(GEOMETRY.parts);
  const builder = new GeometryColumnBuilder();
  for (const part of parts) readGeometry(part, "Geometry", layout, builder, depth + 1);
  const members = builder.finish();
  return new GeometryCollection(
    parts.map((_, i) => geometryAt(members, i) as Geometry),
    layout,
  );
}

function readSimple(table: Table, type: GeometryType, layout: Layout, column: GeometryColumnBuilder): void {
  const { message } = table;
  const vertices = new Vertices(table, layout);
  const { count, xy } = vertices;
  switch (type) {
    case "Point": {
      if (count > 1) message.fail(`a point has ${count} vertices`);
      const x = count === 0 ? NaN : message.view.getFloat64(xy, true);
      const y = count === 0 ? NaN : message.view.getFloat64(xy + 8, true);
      const isEmpty = Number.isNaN(x) && Number.isNaN(y);
      if (!isEmpty && layout === "XY") {
        column.addPoint(x, y);
        return;
      }
      column.begin(type, layout);
      if (!isEmpty) vertices.addPart(column, 0, 1);
      break;
    }
    case "MultiPoint":
      column.begin(type, layout);
      for (let i = 0; i < count; i++) vertices.addPart(column, i, i + 1);
      break;
    case "LineString":
      column.begin(type, layout);
      if (count > 0) vertices.addPart(column, 0, count);
      break;
    case "Polygon":
    case "Triangle":
      column.begin("Polygon", layout);
      vertices.addPaths(column, false);
      break;
    case "MultiLineString":
    case "TIN":
      column.begin(type === "TIN" ? "MultiPolygon" : type, layout);
      vertices.addPaths(column, true);
      break;
    case "Geometry":
      if (count > 0 || table.tables(GEOMETRY.parts).length > 0) {
        message.fail("neither the header nor the geometry states its type");
      }
      column.add(new GeometryCollection([], layout));
      return;
    default: {
      const problem = `a ${type} is a curve, which is not supported; ogr2ogr -nlt CONVERT_TO_LINEAR makes lines of it`;
      message.fail(problem, "UNSUPPORTED");
    }
  }
  column.end();
}

/** The vertices of one Geometry table. */
class Vertices {
  readonly count: number;
  // Offsets in the message. Those of Z and M are -1 where the layout has none.
  readonly xy: number;
  readonly #z: number;
  readonly #m: number;
  readonly #table: Table;

  constructor(table: Table, layout: Layout) {
    this.#table = table;
    this.xy = table.vector(GEOMETRY.xy, 8);
    const count = table.lengthAt(this.xy) / 2;
    if (!Number.isInteger(count)) table.message.fail(`its ${2 * count} ordinates do not make pairs`);
    this.count = count;
    this.#z = count > 0 && (layout === "XYZ" || layout === "XYZM") ? ordinatesOf(table, "z", count) : -1;
    this.#m = count > 0 && (layout === "XYM" || layout === "XYZM") ? ordinatesOf(table, "m", count) : -1;
  }

  /** Adds the paths that are not empty, as one part or as a part each. */
  addPaths(column: GeometryColumnBuilder, areParts: boolean): void {
    const { count } = this;
    if (count === 0) return;
    const { message } = this.#table;
    const ends = this.#table.vector(GEOMETRY.ends, 4);
    // One path needs no end, and GDAL ignores one that is given.
    const paths = Math.max(this.#table.lengthAt(ends), 1);
    for (let i = 0, last = 0; i < paths; i++) {
      const end = paths === 1 ? count : message.view.getUint32(ends + 4 * i, true);
      if (end < last || end > count || (i === paths - 1 && end < count)) {
        message.fail(`part ${i + 1} of ${paths} cannot end at vertex ${end} of ${count}`);
      }
      if (end === last) continue;
      this.#addPath(column, last, end);
      if (areParts || end === count) column.endPart();
      last = end;
    }
  }

  addPart(column: GeometryColumnBuilder, start: number, end: number): void {
    this.#addPath(column, start, end);
    column.endPart();
  }

  #addPath(column: GeometryColumnBuilder, start: number, end: number): void {
    const { view } = this.#table.message;
    if (this.#z < 0 && this.#m < 0) column.addVerticesFrom(view, this.xy + 16 * start, end - start);
    else {
      for (let i = start, at = this.xy + 16 * start; i < end; i++, at += 16) {
        const z = this.#z < 0 ? NaN : view.getFloat64(this.#z + 8 * i, true);
        const m = this.#m < 0 ? NaN : view.getFloat64(this.#m + 8 * i, true);
        column.addVertex(view.getFloat64(at, true), view.getFloat64(at + 8, true), z, m);
      }
    }
    column.endPath();
  }
}

function ordinatesOf(table: Table, name: "z" | "m", count: number): number {
  const start = table.vector(GEOMETRY[name], 8);
  const found = table.lengthAt(start);
  return found === count ? start : table.message.fail(`it has ${found} ${name} values for ${count} vertices`);
}
