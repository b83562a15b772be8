// Reads a date from text. `Date.parse` alone would guess at other forms, and roll 30 February over into March.

import { RealDate } from "../data/real-date.js";
import { type Refusal, refuse } from "../kernel/refusal.js";

// Six-digit years are what `toISOString` writes beyond 9999, and Postgres writes seconds in some old offsets.
// Temporal and Java add a zone's name in brackets, which the offset before it makes redundant.
const ISO =
  /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|([+-])(\d\d)(?::?([0-5]\d)(?::([0-5]\d))?)?)?(?:\[[\w!/=+:-]+\])*)?$/i;
/** As in HTTP and mail headers, and from `toUTCString`. */
const HEADER = /^(?:([a-z]{3}), )?(\d\d?) ([a-z]{3}) (\d{4}) (\d\d:\d\d(?::\d\d)?) (?:GMT|UTC?|([+-]\d{4}))$/i;
/** HTTP's two older forms: `Sunday, 06-Nov-94 08:49:37 GMT` and `Sun Nov  6 08:49:37 1994`. */
const RFC_850 = /^([a-z]{3})[a-z]*day, (\d\d)-([a-z]{3})-(\d\d) /i;
const ASCTIME = /^([a-z]{3}) ([a-z]{3}) +(\d\d?) (\d\d:\d\d:\d\d) (\d{4})$/i;
/** RFC 9557 forbids a reader to ignore a tag that is marked with "!". A calendar does not change the instant. */
const CRITICAL_TAG = /\[!(?!u-ca=)[\w-]+=/;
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

function readIso(text: string): number | Refusal {
  const [, day, time, seconds = ":00", fraction = "", zone, sign, ...offset] = ISO.exec(text) ?? [];
  if (!day) {
    return DAY_OR_MONTH_FIRST.test(text)
      ? refuse("ambiguous", "is ambiguous: the day or the month could come first; write YYYY-MM-DD", "date")
      : refuse("format", "must be an ISO date (YYYY-MM-DD), or a date and time with an offset", "date");
  }
  if (CRITICAL_TAG.test(text)) return refuse("format", "has a critical tag that is not supported", "date");
  if (time && !zone) return refuse("ambiguous", "has a time but no offset; add Z or ±HH:MM", "date");
  const midnight = new RealDate(`${day}T00:00:00Z`);
  if (midnight.getUTCDate() !== +day.slice(-2)) return refuse("range", "names a day that does not exist", "date");
  const clock = RealDate.parse(`1970-01-01T${time ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`);
  const [hours = 0, minutes = 0, rest = 0] = offset.map((part) => +(part ?? 0));
  if (!(clock < 86_400_000) || hours > 23)
    return refuse("range", "names a time or an offset that does not exist", "date");
  return +midnight + clock + (sign === "-" ? 1000 : -1000) * (hours * 3600 + minutes * 60 + rest);
}

/** Rewrites HTTP's older forms as its present one. By its rule, a year of two digits is at most 50 years ahead. */
function modernized(text: string): string {
  return text.replace(ASCTIME, "$1, $3 $2 $5 $4 GMT").replace(RFC_850, (_all, weekday, day, month, year) => {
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
