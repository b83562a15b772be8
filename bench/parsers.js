import assert from "node:assert/strict";
import { compare, each } from "./harness.js";

/** Times the parsers, and then makes sure that they agree, since one that checked less would look fast. */
export async function compareParsers(work, good, bad, parsers) {
  const entries = Object.entries(parsers);
  await compare(work, good.length, Object.fromEntries(entries.map(([name, parse]) => [name, each(good, parse)])));
  for (const [name, parse] of entries) {
    assert.deepEqual(JSON.parse(JSON.stringify(good.map((input) => parse(input)))), good, name);
    for (const input of bad) assert.throws(() => parse(input), `${name} takes ${JSON.stringify(input)}`);
  }
}
