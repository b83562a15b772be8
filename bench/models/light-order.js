// The light order: `{ id, note?, pay: card | bank, lines: 20 × { sku, qty } }`. Each text must not be empty and each
// quantity must be above 0. Checks this light hide none of a library's own cost. Its rule sums the quantities.
import { type } from "arktype";
// A namespace import, so that a build without constraints can be measured too.
import * as newtyped from "newtyped";
import * as S from "sury-11";
import * as v from "valibot";
import * as z from "zod";

const { list, NewType, number, oneOf, optional, record, string } = newtyped;

const CAP = 1e6;

function isUnderCap({ lines }) {
  let sum = 0;
  for (const line of lines) sum += line.qty.value;
  return sum <= CAP;
}

function isPlainUnderCap({ lines }) {
  let sum = 0;
  for (const line of lines) sum += line.qty;
  return sum <= CAP;
}

/** The order's fields. `text` makes the rule for a text of some name, and `qty` is that for a quantity. */
function fieldsFrom(text, qty, recordOf = record, listOf = list) {
  class Card extends recordOf({ kind: "card", last4: text("Last4") }) {}
  class Bank extends recordOf({ kind: "bank", iban: text("Iban") }) {}
  class Line extends recordOf({ sku: text("Sku"), qty }) {}
  return { id: text("Id"), note: optional(text("Note")), pay: oneOf(Card, Bank), lines: listOf(Line) };
}

/** The order as a model, without and with its rule. */
function modelsOf(fields, validate) {
  return { Order: class extends record(fields) {}, RuledOrder: class extends record(fields, { validate }) {} };
}

const newtypeOf = (Base, options) => class extends NewType(Base, options) {};

/** Its fields are constraints. Undefined on a build that has none. */
export const ofConstraints =
  string &&
  modelsOf(
    fieldsFrom((name) => string({ name, minLength: 1 }), number({ exclusiveMinimum: 0 })),
    isPlainUnderCap,
  );

/** Its fields are newtypes. Their `schema` is a constraint; on a build that has none, they have `validate`. */
const textType = (name) =>
  newtypeOf(
    String,
    string ? { name, schema: string({ minLength: 1 }) } : { name, validate: (text) => text.length > 0 },
  );
const Qty = newtypeOf(
  Number,
  number ? { name: "Qty", schema: number({ exclusiveMinimum: 0 }) } : { name: "Qty", validate: (n) => n > 0 },
);
export const ofNewtypes = modelsOf(fieldsFrom(textType, Qty), isUnderCap);

/** Its fields are Zod's schemas. */
export const ofZodFields = modelsOf(
  fieldsFrom(() => z.string().min(1), z.number().positive()),
  isPlainUnderCap,
);

const changeableFields = fieldsFrom(
  textType,
  Qty,
  (fields) => NewType(Object, { fields }),
  (items) => NewType(Array, { items }),
);
/** Every part of it can change. */
export class Aggregate extends NewType(Object, { fields: changeableFields, deep: true, validate: isUnderCap }) {}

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

const suryText = S.string.with(S.minLength, 1);
export const suryOrder = S.schema({
  id: suryText,
  note: S.optional(suryText),
  pay: S.union([
    { kind: "card", last4: suryText },
    { kind: "bank", iban: suryText },
  ]),
  lines: S.array(S.schema({ sku: suryText, qty: S.number.with(S.gt, 0) })),
});
export const suryRuledOrder = suryOrder.with(S.refine, isPlainUnderCap);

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
