// An order with 20 lines, optional fields and a tagged union, with the same checks in each library. A "capped" order
// also has a rule on the whole, which sums its lines.
import { type } from "arktype";
import { NewType, oneOf, optional, plain } from "newtyped";
import * as v from "valibot";
import * as z from "zod";
import { addresses, EMAIL } from "../harness.js";
import { Email } from "./person.js";

const LINES = 20;
const SKU = /^[A-Z]{3}-\d+$/;
const LAST4 = /^\d{4}$/;
const CAP = 1e6;

const isCount = (n) => Number.isSafeInteger(n) && n >= 1;
class OrderId extends NewType(Number, { name: "OrderId", validate: (n) => isCount(n) }) {}
class Quantity extends NewType(Number, { name: "Quantity", validate: (n) => isCount(n) }) {}
class Cents extends NewType(Number, { name: "Cents", validate: (n) => isCount(n) }) {}
class Sku extends NewType(String, { name: "Sku", validate: (text) => SKU.test(text) }) {}
class Last4 extends NewType(String, { name: "Last4", validate: (text) => LAST4.test(text) }) {}
class Iban extends NewType(String, { name: "Iban", validate: (text) => text.length >= 15 }) {}

export class Line extends NewType(Object, {
  name: "Line",
  fields: { sku: Sku, quantity: Quantity, price: Cents, note: optional(String) },
}) {}
class Lines extends NewType(Array, { name: "Lines", items: Line }) {}
class Card extends NewType(Object, { name: "Card", fields: { kind: "card", last4: Last4 } }) {}
class Bank extends NewType(Object, { name: "Bank", fields: { kind: "bank", iban: Iban } }) {}

const fields = { id: OrderId, customer: Email, coupon: optional(String), payment: oneOf(Card, Bank), lines: Lines };
export class Order extends NewType(Object, { name: "Order", fields }) {}
export class CappedOrder extends NewType(Object, {
  name: "CappedOrder",
  fields,
  validate: ({ lines }) => lines.reduce((sum, line) => sum + line.quantity.value * line.price.value, 0) <= CAP,
}) {}
export const plainOrder = plain(Order);
export const plainCappedOrder = plain(CappedOrder);

const isUnderCap = ({ lines }) => lines.reduce((sum, line) => sum + line.quantity * line.price, 0) <= CAP;

const zodCount = z.int().min(1);
export const zodOrder = z.object({
  id: zodCount,
  customer: z.string().regex(EMAIL),
  coupon: z.string().optional(),
  payment: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("card"), last4: z.string().regex(LAST4) }),
    z.object({ kind: z.literal("bank"), iban: z.string().min(15) }),
  ]),
  lines: z.array(
    z.object({ sku: z.string().regex(SKU), quantity: zodCount, price: zodCount, note: z.string().optional() }),
  ),
});
export const zodCappedOrder = zodOrder.refine(isUnderCap);

const valibotCount = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
export const valibotOrder = v.object({
  id: valibotCount,
  customer: v.pipe(v.string(), v.regex(EMAIL)),
  coupon: v.optional(v.string()),
  payment: v.variant("kind", [
    v.object({ kind: v.literal("card"), last4: v.pipe(v.string(), v.regex(LAST4)) }),
    v.object({ kind: v.literal("bank"), iban: v.pipe(v.string(), v.minLength(15)) }),
  ]),
  lines: v.array(
    v.object({
      sku: v.pipe(v.string(), v.regex(SKU)),
      quantity: valibotCount,
      price: valibotCount,
      note: v.optional(v.string()),
    }),
  ),
});
export const valibotCappedOrder = v.pipe(valibotOrder, v.check(isUnderCap));

const arkCount = type("number.integer & number.safe").atLeast(1);
export const arkOrder = type({
  id: arkCount,
  customer: EMAIL,
  "coupon?": "string",
  payment: type({ kind: "'card'", last4: LAST4 }).or({ kind: "'bank'", iban: "string >= 15" }),
  lines: type({ sku: SKU, quantity: arkCount, price: arkCount, "note?": "string" }).array(),
});
export const arkCappedOrder = arkOrder.narrow(isUnderCap);

export const lineOf = (i) => ({
  sku: `ABC-${i}`,
  quantity: (i % 5) + 1,
  price: (i % 900) + 100,
  ...(i % 4 === 0 && { note: "gift wrap" }),
});

/** Through JSON, as a request body comes. */
export function orders(count) {
  const made = addresses(count).map((customer, i) => ({
    id: i + 1,
    customer,
    ...(i % 3 === 0 && { coupon: "SPRING" }),
    payment: i % 2 ? { kind: "card", last4: "4242" } : { kind: "bank", iban: "NO9386011117947" },
    lines: Array.from({ length: LINES }, (_, n) => lineOf(i + n)),
  }));
  return JSON.parse(JSON.stringify(made));
}

const orderWith = (fault) => ({ ...orders(1)[0], ...fault });
const lineFaults = [{ sku: "abc" }, { quantity: 0 }, { price: 1.5 }, { note: 1 }];

/** One for each check. */
export const badOrders = [
  { id: 0 },
  { customer: "ada" },
  { coupon: 1 },
  { payment: { kind: "cash" } },
  { payment: { kind: "card", last4: "42" } },
  { payment: { kind: "bank", iban: "NO" } },
  ...lineFaults.map((fault) => ({ lines: [{ ...lineOf(1), ...fault }] })),
].map(orderWith);

export const orderOverCap = orderWith({ lines: [{ ...lineOf(1), quantity: CAP }] });
