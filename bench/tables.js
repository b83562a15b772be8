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
const LABELS = {
  newtyped: "newtyped, an instance",
  [PLAIN]: "newtyped, `plain`",
  "newtyped model": "newtyped, a model",
  "newtyped aggregate": "newtyped, an aggregate",
  "newtyped compile": "`compile` of the model",
  "newtyped compile plain": "`compile` of `plain`",
};

const ratio = ({ figures }, contender) => `${round(figures[contender] / Object.values(figures)[0])}×`;
const amount = ({ figures, unit }, contender) => `${round(figures[contender])} ${unit}`;
const referenceOf = ({ figures }) => Object.keys(figures)[0];
const nodeOf = ({ version }) => `Node ${version.split(".")[0]}`;

/** A column for each work and a line for each contender, below the reference's time. One table for each Node. */
const byContender = (columns, contenders) => (runs) => {
  const works = Object.values(columns);
  const measured = runs.filter((run, i) => i === 0 || run.rows.some(({ work }) => work === works[0]));
  const tables = measured.map((run) => {
    const rows = works.map((work) => findRow(run, work));
    const reference = referenceOf(rows[0]);
    const lines = contenders.map((contender) => [
      LABELS[contender] ?? contender,
      ...rows.map((row) => (contender in row.figures ? ratio(row, contender) : "")),
    ]);
    const times = [reference, ...rows.map((row) => amount(row, reference))];
    return markdownTable([nodeOf(run), ...Object.keys(columns)], [times, ...lines]);
  });
  return tables.join("\n\n");
};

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

const stacked =
  (...tables) =>
  (runs) =>
    tables.map((table) => table(runs)).join("\n\n");

const PUSH = "push and pop under n > 0, 10,000 items";
const RECORD_BYTES = "Bytes of a record of five fields";
const STRING_BYTES = "Memory of a String instance";

const MODEL = "newtyped model";
const AGGREGATE = "newtyped aggregate";

