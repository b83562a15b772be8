// Reads dates as people and spreadsheets write them, wherever the text can mean one day only.

import { RealDate } from "../data/real-date.js";
import { Refusal, refuse } from "../kernel/refusal.js";
import { MONTHS, WEEKDAYS } from "../values/date-text.js";

const WEEKDAY = /^(sun|mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?)(?:day)?\.?,? /;
const TIME = /(?:,? (?:at )?|t)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?) ?([ap]m)? ?(z|gmt|utc?)?([+-][\d:]+)?(?: \(.*\))?$/;
const MONTH_NAME =
  /^(january|february|march|april|may|june|july|august|september|october|november|december|sept|[a-z]{3})$/;
const DAY_FORMS = [
  /^(?<year>\d{4})[ /.-](?<month>\d\d?|[a-z]+)[ /.-](?<day>\d\d?)$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-]?(?<month>[a-z]+)\.?,?[ /-]?(?<year>\d{4}|\d\d)$/,
  /^(?<month>[a-z]+)\.?[ /-](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[ /-])(?<year>\d{4}|\d\d)$/,
];
const YEAR_LAST = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/;
const DAY_COUNT = /^\d{5}(\.\d+)?$/;
/** No date is longer, and the patterns are spared long text. */
const MAX_LENGTH = 100;

function twoDigits(number: number | string): string {
  return `${number}`.padStart(2, "0");
}

/** 0 for a word that is no month. */
function monthNumber(text: string): number {
  return Number(text) || (MONTH_NAME.test(text) ? MONTHS.indexOf(text.slice(0, 3)) + 1 : 0);
}

function toIsoDay(text: string): string | Refusal | undefined {
  const [, first = "", second = "", lastYear] = YEAR_LAST.exec(text) ?? [];
  if (lastYear) {
    const [low, high] = [Math.min(+first, +second), Math.max(+first, +second)];
    return high > 12 || high === low ? `${lastYear}-${twoDigits(low)}-${twoDigits(high)}` : undefined;
  }
  const { year = "", month = "", day = "" } = DAY_FORMS.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
  if (!monthNumber(month)) return undefined;
  if (year.length < 4) return refuse("ambiguous", "has a year of two digits; write all four", "date");
  return `${year}-${twoDigits(monthNumber(month))}-${twoDigits(day)}`;
}

function toIsoTime([, hour = "", rest, half, utc, offset]: RegExpExecArray): string {
  const hours = half && +hour <= 12 ? (+hour % 12) + (half === "pm" ? 12 : 0) : hour;
  return `T${twoDigits(hours)}${rest}${offset ?? (utc ? "Z" : "")}`;
}

/**
 * The same date as ISO text, which the Date base then checks: for a day that exists, and for an offset after a time.
 * Undefined if the text has none of the forms, or if its day and its month could be swapped.
 */
export function toIsoDate(given: string): string | Refusal | undefined {
  if (given.length > MAX_LENGTH) return undefined;
  if (DAY_COUNT.test(given))
    return refuse("format", "is a number, which may be a spreadsheet's count of days; write YYYY-MM-DD", "date");
  const text = given.toLowerCase().replace(/\s+/g, " ");
  const day = toIsoDay(text.replace(WEEKDAY, "").replace(TIME, ""));
  if (day === undefined || day instanceof Refusal) return day;
  if (WEEKDAY.test(text) && text.slice(0, 3) !== WEEKDAYS[new RealDate(day).getUTCDay()])
    return refuse("conflict", "names the wrong day of the week");
  const time = TIME.exec(text);
  return time ? day + toIsoTime(time) : day;
}
