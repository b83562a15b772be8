import * as fc from "fast-check";
import { RealDate } from "../data/real-date.js";
import type { Constraints } from "./constraints.js";
import { wholeBounds } from "./numbers.js";
import { constants, type Source, weighted } from "./recipe.js";
import { shrunkBy } from "./shrunk-by.js";

/** The milliseconds of the last date there is. */
const LATEST = 8.64e15;
const YEAR_2100 = 4_102_444_800_000;

function between(min: number, max: number): Source<Date> {
  return min > max ? undefined : fc.date({ min: new RealDate(min), max: new RealDate(max), noInvalidDate: true });
}

/** Valid dates: most from 1970 to 2100, and some from all the rest. */
export function dates(all: Constraints): Source<Date> {
  const [first = -LATEST, last = LATEST] = wholeBounds(all);
  const [min, max] = [Number(first), Number(last)];
  const everyDate = between(min, max);
  const usual = between(Math.max(min, 0), Math.min(max, YEAR_2100));
  const bounds = constants([new RealDate(min), new RealDate(max)]);
  return shrunkBy(weighted([6, usual], [1, everyDate], [1, bounds]), everyDate);
}

/** ISO 8601 text in UTC, in the years that have four digits. */
export function dateTimes(): Source<string> {
  const years = { minimum: RealDate.parse("0000-01-01T00:00:00Z"), maximum: RealDate.parse("9999-12-31T23:59:59Z") };
  return dates([years])?.map((date) => date.toISOString());
}
