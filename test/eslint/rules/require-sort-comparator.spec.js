import { testRule } from "../support/test-rule.js";

/** `§` marks where the suggestion adds the comparator. */
const sorted = (code, comparator = "(a, b) => a.value - b.value") => [
  code.replace("§", ""),
  "asText",
  { suggest: { ascending: code.replace("§", comparator) } },
];

testRule("require-sort-comparator", {
  valid: [
    "counts.sort((a, b) => a.compare(b)); quantities.toSorted((a, b) => b.compare(a));",
    "list.sort(); emails.toSorted(); [field].sort(); [quantity.value].sort();",
    "declare const table: { sort(): void; [row: number]: Quantity }; table.sort();",
    "class Ranks extends NewType(Array, { items: Quantity }) { override sort() { return this; } } new Ranks([]).sort();",
  ],
  invalid: [
    sorted("counts.sort(§);"),
    sorted("counts.toSorted(§);"),
    sorted("quantities.sort(§);"),
    sorted("quantities.toSorted(§);"),
    sorted("[level].sort(§);"),
    sorted("[quantity, price].sort(§);"),
    sorted("[id].sort(§);", "(a, b) => Number(a.value - b.value)"),
    sorted("(all?: readonly Quantity[]) => all?.toSorted(§);"),
    sorted("function rank<T extends Quantity>(all: T[]) { return all.sort(§); }"),
    ["counts.sort(undefined);", "asText", { suggest: { ascending: "counts.sort((a, b) => a.value - b.value);" } }],
    ["[quantity, 1].sort();", "asText", { data: { name: "Quantity", method: "sort" } }],
    ["[quantity, id].sort();", "asText"],
  ],
});
