// Parsing the light order, and what follows parsing: editing, comparing and writing it.
import assert from "node:assert/strict";

import { produce } from "immer";
import * as newtyped from "newtyped";
import * as S from "sury-11";
import * as v from "valibot";
import * as z from "zod";
import { compare, compareSizes, each, QUICK, warmOtherTypes } from "../harness.js";
import * as light from "../models/light-order.js";
import { compareParsers } from "../parsers.js";

const { compile, jsonOf, plain, transaction, unwrap, update, updateAt } = newtyped;
const { Aggregate, ofConstraints, ofNewtypes, ofZodFields, zodOrder, zodRuledOrder } = light;

warmOtherTypes();

const inputs = light.orders(256);

/** `model` is the name of the model in each of the three sets. */
function parsersFor(model, zod, valibot, ark, sury) {
  const Order = ofConstraints?.[model];
  const rules = {
    Zod: zod,
    "newtyped constraints": Order,
    "newtyped newtypes": ofNewtypes[model],
    "newtyped Zod fields": ofZodFields[model],
    "newtyped plain": Order && plain(Order),
    "newtyped compile": Order && compile(Order),
    "newtyped compile plain": Order && compile(plain(Order)),
    "newtyped plain newtypes": plain(ofNewtypes[model]),
    "newtyped compile newtypes": compile(ofNewtypes[model]),
    "z.compile": z.compile(zod),
  };
  // Compiled apart, so that each call has one target.
  const parserOf = (rule, name) =>
    new Function("rule", `return (input) => rule.parse(input); // ${name} ${model}`)(rule);
  return {
    ...Object.fromEntries(
      Object.entries(rules).flatMap(([name, rule]) => (rule ? [[name, parserOf(rule, name)]] : [])),
    ),
    Valibot: (input) => v.parse(valibot, input),
    ArkType: (input) => ark.assert(input),
    Sury: S.parseOrThrow(sury),
  };
}

await compareParsers(
  "The light order, parsed",
  inputs,
  light.badOrders,
  parsersFor("Order", zodOrder, light.valibotOrder, light.arkOrder, light.suryOrder),
);
await compareParsers("The light order with its rule, parsed", inputs, [...light.badOrders, light.orderOverCap], {
  ...parsersFor("RuledOrder", zodRuledOrder, light.valibotRuledOrder, light.arkRuledOrder, light.suryRuledOrder),
  "newtyped aggregate": (input) => Aggregate.parse(input),
});

const parsedBy = (rule) => inputs.map((input) => rule.parse(input));

/** Each contender is the rule that makes its values, and a function of one. `expected` is that function on plain data. */
async function compareOnValues(work, expected, contenders) {
  const entries = Object.entries(contenders).filter(([, contender]) => contender);
  const loops = entries.map(([name, [rule, operate]]) => [name, each(parsedBy(rule), operate)]);
  await compare(work, inputs.length, Object.fromEntries(loops));
  for (const [name, [rule, operate]] of entries) {
    const results = parsedBy(rule).map((value) => operate(value));
    const asData = (result) => JSON.parse(typeof result === "string" ? result : JSON.stringify(result));
    assert.deepEqual(results.map(asData), inputs.map(expected), name);
  }
}

const withNote = (order) => ({ ...order, note: "leave it" });
const updateNote = (order) => update(order, { note: "leave it" });
await compareOnValues("update of one field", withNote, {
  "a spread, then Zod": [zodOrder, (order) => zodOrder.parse(withNote(order))],
  "newtyped newtypes": [ofNewtypes.Order, updateNote],
});
await compareOnValues("update of one field, with the rule", withNote, {
  "a spread, then Zod": [zodRuledOrder, (order) => zodRuledOrder.parse(withNote(order))],
  "newtyped constraints": ofConstraints && [ofConstraints.RuledOrder, updateNote],
  "newtyped newtypes": [ofNewtypes.RuledOrder, updateNote],
  "newtyped aggregate": [Aggregate, updateNote],
});

/** Gives another quantity each time, so that a transaction on the same order always has something to write. */
const nextQty = (qty) => (qty % 9) + 1;
function editLine(draft) {
  draft.lines[7].qty = nextQty(draft.lines[7].qty);
}
const PATH = ["lines", 7, "qty"];
const updateQty = (order) => updateAt(order, PATH, nextQty);
const updateQtyValue = (order) => updateAt(order, PATH, (qty) => nextQty(qty.value));
const withLineEdited = (order) => produce(structuredClone(order), editLine);
await compareOnValues("One line's edit", withLineEdited, {
  "Immer, then Zod": [zodOrder, (order) => zodOrder.parse(produce(order, editLine))],
  "newtyped constraints": updateAt && [ofConstraints.Order, updateQty],
  "newtyped newtypes": updateAt && [ofNewtypes.Order, updateQtyValue],
  "newtyped draft": [ofNewtypes.Order, (order) => update(order, editLine)],
});
await compareOnValues("One line's edit, with the rule", withLineEdited, {
  "Immer, then Zod": [zodRuledOrder, (order) => zodRuledOrder.parse(produce(order, editLine))],
  "newtyped constraints": updateAt && [ofConstraints.RuledOrder, updateQty],
  "newtyped newtypes": updateAt && [ofNewtypes.RuledOrder, updateQtyValue],
  "newtyped draft": [ofNewtypes.RuledOrder, (order) => update(order, editLine)],
  "newtyped aggregate": [Aggregate, (order) => transaction(order, editLine)],
});

const stringify = (value) => JSON.stringify(value);
await compareOnValues("The light order, written", (order) => order, {
  "JSON.stringify of plain data": [zodOrder, stringify],
  "newtyped jsonOf": [ofNewtypes.Order, jsonOf],
  "newtyped unwrap": [ofNewtypes.Order, unwrap],
  "newtyped JSON.stringify": [ofNewtypes.Order, stringify],
  "newtyped JSON.stringify of jsonOf": [ofNewtypes.Order, (order) => JSON.stringify(jsonOf(order))],
  "newtyped JSON.stringify, constraints": ofConstraints && [ofConstraints.Order, stringify],
  Sury: [zodOrder, S.encodeOrThrow(light.suryOrder, S.jsonString)],
});

// Parsed twice, so that the two share no part.
const twins = parsedBy(ofNewtypes.Order).map((order, at) => [order, ofNewtypes.Order.parse(inputs[at])]);
await compare("The light order, compared", inputs.length, {
  "JSON.stringify of plain data": each(parsedBy(zodOrder), stringify),
  "newtyped equals": each(twins, ([one, other]) => one.equals(other)),
});
assert.ok(twins.every(([one, other], at) => one.equals(other) && !one.equals(twins.at(at - 1)[0])));

const withLines = (count, edit) => each(Array(256).fill(ofNewtypes.Order.parse(light.orders(1, count)[0])), edit);
const atBothSizes = (edit) => ({
  "20 lines": withLines(20, edit),
  "20,000 lines": withLines(QUICK ? 200 : 20_000, edit),
});
await compareSizes("Growth of update on a model", 256, atBothSizes(updateNote));
if (updateAt) {
  await compareSizes(
    "Growth of updateAt beside the lines",
    256,
    atBothSizes((order) => updateAt(order, ["pay", "iban"], "NO1")),
  );
}
