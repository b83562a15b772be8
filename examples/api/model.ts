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
  record,
  tuple,
} from "newtyped/models";
import { Cents, Email, Iban, Last4, Latitude, Longitude, OrderId, Quantity, Sku, Text } from "./values.js";

/** The highest total that a card may pay, in cents. */
const CARD_LIMIT = 500_000;

export class Category extends record({ name: Text, parent: optional(lazy(() => Category)) }, { name: "Category" }) {}
export class Card extends record({ kind: "card", last4: Last4 }, { name: "Card" }) {}
export class Bank extends record({ kind: "bank", iban: Iban }, { name: "Bank" }) {}
export class Address extends record({ street: Text, postcode: Text, city: Text }, { name: "Address" }) {}
export class Prices extends dictionary(Sku, Cents, { name: "Prices" }) {}
export class Place extends tuple([Latitude, Longitude], { name: "Place" }) {}
export class Delivery extends record({ at: Date, place: Place }, { name: "Delivery" }) {}

export class Line extends record(
  { sku: Sku, quantity: Quantity, price: Cents, category: optional(Category) },
  { name: "Line" },
) {}

export class Lines extends list(Line, {
  name: "Lines",
  minItems: 1,
  maxItems: 100,
  validate(lines) {
    const skus = new Set(lines.map((line) => line.sku.value));
    return skus.size === lines.length || { message: "names a product twice", code: "duplicate" };
  },
}) {
  get total(): number {
    return this.reduce((sum, line) => sum + line.quantity * line.price, 0);
  }
}

const OVER_LIMIT = { message: `must be by bank for more than ${CARD_LIMIT / 100} euros`, code: "card_limit" };

/** What a client sends. */
export class NewOrder extends record(
  {
    customer: Email,
    /** Without it, the customer collects the order. */
    address: optional(Address),
    lines: Lines,
    payment: oneOf(Card, Bank),
    giftWrap: optional(Boolean, false),
    note: optional(nullable(Text), null),
  },
  {
    name: "NewOrder",
    validateFields: {
      payment: ({ lines, payment }) => payment.kind !== "card" || lines.total <= CARD_LIMIT || OVER_LIMIT,
    },
  },
) {}

const FILLED_BY_SERVICE = { id: OrderId, placedAt: Date, delivery: nullable(Delivery), driverPhone: optional(Text) };

/** An order from the time when all were paid by card, and a payment had no `kind`. */
const CardOnlyOrder = record({ ...fieldsOf(NewOrder), ...FILLED_BY_SERVICE, payment: record({ last4: Last4 }) });

/** What is stored: the fields and the rule of a new order, and more fields. A client cannot send the earlier form. */
export class Order extends NewType(NewOrder, {
  name: "Order",
  fields: FILLED_BY_SERVICE,
  earlier: [[CardOnlyOrder, (old) => ({ ...old, payment: { kind: "card", last4: old.payment.last4 } })]],
}) {
  get total(): number {
    return this.lines.total;
  }
}

export class OrderPatch extends NewType(partial(NewOrder), { name: "OrderPatch" }) {}
export class LinePatch extends NewType(pick(Line, "quantity"), { name: "LinePatch" }) {}

/** What the carrier's webhook sends. It writes `order_id`, and may add keys at any time. */
export class Delivered extends record(
  { orderId: OrderId, deliveredAt: Date, dropPoint: Place, driverPhone: optional(Text) },
  { name: "Delivered", aliases: "snake_case", unknownKeys: "drop" },
) {}
