// The light order: `{ id, note?, pay: card | bank, lines: 20 × { sku, qty } }`. Each text must not be empty and each
// quantity must be above 0. Checks this light hide none of a library's own cost. Its rule sums the quantities.
import { type } from "arktype";
import { list, NewType, oneOf, optional, record } from "newtyped";
import * as v from "valibot";
import * as z from "zod";

const CAP = 1e6;

const textType = (name) => NewType(String, { name, validate: (text) => text.length > 0 });
const [Id, Note, Last4, Iban, Sku] = ["Id", "Note", "Last4", "Iban", "Sku"].map(textType);
class Qty extends NewType(Number, { name: "Qty", validate: (n) => n > 0 }) {}

function isUnderCap({ lines }) {
  let sum = 0;
  for (const line of lines) sum += line.qty.value;
  return sum <= CAP;
}

/** The order's fields, from the given makers of records and lists. */
function fieldsFrom(recordOf, listOf) {
  class Card extends recordOf({ kind: "card", last4: Last4 }) {}
  class Bank extends recordOf({ kind: "bank", iban: Iban }) {}
  class Line extends recordOf({ sku: Sku, qty: Qty }) {}
  return { id: Id, note: optional(Note), pay: oneOf(Card, Bank), lines: listOf(Line) };
}

const modelFields = fieldsFrom(record, list);
export class Model extends record(modelFields) {}
export class RuledModel extends record(modelFields, { validate: isUnderCap }) {}

const changeableFields = fieldsFrom(
  (fields) => NewType(Object, { fields }),
  (items) => NewType(Array, { items }),
);
/** Every part of it can change. */
export class Aggregate extends NewType(Object, { fields: changeableFields, deep: true, validate: isUnderCap }) {}

function isPlainUnderCap({ lines }) {
  let sum = 0;
  for (const line of lines) sum += line.qty;
  return sum <= CAP;
}

const zodText = z.string().min(1);
export const zodOrder = z.object({
  id: zodText,
  note: zodText.optional(),
  pay: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("card"), last4: zodText }),
    z.object({ kind: z.literal("bank"), iban: zodText }),
  ]),
  lines: z.array(z.object({ sku: zodText, qty: z.number().positive() })),
});
export const zodRuledOrder = zodOrder.refine(isPlainUnderCap);

const valibotText = v.pipe(v.string(), v.minLength(1));
export const valibotOrder = v.object({
  id: valibotText,
  note: v.optional(valibotText),
  pay: v.variant("kind", [
    v.object({ kind: v.literal("card"), last4: valibotText }),
    v.object({ kind: v.literal("bank"), iban: valibotText }),
  ]),
  lines: v.array(v.object({ sku: valibotText, qty: v.pipe(v.number(), v.gtValue(0)) })),
});
export const valibotRuledOrder = v.pipe(valibotOrder, v.check(isPlainUnderCap));

export const arkOrder = type({
  id: "string > 0",
  "note?": "string > 0",
  pay: type({ kind: "'card'", last4: "string > 0" }).or({ kind: "'bank'", iban: "string > 0" }),
  lines: type({ sku: "string > 0", qty: "number > 0" }).array(),
});
export const arkRuledOrder = arkOrder.narrow(isPlainUnderCap);

/** Through JSON, as a request body comes. */
export function orders(count, lineCount = 20) {
  const made = Array.from({ length: count }, (_, i) => ({
    id: `order-${i}`,
    ...(i % 3 === 0 && { note: "ring twice" }),
    pay: i % 2 ? { kind: "card", last4: "4242" } : { kind: "bank", iban: "NO9386011117947" },
    lines: Array.from({ length: lineCount }, (_, n) => ({ sku: `ABC-${i + n}`, qty: ((i + n) % 5) + 1 })),
  }));
  return JSON.parse(JSON.stringify(made));
}

const orderWith = (fault) => ({ ...orders(1)[0], ...fault });

/** One for each check. */
export const badOrders = [
  { id: "" },
  { note: "" },
  { pay: { kind: "cash" } },
  { pay: { kind: "card", last4: "" } },
  { pay: { kind: "bank", iban: "" } },
  { lines: [{ sku: "", qty: 1 }] },
  { lines: [{ sku: "a", qty: 0 }] },
].map(orderWith);

export const orderOverCap = orderWith({ lines: [{ sku: "a", qty: CAP + 1 }] });
