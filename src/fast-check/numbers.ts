// Numbers and bigints. A draw from the whole range is nearly always huge or tiny, and most rules want neither. So each
// of several sizes is as likely as the others, and so are the bounds themselves.
import * as fc from "fast-check";
import { type Constraints, stated, statedNumbers } from "./constraints.js";
import { anyOf, constants, type Source } from "./recipe.js";
import { shrunkBy } from "./shrunk-by.js";

const SIZES = [10n, 100n, 10_000n, 2n ** 31n];
const LARGEST_SAFE = 2n ** 53n - 1n;
/** For a bigint that has no bound of its own. */
const LARGE_BIGINT = 2n ** 128n;
const STEPS_OF_RANGE = 1_000_000_007;

function clamp(value: bigint, min: bigint, max: bigint): bigint {
  return value < min ? min : value > max ? max : value;
}

function bigintsBetween(min: bigint, max: bigint): Source<bigint> {
  if (min > max) return undefined;
  const smallest = clamp(0n, min, max);
  const upTo = (size: bigint): fc.Arbitrary<bigint> =>
    fc.bigInt({ min: clamp(smallest - size, min, max), max: clamp(smallest + size, min, max) });
  const all = fc.bigInt({ min, max });
  return shrunkBy(anyOf([...SIZES.map(upTo), all, constants([min, max])]), all);
}

/** The bounds for one keyword, as whole multiples of `step`. `round` takes a bound that is no multiple to the next one. */
function boundsIn(all: Constraints, keyword: string, step: number, round: (bound: number) => number): bigint[] {
  return stated(all, keyword).flatMap((bound) => {
    if (typeof bound === "string" && /^-?\d+$/.test(bound)) return BigInt(bound);
    if (typeof bound !== "number") return [];
    // 0.07 / 0.01 is 7.000000000000001.
    const steps = step === 1 ? bound : Number((bound / step).toPrecision(15));
    return Number.isFinite(steps) ? BigInt(round(steps)) : [];
  });
}

/** The least and the greatest number of steps that the bounds allow, where there are bounds. */
export function wholeBounds(all: Constraints, step = 1): [min: bigint | undefined, max: bigint | undefined] {
  const lower = [
    ...boundsIn(all, "minimum", step, Math.ceil),
    ...boundsIn(all, "exclusiveMinimum", step, Math.floor).map((bound) => bound + 1n),
  ];
  const upper = [
    ...boundsIn(all, "maximum", step, Math.floor),
    ...boundsIn(all, "exclusiveMaximum", step, Math.ceil).map((bound) => bound - 1n),
  ];
  return [lower.sort((a, b) => Number(b - a))[0], upper.sort((a, b) => Number(a - b))[0]];
}

export function bigints(all: Constraints): Source<bigint> {
  const [min, max] = wholeBounds(all);
  return bigintsBetween(
    min ?? (max !== undefined && max < 0n ? max : 0n) - LARGE_BIGINT,
    max ?? (min !== undefined && min > 0n ? min : 0n) + LARGE_BIGINT,
  );
}

function multiplesOf(step: number, all: Constraints): Source<number> {
  const isWhole = Number.isInteger(step);
  // Beyond these, a product would be rounded to a number that is no multiple.
  const limit = isWhole ? LARGEST_SAFE / BigInt(step) : 10n ** 12n;
  const [min = -limit, max = limit] = wholeBounds(all, step);
  return bigintsBetween(min < -limit ? -limit : min, max > limit ? limit : max)?.map((steps) =>
    isWhole ? Number(steps) * step : Number((Number(steps) * step).toPrecision(15)),
  );
}

function anyNumbers(all: Constraints): Source<number> {
  const [above, below] = [statedNumbers(all, "exclusiveMinimum"), statedNumbers(all, "exclusiveMaximum")];
  const min = Math.max(-Number.MAX_VALUE, ...statedNumbers(all, "minimum"), ...above);
  const max = Math.min(Number.MAX_VALUE, ...statedNumbers(all, "maximum"), ...below);
  const bounds = [min, max].filter((bound) => !above.includes(bound) && !below.includes(bound));
  if (min >= max) return min === max ? constants(bounds) : undefined;
  const doubles = fc.double({
    min,
    max,
    minExcluded: above.includes(min),
    maxExcluded: below.includes(max),
    noNaN: true,
  });
  const evenlySpread = Number.isFinite(max - min)
    ? fc.nat(STEPS_OF_RANGE - 1).map((step) => min + (max - min) * (step / STEPS_OF_RANGE))
    : undefined;
  const others = shrunkBy(anyOf([doubles, evenlySpread, constants(bounds)]), doubles);
  return anyOf([multiplesOf(1, all), multiplesOf(0.01, all), others]);
}

export function numbers(all: Constraints): Source<number> {
  const steps = statedNumbers(all, "multipleOf").filter((step) => step > 0);
  if (stated(all, "type").includes("integer")) steps.push(1);
  return steps.length ? multiplesOf(Math.max(...steps), all) : anyNumbers(all);
}
