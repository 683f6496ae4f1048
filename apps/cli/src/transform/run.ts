import { type CRSTransform, findMathTransform, GeoError, getHorizontalCRS } from "@geo/referencing";
import { prepareShifts } from "../crs/datum-shifts.js";
import { readCRS } from "../crs/read-crs.js";
import { UsageError, withFlags } from "../terminal/failure.js";
import { countOf, note, tell } from "../terminal/messages.js";
import { print } from "../terminal/report.js";
import type { TransformFlags } from "./command.js";
import { readLines } from "./lines.js";
import { parsePointLine, printPointLine } from "./point-line.js";

const MAX_MESSAGES = 20;

export async function runTransform(flags: TransformFlags): Promise<void> {
  if ((flags.precision ?? 0) > 20) throw new UsageError(`--precision is at most 20, not ${flags.precision}`);
  const [from, to] = [readCRS(flags.from), readCRS(flags.to)];
  const { onTransform, ...choice } = prepareShifts(flags);
  const find = (dimensions?: 2): CRSTransform => {
    const transform = findMathTransform(from, to, { ...choice, dimensions });
    onTransform(transform);
    return transform;
  };
  // Heights are transformed only where both CRSs have them, and otherwise copied like any further column.
  const flat = getHorizontalCRS(from) && getHorizontalCRS(to) ? find(2) : undefined;
  let full = flat ? undefined : find();
  const hasHeights = from.dimension === 3 && to.dimension === 3;
  const places = to.axes.map(({ unit }) => flags.precision ?? (unit.kind === "angle" ? 10 : 5));

  let number = 0;
  let failures = 0;
  let hasBegun = false;
  const convert = (text: string): string => {
    number++;
    const line = parsePointLine(text);
    if (/^[\s,;]*(#|$)/.test(text)) return text;
    const isHeader = !hasBegun && !/(^|[\s,;])"?[-+]?\.?\d/.test(text);
    hasBegun = true;
    if (isHeader) return text;
    if (hasHeights && line.numbers.length > 2) full ??= find();
    const transform = (line.numbers.length > 2 ? (full ?? flat) : (flat ?? full)) as CRSTransform;
    const { sourceDimensions: count, targetDimensions } = transform;
    try {
      if (line.numbers.length < count || (targetDimensions > count && line.numbers.length > count)) {
        throw new GeoError(
          "INVALID_POINT",
          `a point in ${from} has ${countOf(count, "number")}: "${text.slice(0, 80)}"`,
        );
      }
      return printPointLine(line, count, transform.transform(line.numbers.slice(0, count)), places);
    } catch (error) {
      if (!(error instanceof GeoError)) throw error;
      if (++failures <= MAX_MESSAGES) tell(`geo: line ${number}: ${withFlags(error.message)}`);
      return printPointLine(line, count, new Array(targetDimensions).fill(Number.NaN), places);
    }
  };

  if (process.stdin.isTTY) note("Type one point a line; Ctrl-D ends.");
  for await (const lines of readLines(process.stdin)) await print(lines.map((line) => `${convert(line)}\n`).join(""));
  if (failures > MAX_MESSAGES) tell(`geo: ${countOf(failures, "line")} in all could not be transformed`);
  if (failures > 0) process.exitCode = 1;
}
