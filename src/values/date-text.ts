// Reads a date from text. `Date.parse` alone would guess at other forms, and roll 30 February over into March.

import { RealDate } from "../data/real-date.js";
import { type Refusal, refuse } from "../kernel/refusal.js";
import { readOffset, refuseCriticalTags } from "./date-tags.js";

// Six-digit years are what `toISOString` writes beyond 9999, and Postgres writes seconds in some old offsets.
// Temporal and Java add a zone's name in brackets, which the offset before it makes redundant.
const ISO =
  /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|[+-]\d\d(?::?[0-5]\d(?::[0-5]\d)?)?)?((?:\[[\w!/=+:-]+\])*))?$/i;
/** As in HTTP and mail headers, and from `toUTCString`. In mail, comments may follow, such as `(CST)`. */
const HEADER =
  /^ ?(?:([a-z]{3}), ?)?(\d\d?) ([a-z]{3}) (\d{4}) (\d\d:\d\d(?::\d\d)?) (?:GMT|UTC?|([+-]\d{4}))(?: ?\((?:[^()\\]|\\.|\([^()]*\))*\))* ?$/i;
/** HTTP's two older forms: `Sunday, 06-Nov-94 08:49:37 GMT` and `Sun Nov  6 08:49:37 1994`. */
const RFC_850 = /^([a-z]{3})[a-z]*day, (\d\d)-([a-z]{3})-(\d\d) /i;
const ASCTIME = /^([a-z]{3}) ([a-z]{3}) (\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/i;
/** A time and a space, before what would be an offset if it had a sign. */
const BEFORE_UNSIGNED_OFFSET = /(:\d\d(?:[.,]\d+)? ?) (?=\d\d)/;
const DAY = 86_400_000;
const DAY_OR_MONTH_FIRST = /^\d\d?[/.-]\d\d?[/.-]\d/;
export const MONTHS: readonly string[] = [
  "jan",
  "feb",
  "mar",
  "apr",
  "may",
  "jun",
  "jul",
  "aug",
  "sep",
  "oct",
  "nov",
  "dec",
];
export const WEEKDAYS: readonly string[] = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];

function refuseForm(text: string): Refusal {
  const signed = text.replace(BEFORE_UNSIGNED_OFFSET, "$1+");
  if (ISO.test(signed) || HEADER.test(signed))
    return refuse("format", 'has a space in place of its offset\'s sign; in a URL, write "+" as %2B', "date");
  return DAY_OR_MONTH_FIRST.test(text)
    ? refuse("ambiguous", "is ambiguous: the day or the month could come first; write YYYY-MM-DD", "date")
    : refuse("format", "must be an ISO date (YYYY-MM-DD), or a date and time with an offset", "date");
}

function readIso(text: string): number | Refusal {
  const [, day, time, seconds = ":00", fraction = "", zone = "", tags] = ISO.exec(text) ?? [];
  if (!day) return refuseForm(text);
  if (time && !zone) return refuse("ambiguous", "has a time but no offset; add Z or ±HH:MM", "date");
  const midnight = new RealDate(`${day}T00:00:00Z`);
  if (midnight.getUTCDate() !== +day.slice(-2)) return refuse("range", "names a day that does not exist", "date");
  const clock = RealDate.parse(`1970-01-01T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  const offset = readOffset(zone);
  if (seconds === ":60" && (RealDate.parse(`1970-01-01T${time}Z`) + 60_000 - offset) % DAY === 0)
    return refuse("range", "is a leap second, which a Date cannot hold", "date");
  if (!(clock < DAY) || Math.abs(offset) >= DAY)
    return refuse("range", "names a time or an offset that does not exist", "date");
  const instant = +midnight + clock - offset;
  return (tags && refuseCriticalTags(tags, instant, zone)) || instant;
}

/**
 * Unfolds a header's white space, and rewrites HTTP's older forms as its present one. By HTTP's rule, a year of two
 * digits is at most 50 years ahead.
 */
function modernized(text: string): string {
  return text
    .replace(/[ \t\r\n]+/g, " ")
    .replace(ASCTIME, "$1, $3 $2 $5 $4 GMT")
    .replace(RFC_850, (_all, weekday, day, month, year) => {
      const latest = new RealDate().getUTCFullYear() + 50;
      return `${weekday}, ${day} ${month} ${latest - ((latest - year) % 100)} `;
    });
}

/** Epoch milliseconds. */
export function readDate(text: string): number | Refusal {
  const [, weekday, dayOfMonth = "", monthName = "", year, time, offset = "Z"] = HEADER.exec(modernized(text)) ?? [];
  const month = MONTHS.indexOf(monthName.toLowerCase()) + 1;
  if (!month) return readIso(text);
  const day = `${year}-${`${month}`.padStart(2, "0")}-${dayOfMonth.padStart(2, "0")}`;
  const outcome = readIso(`${day}T${time}${offset}`);
  const isOtherWeekday = weekday && weekday.toLowerCase() !== WEEKDAYS[new RealDate(day).getUTCDay()];
  return typeof outcome === "number" && isOtherWeekday
    ? refuse("conflict", "names the wrong day of the week")
    : outcome;
}
