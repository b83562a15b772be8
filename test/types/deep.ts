import { NewType, optional, transaction, unwrap, update } from "newtyped";
import * as z from "zod";
import { fits, is } from "./assert.js";
import { Birthday, Emails, Members } from "./containers.js";
import { Email } from "./primitives.js";

export class Line extends NewType(Object, { name: "Line", fields: { qty: Number } }) {
  double() {
    return this.qty * 2;
  }
}
export class Lines extends NewType(Array, { name: "Lines", items: Line }) {}
export class Secretive extends NewType(Array, { name: "Secretive", items: Number }) {
  #secret = 1;
  tell() {
    return this.#secret;
  }
}
const meta = z.object({
  tags: z.array(z.string()),
  at: z.date(),
  seen: z.set(z.string()),
  counts: z.map(z.string(), z.array(z.number())),
  pair: z.tuple([z.number(), z.string()]),
});
const fields = {
  email: Email,
  first: Line,
  lines: Lines,
  members: Members,
  born: Birthday,
  secretive: Secretive,
  meta,
  notes: optional(z.array(z.string())),
};

// Plain data inside is read-only. Fields can be replaced, and newtypes can change.
export class Order extends NewType(Object, { name: "Order", deep: true, fields }) {}
export const order = Order.parse(1);
is<readonly string[]>()(order.meta.tags);
is<readonly string[] | undefined>()(order.notes);
is<ReadonlySet<string>>()(order.meta.seen);
is<ReadonlyMap<string, readonly number[]>>()(order.meta.counts);
is<readonly [number, string]>()(order.meta.pair);
is<Lines>()(order.lines);
fits<Date>(order.meta.at);
order.meta = { ...order.meta, tags: ["new"], at: new Date() };
order.lines.push({ qty: 1 });
order.first.qty = 2;
new Order({ ...order });
update(order, { meta: order.meta });
is<string[]>()(unwrap(order).meta.tags);
transaction(order, (draft) => {
  draft.meta.tags.push("new");
  draft.meta.at.setTime(0);
  draft.meta.seen.add("a");
});
// @ts-expect-error a plain array
order.meta.tags.push("new");
// @ts-expect-error a plain object
order.meta.tags = [];
// @ts-expect-error a plain date
order.meta.at.setTime(0);

export class Rows extends NewType(Array<number[]>, { name: "Rows", deep: true }) {}
export class Groups extends NewType(Set, { name: "Groups", deep: true, items: z.array(z.string()) }) {}
export class Index extends NewType(Map<string, { hits: number }>, { name: "Index", deep: true }) {}
export class Open extends NewType(Object, {
  name: "Open",
  deep: true,
  schema: z.object({ list: z.array(z.number()) }),
}) {}
const rows = new Rows([[1]]);
is<readonly number[] | undefined>()(rows[0]);
is<(readonly string[])[]>()([...new Groups()]);
is<{ readonly hits: number } | undefined>()(new Index().get("a"));
is<readonly number[]>()(new Open({ list: [1] }).list);
rows.push([2]);
new Rows(rows);
transaction(rows, (draft) => draft[0]?.push(1));
// @ts-expect-error deep does not fit Date
NewType(Date, { deep: true });

// With frozen, nothing inside can change, yet each part still passes for its class.
export class Receipt extends NewType(Object, { name: "Receipt", deep: true, frozen: true, fields }) {}
export const receipt = Receipt.parse(1);
export const { lines } = receipt;
is<Email>()(receipt.email);
is<number | undefined>()(lines[0]?.double());
fits<Line>(receipt.first);
fits<Lines>(lines);
fits<Members>(receipt.members);
fits<Birthday>(receipt.born);
fits<Secretive>(receipt.secretive);
is<{ qty: number }[]>()(unwrap(lines));
new Receipt({ ...receipt });
is<Receipt>()(update(receipt, { lines }));
// @ts-expect-error a field
receipt.first = new Line({ qty: 1 });
// @ts-expect-error a part's field
receipt.first.qty = 2;
// @ts-expect-error a part's method
lines.push({ qty: 1 });
// @ts-expect-error a part's slot
lines[0] = new Line({ qty: 1 });
// @ts-expect-error a part of a part
if (lines[0]) lines[0].qty = 2;
// @ts-expect-error a set
receipt.members.clear();
// @ts-expect-error a date
receipt.born.setTime(0);
// @ts-expect-error a class with private members
receipt.secretive.pop();
export class Archive extends NewType(Array, { name: "Archive", deep: true, frozen: true, items: Emails }) {}
// @ts-expect-error an item
for (const emails of new Archive()) emails.push("a@b");

// Refinements inherit both.
export class Rush extends NewType(Order, { name: "Rush", fields: { stops: z.array(z.string()) } }) {}
export class Refund extends NewType(Receipt, { name: "Refund", fields: { reason: String, returned: Lines } }) {}
is<readonly string[]>()(Rush.parse(1).stops);
is<readonly string[]>()(Rush.parse(1).meta.tags);
fits<Order>(Rush.parse(1));
fits<Receipt>(Refund.parse(1));
transaction(Rush.parse(1), (draft) => draft.stops.push("a"));
// @ts-expect-error a new field is frozen
Refund.parse(1).reason = "";
// @ts-expect-error and so is what is in it
Refund.parse(1).returned.pop();
