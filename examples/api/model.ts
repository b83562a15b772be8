import {
  dictionary,
  fieldsOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  partial,
  pick,
  plain,
  record,
  tuple,
} from "newtyped";
import { Cents, Email, Iban, Last4, Latitude, Longitude, OrderId, Quantity, Sku, Text } from "./values.js";

/** The highest total that a card may pay, in cents. */
const CARD_LIMIT = 500_000;

export class Category extends record({ name: Text, parent: optional(lazy(() => Category)) }, { name: "Category" }) {}
export class Card extends record({ kind: "card", last4: Last4 }, { name: "Card" }) {}
export class Bank extends record({ kind: "bank", iban: Iban }, { name: "Bank" }) {}
export class Prices extends dictionary(Sku, Cents, { name: "Prices" }) {}
export class Place extends tuple([Latitude, Longitude], { name: "Place" }) {}
export class Delivery extends record({ at: Date, place: Place }, { name: "Delivery" }) {}

export class Line extends record(
  { sku: Sku, quantity: Quantity, price: Cents, category: optional(Category) },
  { name: "Line" },
) {}

export class Lines extends list(Line, {
  name: "Lines",
  validate(lines) {
    if (lines.length === 0) return { message: "needs a line", code: "empty" };
    const skus = new Set(lines.map((line) => line.sku.value));
    return skus.size === lines.length || { message: "names a product twice", code: "duplicate" };
  },
  jsonSchema: { minItems: 1 },
}) {
  get total(): number {
    return this.reduce((sum, line) => sum + line.quantity.value * line.price.value, 0);
  }
}

const OVER_LIMIT = { message: `a card pays at most ${CARD_LIMIT} cents`, path: ["payment"], code: "card_limit" };

/** What a client sends. */
export class NewOrder extends record(
  {
    customer: Email,
    lines: Lines,
    payment: oneOf(Card, Bank),
    giftWrap: optional(Boolean, false),
    note: optional(nullable(Text), null),
  },
  {
    name: "NewOrder",
    validate: ({ lines, payment }) => payment.kind !== "card" || lines.total <= CARD_LIMIT || OVER_LIMIT,
  },
) {}

/** What is stored: the same fields and the same rule, and the fields that the service fills. */
export class Order extends NewType(NewOrder, {
  name: "Order",
  fields: { id: plain(OrderId), placedAt: Date, delivery: nullable(Delivery) },
}) {}

export class OrderPatch extends record(partial(fieldsOf(NewOrder)), { name: "OrderPatch" }) {}
export class LinePatch extends record(pick(fieldsOf(Line), "quantity"), { name: "LinePatch" }) {}

/** What the carrier's webhook sends. It writes `order_id`, and may add keys at any time. */
export class Delivered extends record(
  { orderId: plain(OrderId), deliveredAt: Date, dropPoint: Place },
  { name: "Delivered", aliases: "snake_case", unknownKeys: "drop" },
) {}
