// The rules in a file that imports from "newtyped/models", and in the arguments of `updateAt`.
import assert from "node:assert/strict";
import { it } from "node:test";
import { errorsIn } from "./support/compile.js";
import { lintSources } from "./support/lint.js";
import { testRule } from "./support/test-rule.js";

const PRELUDE = `import { list, NewType, record, unwrap, update, updateAt } from "newtyped/models";
import { Counts, Line, Lines, Prices, Range, Team } from "./models.js";
import { Email } from "./types.js";
declare const line: Line, lines: Lines, team: Team, counts: Counts, prices: Prices;
`;

const checking = (parent) =>
  `class A extends ${parent} { constructor(value: any) { super(value); if (value.bad) throw new Error(); } }`;
const noting = (passed) =>
  `class A extends NewType(Line, {}) { #note; constructor(value: any, note: string) { super(${passed}); this.#note = note; } }`;

const cases = {
  "no-identity-comparison": {
    right: [
      "record({ from: Email, to: Email }, { validate: ({ from, to }) => from !== to });",
      "NewType(Range, { validate: ([low, high]) => low !== high });",
      'import * as n from "newtyped/models"; n.NewType(Team, { validate: (all) => all[0] !== all[1] });',
      "update(line, { email, quantity });",
      'updateAt(line, ["email"], email);',
      'updateAt(line, ["email"], (old) => (old.equals(email) ? old : email));',
    ],
    wrong: [
      "NewType(Line, { validate: (value) => value.email !== email });",
      "update(line, { quantity: line.email === email ? 1 : 2 });",
      'updateAt(line, ["quantity"], line.email === email ? 1 : 2);',
      'updateAt(lines, [0, "email"], (old) => (old === email ? old : email));',
    ],
  },
  "no-truthiness": {
    right: ["updateAt(prices, [email.value], (old) => (old ? old : price));"],
    wrong: ['updateAt(line, ["quantity"], (old) => (old ? old : 1));'],
  },
  "no-identity-lookup": {
    right: ['updateAt(record({ team: Team }).parse(1), ["team"], (old) => (old.includes(email) ? old : [email]));'],
    wrong: ['updateAt(record({ team: Team }).parse(1), ["team"], (old) => [...new Set(old)]);'],
  },
  "require-sort-comparator": {
    right: [
      'updateAt(record({ counts: Counts }).parse(1), ["counts"], (old) => old.toSorted((a, b) => a.compare(b)));',
    ],
    wrong: ['updateAt(record({ counts: Counts }).parse(1), ["counts"], (old) => old.toSorted());'],
  },
  "require-plain-data": {
    right: ['structuredClone(unwrap(updateAt(line, ["quantity"], quantity)));'],
    wrong: ["structuredClone(update(line, { quantity }));", 'structuredClone(updateAt(line, ["quantity"], quantity));'],
  },
  "forward-extra-arguments": { right: [noting("value, note")], wrong: [noting("value")] },
  "no-constructor-validation": {
    right: ["NewType(Line, {})", "NewType(Date, { frozen: true })", "list(Email)"].map(checking),
    wrong: [],
  },
};

const all = Object.entries(cases).flatMap(([rule, { right, wrong }]) => [
  ...right.map((code) => ({ rule, code, expected: [] })),
  ...wrong.map((code) => ({ rule, code, expected: [[`newtyped/${rule}`, code]] })),
]);
const { program, reports } = lintSources(all.map(({ code }) => PRELUDE + code));

it("the cases for newtyped/models compile", () => assert.deepEqual(errorsIn(program), []));

for (const [at, { rule, code, expected }] of all.entries()) {
  it(`${rule} ${expected.length ? "reports" : "passes"} ${code}`, () => assert.deepEqual(reports[at], expected));
}

/** A case in which the suggestion to call `unwrap` turns the first imports into the second. */
const importing = (before, after) => [
  `${before} postMessage(user);`,
  "cloned",
  { imports: "", suggest: { useUnwrap: `${after} postMessage(unwrap(user));` } },
];

testRule("require-plain-data", {
  valid: [],
  invalid: [
    importing('import { unwrap } from "newtyped/models";', 'import { unwrap } from "newtyped/models";'),
    importing('import { record } from "newtyped/models";', 'import { record, unwrap } from "newtyped/models";'),
    importing(
      'import type { Rule } from "newtyped/models";',
      'import { unwrap } from "newtyped/models";\nimport type { Rule } from "newtyped/models";',
    ),
    importing(
      'import * as n from "newtyped/models";',
      'import { unwrap } from "newtyped/models";\nimport * as n from "newtyped/models";',
    ),
    // That entry has no `unwrap`.
    importing(
      'import { NewType } from "newtyped/primitives";',
      'import { unwrap } from "newtyped";\nimport { NewType } from "newtyped/primitives";',
    ),
  ],
});
