import { checkKind } from "@geo/referencing/internal";

/** The bindings of dates and times. */
export type DateBinding = "LocalDate" | "LocalTime" | "LocalDateTime" | "Date";

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const ISO_TIME = /^(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?$/;

/** The binding that holds this ISO 8601 text without loss, if it is a real date or time. */
export function dateBindingOf(text: string): DateBinding | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return ISO_TIME.test(text) ? "LocalTime" : undefined;
  const [, year, month, day, hour, minute, second = "0", fraction = "", zone] = match;
  if (+month < 1 || +month > 12 || +day < 1 || +day > daysInMonth(+year, +month)) return undefined;
  if (hour === undefined) return "LocalDate";
  if (+hour > 23 || +minute > 59 || +second > 59) return undefined;
  if (zone === undefined) return "LocalDateTime";
  // A Date keeps milliseconds and no more.
  return /^(Z|.[01]\d(:?[0-5]\d)?)$/.test(zone) && Number(fraction.slice(3)) === 0 ? "Date" : undefined;
}

/** The binding of a column that has both, if there is one: a day is a time at midnight, but has no zone. */
export function commonDateBinding(a: DateBinding | undefined, b: DateBinding): DateBinding | undefined {
  if (a !== undefined) checkKind("a", a, "text");
  checkKind("b", b, "text");
  if (a === undefined || a === b) return b;
  return a.startsWith("LocalDate") && b.startsWith("LocalDate") ? "LocalDateTime" : undefined;
}

/** The value of a text that `dateBindingOf` accepts, in a column of that binding. */
export function dateValue(text: string, binding: DateBinding): string | Date {
  if (binding === "LocalDateTime" && text.length === 19) return text.replace(" ", "T");
  const match = binding === "LocalDate" ? null : ISO_DATE.exec(text);
  if (!match) return text;
  const [, year, month, day, hour = "00", minute = "00", second = "00", fraction = "", zone = "Z"] = match;
  const time = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  if (binding === "LocalDateTime") return Number(fraction) === 0 ? time : `${time}.${fraction.replace(/0+$/, "")}`;
  const offset = zone === "Z" ? zone : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`;
  return new Date(`${time}.${fraction.padEnd(3, "0").slice(0, 3)}${offset}`);
}

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Whether an ISO time names a zone other than UTC, which a Date does not keep. */
export function hasOffset(text: string): boolean {
  return /:[\d.]+ ?[+-](?!00(:?00)?$)[\d:]+$/.test(text);
}

/** What a reader says of a column with such times, after its name. */
export const OFFSETS_LOST =
  'has times with a zone, which are read as the same instants in UTC; the "inferDates" option can keep them as text';
