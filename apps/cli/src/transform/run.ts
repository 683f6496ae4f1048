import { type CoordinateReferenceSystem, equalsIgnoreMetadata, parseCRS } from "@geo/referencing";
import { countOf } from "@geo/referencing/internal";
import { prepareShifts } from "../crs/datum-shifts.js";
import { readCRS } from "../crs/read-crs.js";
import { UsageError, withFlags } from "../terminal/failure.js";
import { note, tell } from "../terminal/messages.js";
import { print } from "../terminal/report.js";
import type { TransformFlags } from "./command.js";
import { type Columns, findColumns } from "./header.js";
import { readLines } from "./lines.js";
import { pointConverter } from "./point-converter.js";
import { parsePointLine } from "./point-line.js";

const MAX_MESSAGES = 20;
/** A blank line or a comment, but not a spreadsheet's #N/A or #DIV/0!. */
const NO_POINT = /^[\s,;]*(#(?!N\/A|[A-Z/0]+[!?])|$)/;
const HAS_NUMBER = /(^|[\s,;])"?[-+]?\.?\d/;

export async function runTransform(flags: TransformFlags): Promise<void> {
  if ((flags.precision ?? 0) > 20) throw new UsageError(`--precision is at most 20, not ${flags.precision}`);
  const [from, to] = [flags.from, flags.to].map(readOrderedCRS);
  const shifts = prepareShifts(flags);
  let convertPoint = pointConverter(from, to, shifts, flags.precision);
  let columns: Columns | undefined;
  let number = 0;
  let failures = 0;
  let hasBegun = false;
  const onFailure = (problem: string): void => {
    if (++failures <= MAX_MESSAGES) tell(`geo: line ${number}: ${withFlags(problem)}`);
  };
  const convert = (text: string): string => {
    number++;
    if (NO_POINT.test(text)) return text;
    const line = parsePointLine(text, columns);
    if (line.numbers.length === 0 && !HAS_NUMBER.test(text)) {
      const named = findColumns(text, from);
      if (named && !columns) convertPoint = pointConverter(xFirst(from), xFirst(to), shifts, flags.precision);
      columns = named ?? columns;
      if (named || !hasBegun) return text;
    }
    hasBegun = true;
    return convertPoint(line, onFailure);
  };

  if (process.stdin.isTTY) note("Type one point a line; Ctrl-D ends.");
  for await (const lines of readLines(process.stdin)) {
    await print(Buffer.from(lines.map((line) => `${convert(line)}\n`).join(""), "latin1"));
  }
  if (failures > MAX_MESSAGES) tell(`geo: ${countOf(failures, "line")} in all could not be transformed`);
  if (failures > 0) process.exitCode = 1;
}

/** A .prj describes the coordinates of a file, which are x first. Any other definition keeps its own order. */
function readOrderedCRS(text: string): CoordinateReferenceSystem {
  const crs = readCRS(text);
  if (/\.prj$/i.test(text)) return xFirst(crs);
  if (!equalsIgnoreMetadata(crs, xFirst(crs))) {
    note(`${crs.name}, as given, has ${crs.axes[0].name.toLowerCase()} first, unless a header names the columns`);
  }
  return crs;
}

function xFirst(crs: CoordinateReferenceSystem): CoordinateReferenceSystem {
  return parseCRS(crs, { axisOrder: "xy" });
}
