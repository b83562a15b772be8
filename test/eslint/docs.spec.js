import assert from "node:assert/strict";
import { it } from "node:test";
import newtyped from "newtyped/eslint";
import { errorsIn } from "./support/compile.js";
import { lintSources } from "./support/lint.js";
import { PAGE } from "./support/project.js";

const CONTEXT = `import { NewType, unwrap } from "newtyped";
class Text extends NewType(String, { name: "Text" }) {}
declare function send(): void;
declare function assert(condition: unknown): asserts condition;
`;

it("the page has a wrong and a right line for each rule, and both compile", () => {
  const sections = PAGE.split(/^### /m).slice(1);
  const names = sections.map((section) => section.split("\n")[0]);
  assert.deepEqual(names, Object.keys(newtyped.rules));

  const lines = sections.flatMap((section) => [section.match(/.*\/\/ wrong$/m)[0], section.match(/.*\/\/ right$/m)[0]]);
  const { program, reports } = lintSources(lines.map((line) => CONTEXT + line));
  assert.deepEqual(errorsIn(program), []);
  assert.deepEqual(
    reports.map((found) => [...new Set(found.map(([rule]) => rule))]),
    names.flatMap((name) => [[`newtyped/${name}`], []]),
  );
});
