// The tables of docs/performance.md. Each takes the runs of `loadRuns` and returns Markdown, with one number in a cell.

import { markdownTable, round } from "./format.js";

class NotMeasured extends Error {}

function findRow({ version, rows }, work) {
  const row = rows.find((candidate) => candidate.work === work);
  if (!row) throw new NotMeasured(`"${work}" has not been measured on Node ${version}`);
  return row;
}

const PLAIN = "newtyped plain";
const FROZEN = "newtyped deep frozen";
const CONSTRAINTS = "newtyped constraints";
const NEWTYPES = "newtyped newtypes";
const AGGREGATE = "newtyped aggregate";

const ratio = ({ figures }, contender) => `${round(figures[contender] / Object.values(figures)[0])}×`;
const amount = ({ figures, unit }, contender) => `${round(figures[contender])} ${unit}`;
const referenceOf = ({ figures }) => Object.keys(figures)[0];
const nodeOf = ({ version }) => `Node ${version.split(".")[0]}`;

/**
 * A line for each contender, below the reference's time. `labels` has their names in the table. There is a column for
 * each work, and then again for each other Node that has measured the works.
 */
const byContender = (columns, labels) => (runs) => {
  const works = Object.entries(columns);
  const measured = runs.filter((run, i) => i === 0 || run.rows.some(({ work }) => work === works[0][1]));
  const rows = measured.flatMap((run) => works.map(([, work]) => findRow(run, work)));
  const titles = measured.flatMap((run) => works.map(([title]) => [title, nodeOf(run)].filter(Boolean).join(", ")));
  const reference = referenceOf(rows[0]);
  const lines = Object.entries(labels).map(([contender, label]) => [
    label,
    ...rows.map((row) => (contender in row.figures ? ratio(row, contender) : "")),
  ]);
  return markdownTable(["", ...titles], [[reference, ...rows.map((row) => amount(row, reference))], ...lines]);
};

const asNamed = (...names) => Object.fromEntries(names.map((name) => [name, name]));

/** A line for each `[label, work, contender]`, from the first run. `cells` takes the row and the contender. */
const byWork =
  (header, cells, lines) =>
  ([run]) =>
    markdownTable(
      header,
      lines.map(([label, work, contender = "newtyped"]) => [label, ...cells(findRow(run, work), contender)]),
    );

/** A line for each `[label, work, contender]`, with its ratio on each Node that has measured it. */
const byNode = (title, lines) => (runs) => {
  const measured = runs.filter((run, i) => i === 0 || run.rows.some(({ work }) => work === lines[0][1]));
  return markdownTable(
    [title, ...measured.map(nodeOf)],
    lines.map(([label, work, contender]) => [label, ...measured.map((run) => ratio(findRow(run, work), contender))]),
  );
};

const besideReference = (row, contender) => [
  amount(row, referenceOf(row)),
  amount(row, contender),
  ratio(row, contender),
];
const firstAndSecond = (row) => besideReference(row, Object.keys(row.figures)[1]);
const alone = (row, contender) => [amount(row, contender)];

const PUSH = "push and pop under n > 0, 10,000 items";
const RECORD_BYTES = "Bytes of a record of five fields";
const STRING_BYTES = "Memory of a String instance";

const WRITTEN = "The light order, written";

