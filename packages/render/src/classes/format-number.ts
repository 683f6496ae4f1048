import { showNumber } from "@geo/referencing/internal";

/** For print: with a true minus sign. */
export function formatNumber(value: number): string {
  return showNumber(value, 12).replace(/^-/, "−");
}

/** "250k" and "1.5M" where that loses no digit, for a set of numbers that reaches `largest`. */
export function formatBriefly(value: number, largest: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.abs(value)) / 3), 3);
  const isBrief = largest >= 1e5 && largest < 1e13 && power > 0 && Number(value.toPrecision(3)) === value;
  return isBrief ? formatNumber(value / 1000 ** power) + ["k", "M", "bn"][power - 1] : formatNumber(value);
}

/** Whether a unit is written with each number, as in "5%" and "$5". Others stand once, in a legend's heading. */
export function isSign(unit: string): boolean {
  return /^(?:[%‰]|°[CF]?|\p{Sc})$/u.test(unit);
}

/** A number's text, with the unit if that is a sign. */
export function withSign(text: string, unit: string = ""): string {
  if (!isSign(unit)) return text;
  return /\p{Sc}/u.test(unit) ? text.replace(/^−?/, (minus) => minus + unit) : text + unit;
}
