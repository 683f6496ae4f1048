import { type GeometryBinding, SimpleFeature, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import { decode } from "@geo/referencing";
import type { FileLayer, ReadContext } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { doubtAngles } from "../../core/table/angle-doubts.js";
import { findColumn, findGeometryColumns, isInDegrees } from "../../core/table/geometry-columns.js";
import { crsOfSRID } from "../../core/table/geometry-text.js";
import { uniqueNames } from "../../core/table/header.js";
import type { TableOptions } from "../../core/table/options.js";
import { readMerges } from "./merges.js";
import { Z_PROPERTY } from "./package.js";
import type { Row } from "./row-reader.js";
import { SheetColumn } from "./sheet-column.js";
import { pointReader, readGeometry, type SheetContext } from "./sheet-geometry.js";
import { type RowObserver, Table } from "./table.js";
import type { Sheet, Workbook } from "./workbook.js";

export interface SheetLayer {
  readonly layer: FileLayer;
  /** The names of the columns of its coordinates. */
  readonly writeOptions: object;
}

/** What a pass over the rows finds. */
class Findings implements RowObserver {
  count = 0;
  /** With holes where no row has a cell. */
  readonly columns: (SheetColumn | undefined)[] = [];
  binding: GeometryBinding | undefined;
  srid: number | undefined;
  readonly #wkt: number | undefined;
  readonly #context: SheetContext;

  constructor(wkt: number | undefined, context: SheetContext) {
    this.#wkt = wkt;
    this.#context = context;
  }

  observe(row: Row): void {
    this.count++;
    for (let i = 0; i < row.cells.length; i++) {
      const cell = row.cells[i];
      if (cell && i !== this.#wkt) this.column(i).observe(cell, row.line);
    }
    const found = this.#wkt === undefined ? undefined : readGeometry(row, this.#wkt, this.#context);
    if (!found) return;
    const { geometry, srid = this.srid } = found;
    this.binding = geometry.type === (this.binding ?? geometry.type) ? geometry.type : "Geometry";
    if (srid !== (this.srid ?? srid)) {
      const place = { file: this.#context.file, place: `line ${row.line}` };
      throw new FormatError("DAMAGED", `the SRID is ${srid}, but was ${this.srid} in the rows above`, place);
    }
    this.srid = srid;
  }

  column(index: number): SheetColumn {
    this.columns[index] ??= new SheetColumn(this.#context.options);
    return this.columns[index];
  }
}

/** A sheet as a layer, after a pass for the types of its columns. Undefined if it is blank. */
export async function readSheet(
  workbook: Workbook,
  sheet: Sheet,
  options: TableOptions & ReadContext,
  { file, warn }: Pick<SheetContext, "file" | "warn">,
): Promise<SheetLayer | undefined> {
  const merges = workbook.isOwn ? [] : await readMerges(sheet, options);
  const table = new Table(workbook, sheet, merges, options, file, warn);
  const { header } = table;
  if (header.names.length === 0) return undefined;
  const free = new FreeNames(header.names);
  const names = uniqueNames(header, free, warn);
  const context = { file, names, options, warn };
  const clues = { file, names, declared: [], sample: header.sample, isProjected: options.crs?.kind === "projected" };
  const zColumn = options.zColumn ?? names.find((name) => name === workbook.properties.get(Z_PROPERTY));
  const {
    wkt: [wkt],
    point,
  } = findGeometryColumns(clues, { ...options, zColumn }, warn);
  const crs = options.crs ?? (point?.isLonLat ? decode("EPSG:4326") : undefined);
  const doubt = point?.isLonLat && doubtAngles(point, clues);
  if (doubt) warn(doubt);
  const text = new Set(options.textColumns?.map((name) => findColumn(names, name, "textColumns", file)));
  const findings = await table.survey(() => new Findings(wkt, context), options);

  const builder = new SimpleFeatureTypeBuilder().setName(sheet.name);
  const readers: ((row: Row) => unknown)[] = [];
  if (point) {
    builder.add(free.take("geometry"), "Point", { crs });
    readers.push(pointReader(point, isInDegrees(crs), context));
  }
  for (let i = 0; i < Math.max(names.length, findings.columns.length); i++) {
    if (i === wkt) {
      builder.add(names[i], findings.binding ?? "Geometry", { crs: crs ?? crsOfSRID(findings.srid, warn) });
      readers.push((row) => readGeometry(row, i, context)?.geometry ?? null);
    } else if (header.names[i] || findings.columns[i]?.isEmpty === false) {
      const [name, column] = [names[i] ?? free.take(`field_${i + 1}`), findings.column(i)];
      const remark = column.settle(text.has(i) ? "String" : workbook.isOwn ? "Text" : undefined);
      if (remark) warn(`column ${name} ${remark}`);
      builder.add(name, column.binding);
      readers.push(({ cells }) => column.valueOf(cells[i]));
    }
  }
  const schema = builder.buildFeatureType();
  function* scan(): Generator<SimpleFeature, void> {
    let number = 0;
    for (const row of table.rows())
      yield new SimpleFeature(
        schema,
        readers.map((read) => read(row)),
        ++number,
      );
  }
  const [xColumn, yColumn, z] = [point?.x, point?.y, point?.z].map((i) => (i === undefined ? i : names[i]));
  return {
    layer: { schema, scan, count: () => findings.count },
    writeOptions: { xColumn, yColumn, zColumn: z, geometryAs: point ? "xy" : "wkt" },
  };
}
