/** A reading of a calendar, a clock or both. */
export interface Moment {
  /** Days since 1970-01-01. */
  readonly day?: number;
  /** Seconds since midnight, up to a whole day for `24:00`. */
  readonly second?: number;
  /** The digits of the fraction of a second, without trailing zeros. */
  readonly fraction: string;
  /** Seconds ahead of UTC; 0 when the text gives no zone. */
  readonly offset: number;
}

export const SECONDS_PER_DAY: number = 86_400;
const MS_PER_DAY = 86_400_000;
/** Far more than any real date needs; it keeps the patterns quick on junk. */
const MAX_LENGTH = 64;

const CALENDAR_DATE = /^(\d{4}|[+-]\d{4,6})-(\d\d)(?:-(\d\d))?$|^(\d{4})(\d\d)(\d\d)$/;
const ORDINAL_DATE = /^(\d{4})-?(\d{3})$/;
const WEEK_DATE = /^(\d{4})-?W(\d\d)-?([1-7])$/;
const CLOCK = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(\d\d)(?:(\d\d)(?:[.,](\d+))?)?)? ?([AP]M)?$/;
const ZONE = / ?(?:Z|UTC|GMT|([+-])(\d\d)(?::?(\d\d))?)$/;

/**
 * Reads ISO 8601 (calendar, ordinal and week dates, basic or extended), also with a space for the `T` and with AM or
 * PM. `Date.parse` is of no use here: it applies the machine's time zone, and takes February 30 for March 1.
 */
export function parseMoment(input: string): Moment | undefined {
  const text = input.trim().toUpperCase();
  if (text.length > MAX_LENGTH) return undefined;
  const date = parseDay(text);
  if (date !== undefined) return { day: date, fraction: "", offset: 0 };

  const zone = ZONE.exec(text);
  const [, sign, hours = "0", minutes = "0"] = zone ?? [];
  if (Number(hours) > 23 || Number(minutes) > 59) return undefined;
  const offset = (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
  const local = text.slice(0, zone?.index);

  if (/^(?:T|\d\d?:)/.test(local)) {
    const clock = parseClock(local.replace(/^T/, ""));
    return clock && { ...clock, offset };
  }
  const split = local.search(/[T ]/);
  const day = parseDay(split < 0 ? local : local.slice(0, split));
  if (day === undefined) return undefined;
  // A zone may follow a bare date in XML Schema, but only a whole date and a whole zone: 2020-01-31+02:00.
  if (split < 0) return /\d-\d\d-\d\d(?:Z|[+-]\d\d:\d\d)$/.test(text) ? { day, fraction: "", offset } : undefined;
  const clock = parseClock(local.slice(split + 1));
  return clock && { day, ...clock, offset };
}

function parseDay(text: string): number | undefined {
  const calendar = CALENDAR_DATE.exec(text);
  if (calendar !== null) {
    const [year, month, day = 1] = calendar.slice(1).filter(Boolean).map(Number);
    const days = daysOf(year, month, day);
    return month >= 1 && month <= 12 && day >= 1 && new Date(days * MS_PER_DAY).getUTCDate() === day ? days : undefined;
  }
  const ordinal = ORDINAL_DATE.exec(text);
  if (ordinal !== null) {
    const [year, day] = ordinal.slice(1).map(Number);
    const days = daysOf(year, 1, day);
    return day >= 1 && days < daysOf(year + 1, 1, 1) ? days : undefined;
  }
  const weekly = WEEK_DATE.exec(text);
  if (weekly === null) return undefined;
  const [year, week, weekday] = weekly.slice(1).map(Number);
  const days = firstMonday(year) + 7 * (week - 1) + weekday - 1;
  return week >= 1 && days < firstMonday(year + 1) ? days : undefined;
}

function parseClock(text: string): { second: number; fraction: string } | undefined {
  const parts = CLOCK.exec(text);
  if (parts === null || /^\d(?:\d\d){1,2}(?!\d)/.test(text)) return undefined;
  let hour = Number(parts[1]);
  const minute = Number(parts[2] ?? parts[5] ?? 0);
  const second = Number(parts[3] ?? parts[6] ?? 0);
  const fraction = trimFraction(parts[4] ?? parts[7] ?? "");
  const half = parts[8];
  if (half === "AM" && hour > 12) return undefined;
  if (half !== undefined && hour <= 12) hour = (hour % 12) + (half === "PM" ? 12 : 0);
  const total = 3600 * hour + 60 * minute + second;
  const isInDay = total < SECONDS_PER_DAY || (total === SECONDS_PER_DAY && fraction === "");
  return minute < 60 && second < 60 && isInDay ? { second: total, fraction } : undefined;
}

export function trimFraction(digits: string): string {
  return digits.replace(/0+$/, "");
}

/** `Date.UTC` would take the years 0 to 99 for 1900 to 1999. */
function daysOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / MS_PER_DAY;
}

/** Week 1 is the week of January 4. */
function firstMonday(year: number): number {
  const fourth = daysOf(year, 1, 4);
  return fourth - ((new Date(fourth * MS_PER_DAY).getUTCDay() + 6) % 7);
}
