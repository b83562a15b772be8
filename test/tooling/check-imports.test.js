import { expect, it } from "vitest";
import { problemsIn } from "../../scripts/check-imports.js";

it("passes imports that point to an earlier layer", () => {
  expect(problemsIn({ "data/a.ts": 'import { b } from "../core/b.js";', "core/b.ts": "" })).toEqual([]);
});

it("finds an import from a later layer or another base, and a file in no layer", () => {
  const sources = {
    "core/a.ts": 'import {\n  b,\n} from "../data/b.js";',
    "bases/array/a.ts": 'export { b } from "../date/b.js";',
    "stray.ts": "",
  };
  expect(problemsIn(sources)).toEqual([
    "core/a.ts imports data/b.ts, from a later layer",
    "bases/array/a.ts imports bases/date/b.ts, from another base",
    "stray.ts is in no layer",
  ]);
});

it("finds a cycle, even of types alone", () => {
  const sources = { "core/a.ts": 'import type { B } from "./b.js";', "core/b.ts": 'import type { A } from "./a.js";' };
  expect(problemsIn(sources)).toEqual(["a cycle: core/a.ts -> core/b.ts -> core/a.ts"]);
});
