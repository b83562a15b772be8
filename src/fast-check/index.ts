// The entry `newtyped/fast-check`.
import * as fc from "fast-check";

// The peer range is open, so that it never blocks an install; this is the check instead. Version 3 has other string
// generators, and version 5 samples and checks only asynchronously.
if (!fc.__version.startsWith("4.")) {
  throw new Error(
    `newtyped/fast-check needs fast-check 4, and the installed version is ${fc.__version}. Install fast-check@4.`,
  );
}

export { arbitrary } from "./arbitrary.js";
export { checkLaws } from "./check-laws.js";
export type { ArbitraryOptions, LawOptions, Override } from "./options.js";
