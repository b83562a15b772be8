// Parsing and editing the light order, in the forms that keep every rule: a model, and a `deep` aggregate.
import assert from "node:assert/strict";

import { produce } from "immer";
import { compile, plain, transaction, update } from "newtyped";
import * as v from "valibot";
import * as z from "zod";
import { compare, compareSizes, each, QUICK, warmOtherTypes } from "../harness.js";
import * as light from "../models/light-order.js";
import { compareParsers } from "../parsers.js";

const { Aggregate, Model, RuledModel, zodOrder, zodRuledOrder } = light;

warmOtherTypes();

const inputs = light.orders(256);

function parsersFor(Order, zod, valibot, ark) {
  const [plainOrder, compiled, compiledPlain] = [plain(Order), compile(Order), compile(plain(Order))];
  const compiledZod = z.compile(zod);
  return {
    Zod: (input) => zod.parse(input),
    "newtyped model": (input) => Order.parse(input),
    "newtyped plain": (input) => plainOrder.parse(input),
    "newtyped compile": (input) => compiled.parse(input),
    "newtyped compile plain": (input) => compiledPlain.parse(input),
    "z.compile": (input) => compiledZod.parse(input),
    Valibot: (input) => v.parse(valibot, input),
    ArkType: (input) => ark.assert(input),
  };
}

await compareParsers(
  "The light order, parsed",
  inputs,
  light.badOrders,
  parsersFor(Model, zodOrder, light.valibotOrder, light.arkOrder),
);
await compareParsers("The light order with its rule, parsed", inputs, [...light.badOrders, light.orderOverCap], {
  ...parsersFor(RuledModel, zodRuledOrder, light.valibotRuledOrder, light.arkRuledOrder),
  "newtyped aggregate": (input) => Aggregate.parse(input),
});

const parsedBy = (rule) => inputs.map((input) => rule.parse(input));

/** Each contender is the rule that makes its values, and an edit of one. `expected` is that edit on plain data. */
async function compareEdits(work, expected, contenders) {
  const entries = Object.entries(contenders);
  const loops = entries.map(([name, [rule, edit]]) => [name, each(parsedBy(rule), edit)]);
  await compare(work, inputs.length, Object.fromEntries(loops));
  for (const [name, [rule, edit]] of entries) {
    assert.deepEqual(JSON.parse(JSON.stringify(parsedBy(rule).map(edit))), inputs.map(expected), name);
  }
}

const withNote = (order) => ({ ...order, note: "leave it" });
const updateNote = (order) => update(order, { note: "leave it" });
await compareEdits("update of one field", withNote, {
  "a spread, then Zod": [zodOrder, (order) => zodOrder.parse(withNote(order))],
  "newtyped model": [Model, updateNote],
});
await compareEdits("update of one field, with the rule", withNote, {
  "a spread, then Zod": [zodRuledOrder, (order) => zodRuledOrder.parse(withNote(order))],
  "newtyped model": [RuledModel, updateNote],
  "newtyped aggregate": [Aggregate, updateNote],
});

/** Gives another quantity each time, so that a transaction on the same order always has something to write. */
function editLine(draft) {
  draft.lines[7].qty = (draft.lines[7].qty % 9) + 1;
}
await compareEdits("One line's edit in the light order", (order) => produce(structuredClone(order), editLine), {
  "Immer, then Zod": [zodRuledOrder, (order) => zodRuledOrder.parse(produce(order, editLine))],
  "newtyped transaction": [Aggregate, (order) => transaction(order, editLine)],
  "newtyped update": [RuledModel, (order) => update(order, editLine)],
});

const withLines = (count) => each(Array(256).fill(Model.parse(light.orders(1, count)[0])), updateNote);
await compareSizes("Growth of update on a model", 256, {
  "20 lines": withLines(20),
  "20,000 lines": withLines(QUICK ? 200 : 20_000),
});