const TABLES = {
  models: byContender(
    { Parsed: "The light order, parsed", "With the rule": "The light order with its rule, parsed" },
    {
      [CONSTRAINTS]: "Constraints as fields",
      [PLAIN]: "The same through `plain`",
      "newtyped compile": "`compile` of the model",
      "newtyped compile plain": "`compile` of `plain`",
      [NEWTYPES]: "Newtypes as fields",
      "newtyped Zod fields": "Zod's schemas as fields",
      [AGGREGATE]: "Newtypes, where all can change",
      ...asNamed("z.compile", "Valibot", "ArkType", "Sury"),
    },
  ),

  edits: byContender(
    { Edited: "One line's edit", "With the rule": "One line's edit, with the rule" },
    {
      [CONSTRAINTS]: "`updateAt`, constraints",
      [NEWTYPES]: "`updateAt`, newtypes",
      "newtyped draft": "`update` by a draft, newtypes",
      [AGGREGATE]: "`transaction`, where all can change",
    },
  ),

  writing: byNode("Beside `JSON.stringify` of plain data", [
    ["`jsonOf`", WRITTEN, "newtyped jsonOf"],
    ["`unwrap`", WRITTEN, "newtyped unwrap"],
    ["`equals`", "The light order, compared", "newtyped equals"],
    ["`JSON.stringify`", WRITTEN, "newtyped JSON.stringify"],
    ["`JSON.stringify` of `jsonOf`", WRITTEN, "newtyped JSON.stringify of jsonOf"],
    ["`JSON.stringify`, with constraints as fields", WRITTEN, "newtyped JSON.stringify, constraints"],
    ["Sury's writer, on plain data", WRITTEN, "Sury"],
  ]),

  primitives: byContender(
    { Make: "Make an Email", "`replace`": "replace, checked again", Refuse: "safeParse of a bad value" },
    { newtyped: "An instance", [PLAIN]: "`plain`", ...asNamed("hand-written class", "Zod", "Valibot", "ArkType") },
  ),

  changes: byWork(["Work; the other way to do it", "The other way", "newtyped", "Ratio"], besideReference, [
    ["Read a model's field; plain data", "A field read", FROZEN],
    ["Read a field that can change; plain data", "A field read"],
    ["Read such an item by index; plain data", "Indexed reads, per item"],
    ["The same by `for…of`", "for…of, per item"],
    ["Write a field; Zod on that field", "A field write"],
    ["`push` and `pop` on 10,000 instances; ArkType on the list", PUSH],
    ["Edit one line in 1,000 orders; Immer, then Zod on that order", "Edit one line in 1,000 orders"],
    ["`add` on a number; a hand-written class", "add on a number"],
    ["`plus` on a Decimal with `mutators: []`; the bare check", "Decimal plus, checked"],
    ["The same without `mutators`", "Decimal plus, checked", "newtyped without mutators"],
  ]),

  growth: byWork(["Work; the two sizes", "Small", "Large", "Ratio"], firstAndSecond, [
    ["`updateAt` beside the lines; 20 and 20,000 lines", "Growth of updateAt beside the lines"],
    ["Parsing a model; 100,000 and 1,000,000 records", "Growth of parsing models, per record"],
    ["The same in Zod", "The same parsing in Zod, per record"],
    ["A nested edit in place; 1,000 and 100,000 siblings", "Growth of a nested edit, under a record's rule"],
    ["`push` and `pop`; 10,000 and 100,000 items", "Growth of push and pop"],
    ["Parsing shared data, per item; 1,000 and 10,000 items", "Growth of taking in shared data, per item"],
  ]),

  memory: byWork(["Value", "Retains"], alone, [
    ["A String instance", STRING_BYTES],
    ["A hand-written class around a string", STRING_BYTES, "hand-written class"],
    ["A model of five constraints", RECORD_BYTES, CONSTRAINTS],
    ["The same from Zod", RECORD_BYTES, "Zod"],
    ["A model of five newtypes", RECORD_BYTES, FROZEN],
    ["The same, if it can change", RECORD_BYTES],
  ]),

  size: byWork(["Program", "Minified and gzipped"], alone, [
    ["One named `string`", "Size of string"],
    ["One String type from `newtyped/primitives`", "Size of primitives"],
    ["A model with constraints, `update` and `updateAt`", "Size of model"],
    ["The same with `fromForm` and `issuesByField`", "Size of form"],
    ["The README's first program", "Size of readme"],
    ["`NewType` from `newtyped`", "Size of newType"],
    ["Every export of `newtyped`", "Size of everything"],
    ["One string schema from Zod", "Size of everything", "Zod, one string schema"],
  ]),

  importing: byNode("Importing in Node, beside Zod", [
    ["`newtyped`", "Importing", "newtyped"],
    ["`newtyped/models`", "Importing", "newtyped/models"],
  ]),

  tools: byWork(["Work; beside", "That", "newtyped", "Ratio"], besideReference, [
    ["Type-check 50 models, TypeScript 7; Zod", "Type-check 50 models, TypeScript 7"],
    ["The same, TypeScript 5.9", "Type-check 50 models, TypeScript 5.9"],
    ["ESLint with the plugin, 200 files; without it", "Lint 200 files"],
  ]),
};

/** Fills each `<!-- table:NAME -->` of a page. A table that lacks a row stays as it is, and is named in `skipped`. */
export function fillTables(page, runs) {
  const skipped = [];
  const text = page.replace(/<!-- table:(\S+) -->[\s\S]*?<!-- \/table -->/g, (old, name) => {
    if (!Object.hasOwn(TABLES, name)) throw new Error(`There is no table "${name}".`);
    try {
      return `<!-- table:${name} -->\n\n${TABLES[name](runs)}\n\n<!-- /table -->`;
    } catch (error) {
      if (!(error instanceof NotMeasured)) throw error;
      skipped.push(`${name}: ${error.message}`);
      return old;
    }
  });
  return { text, skipped };
}
