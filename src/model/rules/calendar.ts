// A date is text such as 2011/04/25 and a time is text such as 09:00, so both sort as they are.
import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";

export interface Moment {
  readonly date: string;
  readonly time: string;
}

const dayLength = 86_400_000;
const pad = (value: number | string, digits = 2) => String(value).padStart(digits, "0");

/** Days since 1970, counted in UTC so that no change of the clocks can add or lose one. */
function countDays(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / dayLength;
}

function dateOf(days: number): string | undefined {
  const date = new Date(days * dayLength);
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) return undefined;
  return `${pad(year, 4)}/${pad(date.getUTCMonth() + 1)}/${pad(date.getUTCDate())}`;
}

/** Reads 2011/04/25 or 2011-4-25. Unlike `parseDate`, it does not depend on the host's zone. */
export function readDate(text: string): string | undefined {
  const [, year, , month = "", day = ""] = /^ *(\d{4})([/-])(\d\d?)\2(\d\d?) *$/.exec(text) ?? [];
  if (!year) return undefined;
  const date = `${year}/${pad(month)}/${pad(day)}`;
  return dateOf(dayNumber(date)) === date ? date : undefined;
}

/** Reads 9:00 or 09:00:30, to the minute. 24:00 is the end of the day. */
export function readTime(text: string): string | undefined {
  const [, hours, minutes] = /^ *(\d\d?):([0-5]\d)(?::[0-5]\d)? *$/.exec(text) ?? [];
  const time = hours && `${pad(hours)}:${minutes}`;
  return time && time <= "24:00" ? time : undefined;
}

function dayNumber(date: string): number {
  if (date === "") throw new Refusal(say.blankDate());
  return countDays(Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8)));
}

export const daysBetween = (from: string, to: string) => dayNumber(to) - dayNumber(from);

export function addDays(date: string, days: number): string {
  const later = dateOf(dayNumber(date) + days);
  if (later === undefined) throw new Refusal(say.dateOutOfRange());
  return later;
}

/** Monday is 1. */
export const weekday = (date: string) => new Date(dayNumber(date) * dayLength).getUTCDay() || 7;

function formatterFor(zone: string): Intl.DateTimeFormat | undefined {
  const [year, month, day, hour, minute] = Array<"numeric">(5).fill("numeric");
  const timeZone = zone || undefined;
  try {
    return new Intl.DateTimeFormat("en-US", {
      timeZone,
      year,
      month,
      day,
      hour,
      minute,
      hourCycle: "h23",
    });
  } catch {
    return undefined;
  }
}

/** Blank is the machine's own, and asking costs no loading of Intl's data. */
export const isTimeZone = (zone: string) => zone === "" || formatterFor(zone) !== undefined;

/** The date and time in one zone. Blank is the machine's own. */
export class Clock {
  #formatter: Intl.DateTimeFormat | undefined;
  #last: (Moment & { readonly minute: number }) | undefined;

  constructor(readonly zone: string) {}

  /** Asking Intl takes microseconds, so it is asked once a minute. */
  read(now: Date): Moment {
    const minute = Math.floor(now.getTime() / 60_000);
    if (this.#last?.minute === minute) return this.#last;
    this.#formatter ??= formatterFor(this.zone);
    if (!this.#formatter) throw new Refusal(say.unknownTimeZone({ zone: this.zone }));
    const parts = this.#formatter.formatToParts(now);
    const part = (name: string) => pad(parts.find(({ type }) => type === name)?.value ?? "");
    const date = `${pad(part("year"), 4)}/${part("month")}/${part("day")}`;
    this.#last = { minute, date, time: `${part("hour")}:${part("minute")}` };
    return this.#last;
  }
}

export function readClock(now: Date, zone: string): Moment {
  const { date, time } = new Clock(zone).read(now);
  return { date, time };
}
