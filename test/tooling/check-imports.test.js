import { expect, it } from "vitest";
import { problemsIn } from "../../scripts/check-imports.js";

it("passes imports that point to an earlier layer", () => {
  expect(problemsIn({ "data/a.ts": 'import { b } from "../kernel/b.js";', "kernel/b.ts": "" })).toEqual([]);
});

it("finds an import from a later layer or another base, and a file in no layer", () => {
  const sources = {
    "kernel/a.ts": 'import {\n  b,\n} from "../data/b.js";',
    "changeable/array/a.ts": 'export { b } from "../keyed/b.js";',
    "stray.ts": "",
  };
  expect(problemsIn(sources)).toEqual([
    "kernel/a.ts imports data/b.ts, from a later layer",
    "changeable/array/a.ts imports changeable/keyed/b.ts, from another base",
    "stray.ts is in no layer",
  ]);
});

it("finds a cycle, even of types alone", () => {
  const sources = {
    "kernel/a.ts": 'import type { B } from "./b.js";',
    "kernel/b.ts": 'import type { A } from "./a.js";',
  };
  expect(problemsIn(sources)).toEqual(["a cycle: kernel/a.ts -> kernel/b.ts -> kernel/a.ts"]);
});

it("keeps values, models and their entry from all that changes in place", () => {
  for (const from of ["kernel", "parts", "values", "models", "shapes", "plain", "compile"]) {
    for (const to of ["changeable", "drafts", "classes"]) {
      expect(problemsIn({ [`${from}/a.ts`]: `import type { B } from "../${to}/b.js";` })).toHaveLength(1);
      expect(problemsIn({ "models.ts": `export { b } from "./${to}/b.js";` })).toHaveLength(1);
    }
  }
});