const TABLES = {
  models: byContender(
    { "The light order": "The light order, parsed", "With the rule": "The light order with its rule, parsed" },
    [MODEL, PLAIN, AGGREGATE, "newtyped compile", "newtyped compile plain", "z.compile", "Valibot", "ArkType"],
  ),

  edits: byNode("Edit, and the other way to do it", [
    ["`update` of one field of a model; a spread, then Zod", "update of one field", MODEL],
    ["The same with the rule", "update of one field, with the rule", MODEL],
    ["The same on the aggregate", "update of one field, with the rule", AGGREGATE],
    [
      "One line by `update` on the model with the rule; Immer, then Zod",
      "One line's edit in the light order",
      "newtyped update",
    ],
    ["One line by `transaction` on the aggregate", "One line's edit in the light order", "newtyped transaction"],
    ["`update` of one field at 20,000 lines; at 20", "Growth of update on a model", "20,000 lines"],
  ]),

  primitives: byContender(
    { "Make an Email": "Make an Email", "`replace`": "replace, checked again", Refuse: "safeParse of a bad value" },
    ["newtyped", PLAIN, "hand-written class", "Zod", "Valibot", "ArkType", "Effect"],
  ),

  records: byContender(
    {
      "Five fields": "A record of five fields",
      "An order": "An order of 20 lines",
      "An order with a rule": "An order with a rule on the whole",
    },
    ["newtyped", PLAIN, "Valibot", "ArkType"],
  ),

  reads: byWork(["Read", "Plain data", "newtyped", "Ratio"], besideReference, [
    ["A field", "A field read"],
    ["A field of a model", "A field read", FROZEN],
    ["An item by index", "Indexed reads, per item"],
    ["An item of a model by index", "Indexed reads of a deep, frozen array, per item"],
    ["An item by `for…of`", "for…of, per item"],
    ["An item by `reduce`", "reduce, per item"],
    ["An item by `indexOf`", "indexOf, per item"],
    ["A record by `JSON.stringify`", "JSON.stringify, per record"],
  ]),

  changes: byWork(["Work, and the other way to do it", "The other way", "newtyped", "Ratio"], besideReference, [
    ["`push` and `pop` on 10,000 instances; ArkType on the list", PUSH],
    ["The same on `plain` items", PUSH, PLAIN],
    ["One line's edit in 1,000 orders; Immer, then Zod on that order", "Edit one line in 1,000 orders"],
    ["An index write under `validate`, 10,000 items; the rule alone", "Index write under validate, 10,000 items"],
    ["A field write; Zod on that field", "A field write"],
    ["`add` on a number; a hand-written class", "add on a number"],
    ["`plus` on a Decimal with `mutators: []`; the bare check", "Decimal plus, checked"],
    ["The same without `mutators`", "Decimal plus, checked", "newtyped without mutators"],
  ]),

  growth: stacked(
    byWork(["One nested change", "1,000 siblings", "100,000 siblings", "Ratio"], firstAndSecond, [
      ["An edit", "Growth of a nested edit, under a record's rule"],
      ["`push` and `pop`", "Growth of nested push and pop, under a record's rule"],
    ]),
    byWork(["One flat change", "10,000 items", "100,000 items", "Ratio"], firstAndSecond, [
      ["`push` and `pop`", "Growth of push and pop"],
      ["An index write", "Growth of an index write"],
      ["`set` on a Map", "Growth of Map set"],
      ["`add` and `delete` on a Set", "Growth of Set add and delete"],
      ["The same on a plain Set", "The same on a plain Set"],
    ]),
    byWork(["Shared data, per item", "1,000 items", "10,000 items", "Ratio"], firstAndSecond, [
      ["`parse`", "Growth of taking in shared data, per item"],
      ["`parse` with `deep`", "Growth of deeply taking in shared data, per item"],
      ["`equals`", "Growth of comparing shared data, per item"],
      ["`unwrap`", "Growth of unwrapping shared data, per item"],
      ["`transaction`", "Growth of copying shared data, per item"],
    ]),
    byWork(["Parsing, per record", "100,000 records", "1,000,000 records", "Ratio"], firstAndSecond, [
      ["Models", "Growth of parsing models, per record"],
      ["Records that can change", "Growth of parsing, per record"],
      ["`plain`", "Growth of plain parsing, per record"],
      ["Zod", "The same parsing in Zod, per record"],
    ]),
  ),

  memory: byWork(["Value", "Retains"], alone, [
    ["A String instance", STRING_BYTES],
    ["A hand-written class around a string", STRING_BYTES, "hand-written class"],
    ["A record of five instances", RECORD_BYTES],
    ["The same as a model", RECORD_BYTES, FROZEN],
    ["The same through `plain`", RECORD_BYTES, PLAIN],
    ["The same from Zod", RECORD_BYTES, "Zod"],
  ]),

  size: byWork(["Program", "Minified and gzipped"], alone, [
    ["One String type from `newtyped/primitives`", "Size of one String type from newtyped/primitives"],
    ["The program in [Models](models.md)", "Size of a model"],
    ["`NewType` from `newtyped`", "Size of NewType from the main entry"],
    ["The README's first program", "Size of the README's first program"],
    ["The program in the [guide](guide.md)", "Size of the guide's program"],
    ["Every export of `newtyped`", "Minified and gzipped"],
    ["One string schema from Zod", "Minified and gzipped", "Zod, one string schema"],
  ]),

  tools: stacked(
    byWork(
      ["Type-checking", "Zod", "newtyped", "Ratio"],
      besideReference,
      ["200 types", "50 records with shapes", "50 models"].flatMap((program) =>
        ["7", "5.9"].map((version) => [
          `${program}, TypeScript ${version}`,
          `Type-check ${program}, TypeScript ${version}`,
        ]),
      ),
    ),
    byWork(["ESLint", "Type-checked preset", "With the plugin", "Ratio"], besideReference, [
      ["200 files", "Lint 200 files"],
    ]),
  ),

  bystanders: byWork(["Unrelated code", "Before import", "After use", "Ratio"], firstAndSecond, [
    ["Strings", "Unrelated string code"],
    ["Numbers", "Unrelated number code"],
    ["Arrays", "Unrelated array code"],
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
