import { fieldsOf, lazy, NewType, nullable, oneOf, optional, partial, plain } from "newtyped";
import { Cents, Email, Iban, Last4, Moment, OrderId, Quantity, Sku, Text } from "./values.js";

/** The highest total that a card may pay, in cents. */
const CARD_LIMIT = 500_000;

export class Category extends NewType(Object, {
  name: "Category",
  fields: { name: Text, parent: optional(lazy(() => Category)) },
}) {}

export class Card extends NewType(Object, { name: "Card", fields: { kind: "card", last4: Last4 } }) {}
export class Bank extends NewType(Object, { name: "Bank", fields: { kind: "bank", iban: Iban } }) {}

export class Line extends NewType(Object, {
  name: "Line",
  fields: { sku: Sku, quantity: Quantity, price: Cents, category: optional(Category) },
}) {
  get amount(): number {
    return this.quantity.value * this.price.value;
  }
}

export class Lines extends NewType(Array, {
  name: "Lines",
  items: Line,
  validate(lines) {
    if (lines.length === 0) return { message: "needs a line", code: "empty" };
    const skus = new Set(lines.map((line) => line.sku.value));
    return skus.size === lines.length || { message: "names a product twice", code: "duplicate" };
  },
  jsonSchema: { minItems: 1 },
}) {
  get total(): number {
    return this.reduce((sum, line) => sum + line.amount, 0);
  }
}

/** What a client sends. Its rule also holds when a line inside it changes. */
export class NewOrder extends NewType(Object, {
  name: "NewOrder",
  fields: {
    customer: Email,
    lines: Lines,
    payment: oneOf(Card, Bank),
    giftWrap: optional(Boolean, false),
    note: optional(nullable(Text), null),
  },
  validate: ({ lines, payment }) =>
    payment.kind !== "card" ||
    lines.total <= CARD_LIMIT || {
      message: `a card pays at most ${CARD_LIMIT} cents`,
      path: ["payment"],
      code: "card_limit",
    },
}) {}

/** What is stored: the same fields and the same rule, and two fields that the database fills. */
export class Order extends NewType(NewOrder, { name: "Order", fields: { id: plain(OrderId), placedAt: Moment } }) {}
export class Orders extends NewType(Array, { name: "Orders", items: Order }) {}

export class OrderPatch extends NewType(Object, { name: "OrderPatch", fields: partial(fieldsOf(NewOrder)) }) {}
export class LinePatch extends NewType(Object, { name: "LinePatch", fields: { quantity: Quantity } }) {}
