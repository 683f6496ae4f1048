import { SimpleFeatureTypeBuilder } from "@geo/feature";
import { FreeNames, OFFSETS_LOST } from "@geo/feature/internal";
import { decode } from "@geo/referencing";
import type { Dataset, FormatInput, ReadContext } from "../../core/format.js";
import { FormatError } from "../../core/format-error.js";
import { doubtAngles } from "../../core/table/angle-doubts.js";
import { findColumn, findGeometryColumns, isInDegrees, type PointColumns } from "../../core/table/geometry-columns.js";
import { crsOfSRID } from "../../core/table/geometry-text.js";
import { uniqueNames } from "../../core/table/header.js";
import { readPrj } from "../../core/text/prj.js";
import type { ColumnSurvey } from "./column-survey.js";
import { type ColumnType, columnType, conventionsOf, show } from "./column-type.js";
import { csvtBinding } from "./csvt.js";
import type { Table } from "./data-rows.js";
import { findTable } from "./find-table.js";
import { guessedLayer, surveyedLayer } from "./layers.js";
import type { CSVReadOptions } from "./options.js";
import type { Source } from "./reading.js";
import { SIZES } from "./sizes.js";
import { surveyFirstRows, surveyTable } from "./table-survey.js";

/** Opens CSV or TSV with one pass for the types of its columns, or with leave to guess them, without. */
export async function openCSV(input: FormatInput, options: CSVReadOptions & ReadContext): Promise<Dataset> {
  const withoutGuess = (): Promise<Dataset> => openCSV(input, { ...options, guess: undefined });
  if (options.guess && input.file.size < SIZES.leastToGuess) return withoutGuess();
  const file = input.file.name;
  const warn = (problem: string): void => input.warn(`${file}: ${problem}`);
  const table = await findTable(input, options, warn);
  const { header, delimiter, declared } = table;
  const free = new FreeNames(header.names);
  const names = uniqueNames(header, free, warn);
  let crs = options.crs ?? (await readPrj(input));
  const clues = { file, names, declared, sample: header.sample, isProjected: crs?.kind === "projected" };
  const { wkt, point } = findGeometryColumns(clues, options, warn);
  if (point?.isLonLat) crs ??= decode("EPSG:4326");
  const doubt = point?.isLonLat && doubtAngles(point, clues);
  if (doubt) warn(doubt);

  const text = new Set(options.textColumns?.map((name) => findColumn(names, name, "textColumns", file)));
  for (const [i, type] of declared.entries()) if (type === "string") text.add(i);
  const plan = { names, wkt, text, hasOnlyData: declared.length > 0 };
  const firstRows = options.guess && surveyFirstRows(table, plan, options);
  if (options.guess && !firstRows) return withoutGuess();
  const survey = firstRows ?? (await surveyTable(table, plan, options, warn));
  const { columns } = survey;
  const findings = firstRows?.columns.map((column) => column.findings);
  const degrees = point && !point.perDegree && isInDegrees(crs) ? [columns[point.x], columns[point.y]] : [];
  // No angle runs to thousands, so 151.209 in one of these shows the file's decimal mark.
  for (const { numbers, ambiguous } of degrees) {
    if (ambiguous && numbers.size > 1) numbers.delete(ambiguous.text.includes(".") ? "," : ".");
  }
  const conventions = conventionsOf(columns, delimiter, declared.length > 0 ? "." : undefined);
  const isOrdinate = (i: number): boolean => i === point?.x || i === point?.y || i === point?.z;
  const types = columns.map((column, i) =>
    columnType(column, conventions, csvtBinding(declared[i]) ?? (column.code && isOrdinate(i) ? "Double" : undefined)),
  );

  const builder = new SimpleFeatureTypeBuilder().setName(input.baseName);
  const sources: Source[] = [];
  if (point) {
    const unsure = [point.x, point.y].find((i) => types[i].settledBy === "decimal");
    if (unsure !== undefined) {
      // Later rows may settle it.
      if (firstRows) return withoutGuess();
      const details = { file, place: `column ${names[unsure]}`, option: "decimal" };
      throw new FormatError("AMBIGUOUS", String(types[unsure].remark), details);
    }
    builder.add(free.take("geometry"), "Point", { crs });
    sources.push({ point });
  }
  const remarks = names.map((name, i) => (wkt.includes(i) ? [] : remarksOn(name, columns[i], types[i], options)));
  for (const [i, name] of names.entries()) {
    const geometry = survey.geometries.find(({ index }) => index === i);
    if (geometry) {
      builder.add(name, geometry.binding ?? "Geometry", { crs: crs ?? crsOfSRID(geometry.srid, warn) });
      sources.push({ wkt: i });
    } else if (header.names[i] !== "" || columns[i].values > 0 || columns[i].marker) {
      if (!firstRows) remarks[i].forEach(warn);
      builder.add(name, types[i].binding);
      sources.push({ cells: i });
    } else if (firstRows) {
      // Whether it is an attribute at all depends on the later rows.
      return withoutGuess();
    }
  }

  const { nullValues, decimal, dateOrder, inferDates, guess } = options;
  const cellOptions = { nullValues, decimal, dateOrder, inferDates };
  const reading = { file, names, types, conventions, inDegrees: isInDegrees(crs), sources, options: cellOptions };
  const typed = { table: survey.table, schema: builder.buildFeatureType(), reading };
  const leansOnOthers = columns.map(
    ({ ambiguous, numbers, dates }, i) =>
      (ambiguous !== undefined && (numbers.size > 1 || dates.size > 1)) ||
      (isOrdinate(i) && types[i].mark === undefined),
  );
  const geometries = survey.geometries.map(({ index, binding, srid }) => ({ index, binding, srid }));
  const [xColumn, yColumn, zColumn] = [point?.x, point?.y, point?.z].map((i) => (i === undefined ? i : names[i]));
  return {
    layers: [
      guess && findings
        ? guessedLayer(typed, { columns: findings, geometries, remarks, leansOnOthers }, guess, warn)
        : surveyedLayer(typed, survey, warn),
    ],
    isReadOnly: firstRows !== undefined,
    writeOptions: { delimiter: delimiter[0], xColumn, yColumn, zColumn },
    wouldLose: whatRewritingLoses(survey.table, point),
    reopenOptions: {
      plainQuotes: undefined,
      headerLine: undefined,
      decimal: undefined,
      dateOrder: undefined,
      nullValues: undefined,
    },
  };
}

function remarksOn(
  name: string,
  column: ColumnSurvey,
  { binding, remark }: ColumnType,
  options: CSVReadOptions,
): string[] {
  const { marker, hasOffsets } = column;
  const remarks = remark ? [`column ${name} is read as text, because ${remark}`] : [];
  if (hasOffsets && binding === "Date") remarks.push(`column ${name} ${OFFSETS_LOST}`);
  if (marker && binding !== "String" && !options.nullValues) {
    remarks.push(
      `in column ${name}, ${show(marker)} and its like are read as null; the "nullValues" option changes that`,
    );
  }
  return remarks;
}

function whatRewritingLoses({ header, skipLines }: Table, point: PointColumns | undefined): string | undefined {
  if (header.hasTitle || skipLines.size > 0) return "the lines that are not data";
  return point?.first || point?.perDegree ? "the way in which its coordinates are written" : undefined;
}
