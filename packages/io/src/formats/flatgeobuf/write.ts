import type { SimpleFeature, SimpleFeatureType, TaskOptions } from "@geo/feature";
import { type FeatureBatch, type GeometryColumn, geometryAt } from "@geo/feature/batch";
import { layoutAt } from "@geo/feature/internal";
import { type Geometry, GeometryCollection, getParts, type Layout, withLayout } from "@geo/geometry";
import type { CoordinateReferenceSystem } from "@geo/referencing";
import { CellEncoder, type CellReader } from "../../core/binary/cell-encoder.js";
import { columnOf, vertexCountAt } from "../../core/binary/geometry-rows.js";
import { registeredAs, type StoredCRS } from "../../core/binary/stored-crs.js";
import type { BatchWriter, FormatOutput } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { MAX_COLUMNS } from "./fields.js";
import type { Column, Header } from "./header.js";
import { encodeHeader } from "./header-encoder.js";
import type { FlatGeobufWriteOptions } from "./options.js";
import { describeColumn, PropertiesEncoder } from "./properties-encoder.js";
import { GEOMETRY_NAME, MAGIC } from "./schema.js";
import { Spool } from "./spool.js";

export interface RewriteOptions extends FlatGeobufWriteOptions {
  /** The header of the file that a store is editing, whose titles, metadata and CRS are kept. */
  readonly former?: Header;
}

const FILLED_IN = "its geometries differ in having Z or M, and a file has one layout, so missing ordinates became 0";

export class FlatGeobufWriter implements BatchWriter {
  readonly borrows = true;
  readonly #output: FormatOutput;
  readonly #schema: SimpleFeatureType;
  readonly #options: RewriteOptions & TaskOptions;
  readonly #cells: CellEncoder;
  readonly #properties: PropertiesEncoder;
  readonly #spool: Spool;
  readonly #layouts = new Set<Layout>();

  constructor(output: FormatOutput, schema: SimpleFeatureType, options: RewriteOptions & TaskOptions) {
    this.#output = output;
    this.#schema = schema;
    this.#options = options;
    this.#cells = new CellEncoder(schema, output);
    this.#properties = new PropertiesEncoder(this.#cells);
    this.#spool = new Spool(output.scratch(), options.spatialIndex ?? true);
    if (this.#cells.columns.length > MAX_COLUMNS) {
      throw new FormatError("CANNOT_HOLD", `FlatGeobuf holds at most ${MAX_COLUMNS} fields`, { file: output.name });
    }
  }

  writeBatch(batch: FeatureBatch): void {
    const column = this.#cells.geometriesOf(batch);
    const readers = this.#cells.columns.map((one) => this.#cells.cellsOf(batch, one));
    this.#spool.expect(column);
    this.#writeRows(column, readers, batch.cursor([]));
  }

  /** Apart from what is done once for a batch, which V8 would compile with it, and then again when that surprised it. */
  #writeRows(column: GeometryColumn, readers: readonly CellReader[], featureAt: (row: number) => SimpleFeature): void {
    for (let row = 0; row < column.types.length; row++) {
      const feature = featureAt(row);
      const hasVertices = vertexCountAt(column, row) > 0;
      const tidied = hasVertices || column.types[row] === 0 ? undefined : this.#tidy(column, row, feature);
      if (hasVertices) this.#layouts.add(layoutAt(column, row));
      this.#spool.add(tidied ?? column, tidied ? 0 : row, this.#properties.encode(readers, row, feature));
    }
  }

  async finish(): Promise<void> {
    const output = this.#output;
    const layout = unionOf([...this.#layouts]);
    let spool = this.#spool;
    if (this.#layouts.size > 1) {
      output.warn(`${output.name}: ${FILLED_IN}`);
      spool = await spool.withLayout(layout, output.scratch(), this.#options);
    }
    output.file.write(Uint8Array.from(MAGIC));
    output.file.write(encodeHeader(this.#header(spool, layout)));
    await spool.copyTo(output.file, this.#options.keepOrder ?? false, this.#options);
    this.#cells.losses.report(output);
  }

  /** An empty geometry or a collection, as the format can hold it, in a column of its own. */
  #tidy(column: GeometryColumn, row: number, feature: SimpleFeature): GeometryColumn {
    const geometry = this.#withoutEmpties(geometryAt(column, row) as Geometry, feature);
    const layouts = geometry ? getParts(geometry).map(({ layout }: Geometry): Layout => layout) : [];
    for (const layout of layouts) this.#layouts.add(layout);
    return columnOf([geometry && withLayout(geometry, unionOf(layouts))]);
  }

  /** GDAL takes a geometry without vertices for a sign of damage, and writes none itself. */
  #withoutEmpties(geometry: Geometry, feature: SimpleFeature): Geometry | null {
    if (geometry.isEmpty()) {
      this.#cells.losses.add("an empty geometry was left out, as FlatGeobuf has none", feature);
      return null;
    }
    if (geometry.type !== "GeometryCollection") return geometry;
    return new GeometryCollection(geometry.geometries.flatMap((member) => this.#withoutEmpties(member, feature) ?? []));
  }

  #header({ count, extent, nodeSize }: Spool, layout: Layout): Header {
    const { former } = this.#options;
    const { crs, description, geometryDescriptor } = this.#schema;
    const geometryName = geometryDescriptor?.localName ?? null;
    const formerColumns = new Map(former?.columns.map((column): [string, Column] => [column.name, column]));
    return {
      name: former?.name ?? this.#output.layerName,
      title: former?.title,
      description,
      metadata: former?.metadata ?? (geometryName === GEOMETRY_NAME ? undefined : JSON.stringify({ geometryName })),
      envelope: extent,
      geometryType: geometryDescriptor?.binding ?? "Geometry",
      layout,
      columns: this.#cells.columns.map((one) => describeColumn(one, formerColumns.get(one.descriptor.localName))),
      count,
      nodeSize,
      crs: former?.crs ?? (crs && storedCRSOf(crs)),
    };
  }
}

function unionOf(layouts: readonly Layout[]): Layout {
  const all = layouts.join("");
  return `XY${all.includes("Z") ? "Z" : ""}${all.includes("M") ? "M" : ""}`;
}

function storedCRSOf(definition: CoordinateReferenceSystem): StoredCRS {
  const { authority, code, crs } = registeredAs(definition);
  return { authority, code, wkt: crs.toWKT() };
}
