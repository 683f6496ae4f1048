// Between instants and readings without a zone, the zone is always UTC.
// Each conversion gives undefined where it would drop a part of the value, or have to make one up.

import { type Moment, parseMoment, SECONDS_PER_DAY, trimFraction } from "./iso-8601.js";

/** A number counts milliseconds since 1970. */
export function toDate(value: unknown): Date | undefined {
  if (value instanceof Date) return valid(value);
  if (typeof value === "number") return Number.isInteger(value) ? valid(new Date(value)) : undefined;
  const moment = toMoment(value);
  if (moment?.day === undefined || moment.fraction.length > 3) return undefined;
  return valid(new Date(1000 * secondsInUTC(moment) + Number(moment.fraction.padEnd(3, "0"))));
}

export function toLocalDate(value: unknown): string | undefined {
  const moment = toMoment(value);
  if (moment?.day === undefined || moment.fraction !== "") return undefined;
  const seconds = moment.second === undefined ? moment.day * SECONDS_PER_DAY : secondsInUTC(moment);
  return seconds % SECONDS_PER_DAY === 0 ? format(seconds, "")?.split("T")[0] : undefined;
}

export function toLocalTime(value: unknown): string | undefined {
  const moment = toMoment(value);
  // Day 0 is how a Date holds a bare time.
  if (moment?.second === undefined || (moment.day ?? 0) !== 0) return undefined;
  return format(secondsInUTC(moment), moment.fraction)?.split("T")[1];
}

export function toLocalDateTime(value: unknown): string | undefined {
  const moment = toMoment(value);
  return moment?.day === undefined ? undefined : format(secondsInUTC(moment), moment.fraction);
}

function toMoment(value: unknown): Moment | undefined {
  if (typeof value === "string") return parseMoment(value);
  if (!(value instanceof Date) || valid(value) === undefined) return undefined;
  const seconds = Math.floor(value.getTime() / 1000);
  const day = Math.floor(seconds / SECONDS_PER_DAY);
  const fraction = trimFraction(String(value.getUTCMilliseconds()).padStart(3, "0"));
  return { day, second: seconds - day * SECONDS_PER_DAY, fraction, offset: 0 };
}

function secondsInUTC({ day = 0, second = 0, offset }: Moment): number {
  return day * SECONDS_PER_DAY + second - offset;
}

function format(seconds: number, fraction: string): string | undefined {
  return valid(new Date(1000 * seconds))
    ?.toISOString()
    .replace(".000Z", fraction === "" ? "" : `.${fraction}`);
}

function valid(date: Date): Date | undefined {
  return Number.isNaN(date.getTime()) ? undefined : date;
}
