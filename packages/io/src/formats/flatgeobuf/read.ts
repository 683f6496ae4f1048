import { type AttributeOptions, type SimpleFeatureType, SimpleFeatureTypeBuilder } from "@geo/feature";
import { FreeNames } from "@geo/feature/internal";
import { readStoredCRS } from "../../core/binary/stored-crs.js";
import { createTextReader } from "../../core/binary/text-reader.js";
import type { AsyncFormatInput, Dataset, FormatInput, ReadContext } from "../../core/format.js";
import { Fields } from "./fields.js";
import { bindingOf } from "./geometry-reader.js";
import { type Column, type Header, noteOf, readHeader } from "./header.js";
import { FlatGeobufLayer } from "./layer.js";
import { PackedIndex } from "./packed-index.js";
import { GEOMETRY_NAME } from "./schema.js";
import type { RewriteOptions } from "./write.js";

export async function openFlatGeobuf(input: FormatInput, options: ReadContext): Promise<Dataset> {
  const { file } = input;
  const readText = await createTextReader(input, options);
  const { header, end } = readHeader(file, readText);
  const index = header.nodeSize > 0 ? new PackedIndex(file, end, header.count, header.nodeSize) : undefined;
  const start = end + (index?.size ?? 0);
  const fields = new Fields(header);
  const count = await fields.survey(file, start, readText, options);
  const schema = schemaOf(input, header, fields, options);
  const former = options.crs ? { ...header, crs: undefined } : header;
  // Ids are positions, so an edit must not sort the features anew.
  const writeOptions: RewriteOptions = { former, keepOrder: true, spatialIndex: !!index || !header.envelope };
  const text = { readText, encoding: options.encoding, warn: input.warn };
  const layer = new FlatGeobufLayer({ schema, file, header, fields, index, start, count, ...text });
  return { layers: [layer], writeOptions, wouldLose: lossOf(header) };
}

export function schemaOf(
  input: FormatInput | AsyncFormatInput,
  header: Header,
  fields: Fields,
  options: ReadContext,
): SimpleFeatureType {
  const { file } = input;
  const warn = (problem: string): void => input.warn(`${file.name}: ${problem}`);
  if (header.hasTime) warn("the times of its vertices were not read");

  const builder = new SimpleFeatureTypeBuilder().setName(header.name.trim() ? header.name : input.baseName);
  builder.setDescription(header.description);
  const free = new FreeNames([]);
  const names = fields.list.map(({ column }, i): string =>
    free.take(column.name.trim() ? column.name : `field_${i + 1}`),
  );
  const geometryName = noteOf(header, "geometryName");
  if (geometryName !== null || header.geometryType !== "Geometry" || header.envelope) {
    const name = free.take(typeof geometryName === "string" && geometryName.trim() ? geometryName : GEOMETRY_NAME);
    const crs = options.crs ?? (header.crs && readStoredCRS(header.crs, warn));
    builder.add(name, bindingOf(header.geometryType) ?? "Geometry", { crs });
  }
  for (const [i, { column, survey }] of fields.list.entries()) {
    if (names[i] !== column.name) warn(`column ${i + 1}, ${JSON.stringify(column.name)}, was read as ${names[i]}`);
    if (survey.surprise) input.warn(`${file.name}, field ${names[i]}: ${survey.surprise}`);
    builder.add(names[i], survey.binding, attributeOptionsOf(column));
  }
  return builder.buildFeatureType();
}

function attributeOptionsOf({ type, width, precision, scale, isNullable, description }: Column): AttributeOptions {
  const isReal = type === "Double" || type === "Float";
  const length = isReal ? precision : width;
  return {
    length: length > 0 ? length : undefined,
    scale: isReal && length > 0 && scale >= 0 ? scale : undefined,
    nillable: isNullable,
    description,
    userData: { nativeType: type },
  };
}

function lossOf({ hasTime, geometryType }: Header): string | undefined {
  if (hasTime) return "the times of its vertices";
  return bindingOf(geometryType) === geometryType ? undefined : `its geometry type, ${geometryType}`;
}
