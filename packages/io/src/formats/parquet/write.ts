import type { Binding, SimpleFeatureCollection, SimpleFeatureType } from "@geo/feature";
import type { FeatureBatch } from "@geo/feature/batch";
import { FreeNames } from "@geo/feature/internal";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import { BOX_FIELDS } from "../../core/columnar/geo-metadata.js";
import { GeometrySummary, geoEntries } from "../../core/columnar/geometry-summary.js";
import { metadataToWrite, OutputTable, storedBinding, WRITTEN_NUMBERS } from "../../core/columnar/output-table.js";
import type { BatchWriter, FormatOutput } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { ChunkWriter, type Rows } from "./chunk-writer.js";
import { MAGIC } from "./footer.js";
import type { ParquetWriteOptions } from "./options.js";
import { boxColumnsOf } from "./row-boxes.js";
import type { RowGroup, SchemaElement } from "./written-types.js";

const ELEMENTS: Readonly<Partial<Record<Binding, Omit<SchemaElement, "name">>>> = {
  Boolean: { type: "BOOLEAN" },
  Integer: { type: "INT32" },
  Long: { type: "INT64" },
  Float: { type: "FLOAT" },
  Double: { type: "DOUBLE" },
  String: { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } },
  JSON: { type: "BYTE_ARRAY", converted_type: "JSON", logical_type: { type: "JSON" } },
  UUID: { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16, logical_type: { type: "UUID" } },
  Date: {
    type: "INT64",
    converted_type: "TIMESTAMP_MILLIS",
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MILLIS" },
  },
  LocalDate: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
  LocalTime: { type: "INT64", logical_type: { type: "TIME", isAdjustedToUTC: false, unit: "MICROS" } },
  LocalDateTime: { type: "INT64", logical_type: { type: "TIMESTAMP", isAdjustedToUTC: false, unit: "MICROS" } },
  Binary: { type: "BYTE_ARRAY" },
  Geometry: { type: "BYTE_ARRAY" },
};

/** A row group is held in memory until it is full, with so many rows or bytes. */
const GROUP_ROWS = 1 << 17;
const GROUP_SIZE = 1 << 25;
/** A small box meets a few groups of a sorted file, which is some per cent if there are so many. */
const SORTED_GROUPS = 256;
const MIN_SORTED_ROWS = 1024;

/** Writes GeoParquet 1.1, or plain Parquet if there is no geometry. */
export class ParquetWriter implements BatchWriter {
  readonly borrows = true;
  readonly #output: FormatOutput;
  readonly #schema: SimpleFeatureType;
  readonly #table: OutputTable;
  readonly #metadata: [string, string][];
  readonly #groupRows: number;
  /** The name of the column of boxes, if there is a default geometry. */
  readonly #covering: string | undefined;
  readonly #elements: SchemaElement[];
  /** One for each attribute, and then those of the box. */
  readonly #chunks: ChunkWriter[];
  readonly #summaries = new Map<number, GeometrySummary>();
  readonly #groups: RowGroup[] = [];
  #rows = 0;

