import type { SimpleFeature, SimpleFeatureCollection, TaskOptions } from "@geo/feature";
import { identify } from "@geo/referencing";
import { isDateBinding } from "../../core/binary/cell.js";
import { checkPrecision } from "../../core/decimal/precision.js";
import type { FormatOutput, FormatWriter } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { memorySource } from "../../core/storage/byte-source.js";
import { copyAll } from "../../core/storage/copy.js";
import { Losses } from "../../core/write/losses.js";
import { textEncoder, XML_DECLARATION } from "../../core/xml/xml-text.js";
import { pack } from "../../core/zip/pack.js";
import { escapeCell } from "./cell-text.js";
import { type OutputColumn, outputColumns, type SheetWriteOptions } from "./output-columns.js";
import { CRS_PROPERTY, packageParts, SHEET_PART, SPREADSHEET_NAMESPACE, STYLE, Z_PROPERTY } from "./package.js";
import { lettersOf, MAX_COLUMNS, MAX_ROWS } from "./row-reader.js";
import { isoToSerial } from "./serial-date.js";

/** Those of Excel. */
const MAX_CELL_LENGTH = 32_767;
const MAX_SHEET_NAME = 31;
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

/** Writes a workbook of one sheet. Strings are inline, so that none need be kept in memory. */
export function createWorkbookWriter(
  output: FormatOutput,
  { schema }: SimpleFeatureCollection,
  options: SheetWriteOptions & TaskOptions,
): FormatWriter {
  const file = output.name;
  checkPrecision(options, file);
  const losses = new Losses();
  const columns = outputColumns(schema, options, file, losses);
  if (columns.length === 0 || columns.length > MAX_COLUMNS) {
    throw new FormatError("CANNOT_HOLD", `a sheet has 1 to ${MAX_COLUMNS} columns, not ${columns.length}`, { file });
  }
  const encoders = columns.map((column) => cellEncoder(column, output, losses));
  const letters = columns.map((_, i) => lettersOf(i));
  // The header waits, since only the rows show whether there are heights.
  const body = output.scratch();
  let hasHeights = options.zColumn !== undefined;
  let line = 1;
  return {
    write(feature: SimpleFeature): void {
      if (++line > MAX_ROWS) throw new FormatError("CANNOT_HOLD", `a sheet has at most ${MAX_ROWS} rows`, { file });
      let row = `<row r="${line}">`;
      for (let i = 0; i < columns.length; i++) {
        const value = columns[i].valueOf(feature);
        if (value === null) continue;
        hasHeights ||= columns[i].isHeight === true;
        row += `<c r="${letters[i]}${line}"${encoders[i](value, feature)}</c>`;
      }
      body.writeText(`${row}</row>\n`);
    },
    async finish(): Promise<void> {
      const kept = columns.filter(({ isHeight }) => hasHeights || !isHeight);
      const widths = kept.map(({ name, binding }, i) => {
        const width = Math.min(60, Math.max(name.length + 2, binding.includes("Date") ? 23 : 14));
        return `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`;
      });
      const header = kept.map(({ name }, i) => `<c r="${letters[i]}1"${textCell(name, STYLE.header)}</c>`);
      const sheet = output.scratch();
      sheet.writeText(`${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">`);
      sheet.writeText(
        `<dimension ref="A1:${letters[kept.length - 1]}${line}"/>${FROZEN_HEADER}<cols>${widths.join("")}</cols>`,
      );
      sheet.writeText(`<sheetData><row r="1">${header.join("")}</row>\n`);
      await copyAll(body.toSource(), sheet, options);
      sheet.writeText("</sheetData></worksheet>");

      const properties = new Map<string, string>();
      if (schema.crs) properties.set(CRS_PROPERTY, identify(schema.crs) ?? schema.crs.toWKT());
      for (const { name, isHeight } of kept) if (isHeight) properties.set(Z_PROPERTY, name);
      const parts = Array.from(packageParts(sheetName(output.layerName), properties), ([name, xml]) =>
        memorySource(name, new TextEncoder().encode(xml)),
      );
      await pack(new Map(parts.map((part) => [part.name, part])).set(SHEET_PART, sheet.toSource()), output, options);
      losses.report(output);
    },
  };
}

/** Gives what follows a cell's reference: its other attributes, and its content. */
function cellEncoder(
  { name, binding }: OutputColumn,
  output: FormatOutput,
  losses: Losses,
): (value: unknown, feature: SimpleFeature) => string {
  const encode = textEncoder(name, binding, (problem) => output.warn(`${output.name}: ${problem}`));
  const isDate = isDateBinding(binding);
  return (value, feature) => {
    if (binding === "Boolean") return ` t="b"><v>${Number(value)}</v>`;
    if (typeof value === "number" && Number.isFinite(value)) {
      // Excel's general format shows a long integer with an exponent.
      return `${binding === "Long" ? ` s="${STYLE.whole}"` : ""}><v>${value}</v>`;
    }
    const isNumber = typeof value === "number" || typeof value === "bigint";
    if (isNumber)
      losses.add(`attribute ${name} has numbers that a cell cannot hold, which are written as text`, feature);
    const text = isNumber || (binding === "Double" && typeof value === "string") ? String(value) : encode(value);
    const serial = isDate ? isoToSerial(text) : undefined;
    if (isDate && serial !== undefined) return ` s="${STYLE[binding]}"><v>${serial}</v>`;
    if (text.length > MAX_CELL_LENGTH) {
      const remedy =
        binding === "Geometry" ? 'simplify it, or round it with the "precision" option' : "leave the attribute out";
      const problem = `${name} has ${text.length} characters, and a cell holds ${MAX_CELL_LENGTH}; ${remedy}`;
      throw new FormatError("CANNOT_HOLD", problem, { file: output.name, place: `feature ${feature.id}` });
    }
    // A string is never run. With the quote prefix it stays one when the cell is edited.
    return textCell(text, /^\s*[=+\-@\d']/.test(text) ? STYLE.quoted : 0);
  };
}

function textCell(text: string, style: number): string {
  const space = text === text.trim() ? "" : ' xml:space="preserve"';
  return `${style ? ` s="${style}"` : ""} t="inlineStr"><is><t${space}>${escapeCell(text)}</t></is>`;
}

function sheetName(layerName: string): string {
  const name = layerName
    .replace(/[\\/?*[\]:\p{Cc}]/gu, "_")
    .slice(0, MAX_SHEET_NAME)
    .replace(/^'|'$/g, "_");
  return /^(history)?$/i.test(name) ? `${name}_` : name;
}
