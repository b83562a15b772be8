// Every rule, on records, lists, tuples and dictionaries.
import assert from "node:assert/strict";
import { it } from "node:test";
import { errorsIn } from "./support/compile.js";
import { lintSources } from "./support/lint.js";

const PRELUDE = `import { dictionary, list, NewType, record, tuple, unwrap, update } from "newtyped";
import * as React from "react";
import { Counts, Entry, Hook, Line, Lines, OpenPrices, OpenRange, Order, Prices, Range, Team, Totals, Upload } from "./models.js";
import { Email, Price, Quantity } from "./types.js";
declare const line: Line, lines: Lines, team: Team, counts: Counts, range: Range, entry: Entry, prices: Prices;
declare const totals: Totals, upload: Upload, hook: Hook, open: OpenRange, order: InstanceType<typeof Order>;
`;

const checking = (parent) =>
  `class A extends ${parent} { constructor(value: any) { super(value); if (value.bad) throw new Error(); } }`;
const noting = (parent, passed) =>
  `class A extends ${parent} { #note; constructor(value: any, note: string) { super(${passed}); this.#note = note; } }`;
const MODELS = ["Line", "Team", "Range", "Prices"];

const cases = {
  "no-identity-comparison": {
    right: [
      "use(line.email.equals(email), line === lines[0]);",
      "record({ from: Email, to: Email }, { validate: ({ from, to }) => from !== to });",
      "list(Email, { validate: (all) => all[0] !== all[1] });",
      "tuple([Email, Email], { validate: ([from, to]) => from !== to });",
      "dictionary(String, Price, { validate: (all) => all.net !== all.gross });",
      "NewType(Range, { validate: ([low, high]) => low !== high });",
      "const differ = (all: readonly Email[]) => all[0] !== all[1]; list(Email, { validate: differ });",
      'import { list as many } from "newtyped"; many(Email, { validate: (all) => all[0] !== all[1] });',
      'import * as n from "newtyped"; n.list(Email, { validate: (all) => all[0] !== all[1] });',
      "update(line, (draft) => { use(draft.email === email.value); });",
    ],
    wrong: [
      "use(line.email === email);",
      "use(team[0] === email);",
      "use(entry[0] === email);",
      "use(prices[email.value] === price);",
      "record({ from: Email }, { validate: ({ from }) => from !== email });",
      "dictionary(String, Price, { validate: (all) => all.net !== price });",
      // A field may have the name of an option.
      "record({ schema: NewType(String, { validate: (text) => { const [a, b] = text.split(',').map(Email.parse); return a !== b; } }) });",
    ],
  },
  "no-truthiness": {
    right: [
      "if (prices[email.value]) use();",
      "if (totals[text]) use();",
      "if (lines.length && line) use();",
      "if (team[0]) use();",
    ],
    wrong: [
      "if (line.quantity) use();",
      "if (range[0]) use();",
      "const [low] = range; if (low) use();",
      "use(counts.filter(Boolean));",
    ],
  },
  "no-identity-lookup": {
    right: [
      "use(team.includes(email), range.indexOf(quantity), open.includes(quantity), order.team.includes(email));",
      "use(team.slice(1).includes(email));",
      "use(prices[email.value], email.value in prices, Object.keys(prices).includes(email.value));",
      "list(Line, { validate: (all) => new Set(all.map((one) => one.email)).size === all.length });",
      "record({ lead: Email, team: Team }, { validate: ({ lead, team }) => [...team].includes(lead) });",
      "tuple([Email, Email], { validate: (all) => new Set(all).size === 2 });",
      "dictionary(String, Price, { validate: (all) => new Set(Object.values(all)).size > 1 });",
    ],
    wrong: [
      "use([...team].includes(email));",
      "use(range.slice(1).includes(quantity));",
      "use(range.filter(() => flag).includes(quantity));",
      "use(Object.values(prices).includes(price));",
      "use(new Set(team).size);",
      "use(new Set(lines.map((one) => one.email)));",
      "use(new Map([[entry[0], entry[1]]]));",
      "list(Email, { validate: (all) => [...all].includes(email) });",
    ],
  },
  "require-sort-comparator": {
    right: [
      "use(team.toSorted(), range.toSorted((a, b) => a.compare(b)));",
      "update(counts, (draft) => { draft.sort((a, b) => a - b); });",
    ],
    wrong: [
      "use(counts.toSorted());",
      "use(range.toSorted());",
      "use(entry.toSorted());",
      "use(order.range.toSorted());",
      "use(open.sort());",
      "use(range.slice().sort());",
      "use(Object.values(prices).sort());",
    ],
  },
  "require-plain-data": {
    right: [
      "structuredClone(unwrap(order)); structuredClone(unwrap(prices)); structuredClone(unwrap(range));",
      "structuredClone(totals);",
      "structuredClone(upload);",
      "use(<p>{Object.keys(prices)}</p>);",
      "React.useEffect(() => {}, [line, team, range, prices]);",
    ],
    wrong: [
      ...["line", "lines", "range", "prices", "hook", "order"].map((model) => `structuredClone(${model});`),
      "use({ queryKey: [entry] });",
      "use(<p>{team}</p>);",
      "use(<p>{order.team.slice(1)}</p>);",
      "use(<p>{entry[0]}</p>);",
      "use({ queryKey: [prices[text]] });",
      "React.useEffect(() => {}, [...range]);",
    ],
  },
  "forward-extra-arguments": {
    right: MODELS.map((parent) => noting(parent, "value, note")),
    wrong: MODELS.map((parent) => noting(parent, "value")),
  },
  "no-constructor-validation": {
    right: [...MODELS, "Order", "list(Email)", "NewType(Line, { name: 'A' })", "NewType(tuple([Email]), {})"].map(
      checking,
    ),
    wrong: ["OpenRange", "OpenPrices", "NewType(Object, { fields: { line: Line }, deep: true })"].map(checking),
  },
};

const all = Object.entries(cases).flatMap(([rule, { right, wrong }]) => [
  ...right.map((code) => ({ rule, code, expected: [] })),
  ...wrong.map((code) => ({ rule, code, expected: [[`newtyped/${rule}`, code]] })),
]);
const { program, reports } = lintSources(all.map(({ code }) => PRELUDE + code));

it("the cases for models compile", () => assert.deepEqual(errorsIn(program), []));

for (const [at, { rule, code, expected }] of all.entries()) {
  it(`${rule} ${expected.length ? "reports" : "passes"} ${code}`, () => assert.deepEqual(reports[at], expected));
}

it("a dictionary indexed by an instance is the compiler's to report", () => {
  const indexed = lintSources([`${PRELUDE}use(prices[email]);`]);
  assert.match(errorsIn(indexed.program).join("\n"), /'Email' cannot be used as an index type/);
  assert.deepEqual(indexed.reports, [[]]);
});