  constructor(
    output: FormatOutput,
    features: SimpleFeatureCollection,
    options: ParquetWriteOptions & { sort?: string },
  ) {
    const { schema } = features;
    this.#output = output;
    this.#schema = schema;
    this.#table = new OutputTable(schema, output);
    this.#metadata = metadataToWrite(options.metadata, output.name);
    this.#groupRows = groupRowsOf(features, options, output.name);
    const columns = schema.attributeDescriptors.map((descriptor, index): SchemaElement => {
      const binding = storedBinding(descriptor.binding);
      if (binding === "Geometry") this.#summaries.set(index, new GeometrySummary(descriptor));
      return { name: descriptor.localName, repetition_type: "OPTIONAL", ...ELEMENTS[binding] };
    });
    // Geometries are most of a file, and have no dictionary to put in front. If they come first, they need not wait.
    this.#chunks = columns.map(
      (element, index) =>
        new ChunkWriter([element.name], element, index === 0 && this.#summaries.has(0) ? output.file : undefined),
    );
    this.#elements = [
      { name: "schema", num_children: columns.length + (schema.geometryDescriptor ? 1 : 0) },
      ...columns,
    ];
    if (schema.geometryDescriptor) {
      // SQL engines ignore the case of names.
      const name = new FreeNames(columns.map((column) => column.name.toLowerCase())).take("bbox");
      const edges = BOX_FIELDS.map(
        (edge): SchemaElement => ({ name: edge, repetition_type: "REQUIRED", type: "FLOAT" }),
      );
      this.#covering = name;
      this.#elements.push({ name, repetition_type: "OPTIONAL", num_children: edges.length }, ...edges);
      this.#chunks.push(...edges.map((edge) => new ChunkWriter([name, edge.name], edge)));
    }
    output.file.writeText(MAGIC);
  }

  writeBatch(batch: FeatureBatch): void {
    const adders = this.#schema.attributeDescriptors.flatMap((_, index) => this.#addersOf(batch, index));
    for (let start = 0; start < batch.length; ) {
      const end = Math.min(batch.length, start + this.#groupRows - this.#rows);
      for (const add of adders) add([start, end]);
      this.#rows += end - start;
      start = end;
      const size = this.#chunks.reduce((sum, chunk) => sum + chunk.size, 0);
      if (this.#rows === this.#groupRows || size >= GROUP_SIZE) this.#endGroup();
    }
  }

  finish(): void {
    const { file, name, warn } = this.#output;
    if (this.#rows > 0) this.#endGroup();
    const columns = Array.from(this.#summaries, ([index, summary]): [string, object] => {
      const { localName } = summary.descriptor;
      if (summary.hasM) warn(`${name}: field ${localName} has M values, which are kept though GeoParquet 1.1 has none`);
      return [localName, summary.describe("WKB", index === this.#schema.geometryIndex ? this.#covering : undefined)];
    });
    const entries = [...geoEntries(this.#schema, columns), ...this.#metadata];
    const footer = new ByteWriter();
    writeMetadata(footer, {
      version: 2,
      schema: this.#elements,
      num_rows: this.#groups.reduce((sum, group) => sum + group.num_rows, 0n),
      row_groups: this.#groups,
      key_value_metadata: entries.length > 0 ? entries.map(([key, value]) => ({ key, value })) : undefined,
      created_by: "@geo/io",
      metadata_length: 0,
    });
    file.write(footer.getBytes());
    file.writeText(MAGIC);
    this.#table.report();
  }

  /** What adds rows of an attribute to its chunks. */
  #addersOf(batch: FeatureBatch, index: number): ((rows: Rows) => void)[] {
    const [chunk, summary] = [this.#chunks[index], this.#summaries.get(index)];
    const type = WRITTEN_NUMBERS[this.#schema.getDescriptor(index).binding];
    if (type) {
      const numbers = this.#table.numbers(batch, index);
      return [(rows) => chunk.addNumbers(numbers, rows, type)];
    }
    if (!summary) {
      const values = this.#table.bytes(batch, index);
      return [(rows) => chunk.addBytes(values, rows)];
    }
    const geometries = this.#table.geometries(batch, index);
    const boxes = summary.add(geometries);
    const edges = index === this.#schema.geometryIndex ? boxColumnsOf(geometries, boxes) : [];
    const boxChunks = this.#chunks.slice(this.#schema.attributeCount);
    return [
      (rows) => chunk.addGeometries(geometries, rows),
      ...edges.map((edge, i) => (rows: Rows) => boxChunks[i].addNumbers(edge, rows, "Float32")),
    ];
  }

  #endGroup(): void {
    const chunks = this.#chunks.map((chunk) => chunk.writeTo(this.#output.file));
    this.#groups.push({
      columns: chunks.map((about) => ({ file_offset: 0n, meta_data: about })),
      total_byte_size: chunks.reduce((sum, about) => sum + about.total_uncompressed_size, 0n),
      num_rows: BigInt(this.#rows),
    });
    this.#rows = 0;
  }
}

function groupRowsOf(
  features: SimpleFeatureCollection,
  { rowGroupSize, sort }: ParquetWriteOptions & { sort?: string },
  file: string,
): number {
  if (rowGroupSize === undefined) {
    return sort
      ? Math.min(GROUP_ROWS, Math.max(MIN_SORTED_ROWS, Math.ceil(features.size() / SORTED_GROUPS)))
      : GROUP_ROWS;
  }
  if (Number.isInteger(rowGroupSize) && rowGroupSize >= 1) return rowGroupSize;
  const problem = `the "rowGroupSize" option must be a whole number from 1, not ${String(rowGroupSize)}`;
  throw new FormatError("INVALID_OPTION", problem, { file, option: "rowGroupSize" });
}
