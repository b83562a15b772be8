import assert from "node:assert/strict";
import { compare, each, QUICK } from "./harness.js";

/** Times the parsers, and then makes sure that they agree, since one that checked less would look fast. */
export async function compareParsers(work, good, bad, parsers) {
  const entries = Object.entries(parsers);
  // If a function's first results are all kept, V8 puts its objects in the old generation for good. That made
  // `z.compile` twenty times slower in some runs, so each parser starts with results that are dropped.
  for (const [, parse] of entries)
    for (let round = 0; round < (QUICK ? 0 : 100); round++) good.forEach((input) => void parse(input));
  await compare(work, good.length, Object.fromEntries(entries.map(([name, parse]) => [name, each(good, parse)])));
  for (const [name, parse] of entries) {
    assert.deepEqual(JSON.parse(JSON.stringify(good.map((input) => parse(input)))), good, name);
    for (const input of bad) assert.throws(() => parse(input), `${name} takes ${JSON.stringify(input)}`);
  }
}
