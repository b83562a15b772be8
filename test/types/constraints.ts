// `string`, `number`, `integer`, the options of `list`, and `annotate`.

import {
  annotate,
  type Brand,
  type Constrained,
  type ConstraintCode,
  compile,
  dictionary,
  fieldsOf,
  fromText,
  type IssueCode,
  integer,
  jsonOf,
  lazy,
  list,
  NewType,
  type NumberKeywords,
  nullable,
  number,
  type OutputOf,
  oneOf,
  optional,
  partial,
  plain,
  record,
  type StringKeywords,
  string,
  tuple,
  unwrap,
  update,
  updateAt,
  withMessages,
} from "newtyped/models";
import { fits, type In, is, type Out, same } from "./assert.js";

export const OrderId = string({ name: "OrderId", format: "uuid" });
export type OrderId = OutputOf<typeof OrderId>;
export const UserId = string({ name: "UserId", pattern: /^u\d+$/ });
export type UserId = OutputOf<typeof UserId>;
export const Seat = integer({ name: "Seat", minimum: 1 });
export type Seat = OutputOf<typeof Seat>;
export const Row = integer({ name: "Row", exclusiveMaximum: 40 });
export const Title = string({ minLength: 1, maxLength: 80, message: "needs a title" });
export const Price = number({ exclusiveMinimum: 0, maximum: 100, multipleOf: 0.01 });

const orderId = OrderId.parse("");
const userId = UserId.parse("");
const seat = Seat.parse(1);
const row = Row.parse(1);

// What they give.
is<string>()(string().parse(1));
is<string>()(Title.parse(1));
is<number>()(Price.parse(1));
is<number>()(integer().parse(1));
is<string & Brand<1, "OrderId">>()(orderId);
is<number & Brand<1, "Seat">>()(seat);
is<OrderId>()(plain(NewType(String, { name: "OrderId" })).parse(1));
is<OrderId | undefined>()(OrderId.safeParse(1).value);
is<OrderId[]>()(["a"].map(OrderId.parse));
same<In<typeof OrderId>, string>();
same<Out<typeof OrderId>, OrderId>();
same<In<typeof Seat>, number>();
fits<string>(orderId);
fits<boolean>(orderId === OrderId.parse(""));
new Map<OrderId, Seat>().set(orderId, seat);
// @ts-expect-error another id
new Map<OrderId, Seat>().get(userId);
// @ts-expect-error text that nothing has checked
fits<OrderId>("o1");
// @ts-expect-error the name does not come from the type that is wanted
fits<Constrained<OrderId>>(string());

// Keywords that are kept apart. A name that the compiler does not know is no brand.
const short: StringKeywords = { maxLength: 8 };
const positive: NumberKeywords = { exclusiveMinimum: 0 };
is<string>()(string(short).parse(1));
is<number>()(number(positive).parse(1));
is<OrderId>()(string({ ...short, name: "OrderId" }).parse(1));
export const uuid = <Name extends string>(name: Name) => string({ name, format: "uuid" });
is<OrderId>()(uuid("OrderId").parse(1));
export const guardOf = <Name extends string>(name: Name) => uuid(name).is;
export const ownedBy = <Name extends string>(name: Name) => record({ owner: uuid(name) });
is<UserId>()(new (ownedBy("UserId"))({ owner: userId }).owner);
export const isTitle = Title.is;
export const upTo = (maxLength?: number) => string({ maxLength });
// @ts-expect-error a keyword of numbers
string({ minimum: 1 });
// @ts-expect-error a keyword of text
integer({ minLength: 1 });
// @ts-expect-error a pattern is a RegExp
string({ pattern: "^a" });
// @ts-expect-error a message is text
number({ message: () => "no" });

// The guard. What fails it may still be a string.
export function guards(input: unknown, text: string, amount: number | undefined) {
  if (OrderId.is(input)) is<OrderId>()(input);
  if (Seat.is(input)) is<Seat>()(input);
  if (Title.is(input)) fits<string>(input);
  if (OrderId.is(text)) is<OrderId>()(text);
  else is<string>()(text);
  if (Title.is(text)) new Order({ ...order, id: text });
  else is<string>()(text);
  if (Price.is(amount)) fits<number>(amount);
  else is<number | undefined>()(amount);
  is<OrderId[]>()([input].filter(OrderId.is));
}

// Inside shapes.
is<OrderId | undefined>()(optional(OrderId).parse(1));
is<OrderId>()(optional(OrderId, "o1").parse(1));
is<Seat>()(optional(Seat, () => 1).parse(1));
is<OrderId | null>()(nullable(OrderId).parse(1));
is<OrderId | Seat>()(oneOf(OrderId, Seat).parse(1));
is<OrderId>()(plain(OrderId).parse(1));
is<Seat>()(fromText(Seat).parse("1"));
is<OrderId>()(compile(OrderId).parse(1));
is<OrderId>()(withMessages(OrderId, () => undefined).parse(1));
is<OrderId>()(lazy(() => OrderId).parse(1));
same<In<ReturnType<typeof fromText<typeof Seat>>>, number | string>();
// @ts-expect-error another id as the fallback
optional(OrderId, userId);
// @ts-expect-error a number as the fallback
optional(Title, 1);

// As a newtype's schema. The type has its own brand, and no other.
export class Quantity extends NewType(Number, {
  name: "Quantity",
  schema: integer({ minimum: 1 }),
  validate: (count) => is<number>()(count),
}) {}
export class Code extends NewType(String, { name: "Code", schema: OrderId }) {}
export class NotedCode extends NewType(String, { name: "Code", schema: annotate(OrderId, { deprecated: true }) }) {}
is<Quantity>()(new Quantity(1).add(1));
is<string & Brand<1, "Code">>()(new Code("a").value);
is<string & Brand<1, "Code">>()(new NotedCode("a").value);

// In models.
export class Line extends record({ title: Title, quantity: Quantity, seat: optional(Seat) }, { name: "Line" }) {}
export class Order extends record(
  {
    id: OrderId,
    buyer: nullable(UserId),
    lines: list(Line, { minItems: 1, maxItems: 50 }),
    watchers: list(UserId, { uniqueItems: true }),
    place: tuple([Row, Seat]),
    seats: dictionary(UserId, Seat),
  },
  { name: "Order", validate: ({ id }) => is<OrderId>()(id) },
) {
  soldTo(buyer: UserId): this {
    // @ts-expect-error another id
    update(this, { id: buyer });
    // @ts-expect-error another id
    updateAt(this, ["id"], buyer);
    return update(updateAt(this, ["buyer"], buyer), { buyer });
  }
}
const input = { id: "o1", buyer: "u1", lines: [{ title: "Tea", quantity: 1 }], watchers: ["u2"], seats: { u1: 2 } };
export const order = new Order({ ...input, place: [1, 2] });
new Order({ ...order, id: orderId, buyer: userId, watchers: [userId], place: [row, seat], seats: { [userId]: seat } });
new Line({ title: orderId, quantity: 1 });
is<OrderId>()(order.id);
is<string | undefined>()(order.lines[0]?.title);
is<UserId | undefined>()(order.watchers[0]);
is<Seat>()(order.place[1]);
is<Seat | undefined>()(order.seats[userId]);
is<OrderId>()(unwrap(order).id);
is<{ [key: string]: Seat }>()(order.seats.toJSON());
is<OrderId>()(jsonOf(order).id);
is<OrderId>()(plain(Order).parse(1).id);
is<OrderId | undefined>()(record(partial(fieldsOf(Order))).parse(1).id);
is<typeof OrderId>()(fieldsOf(Order).id);
same<In<typeof Order>["id"], string>();
same<In<typeof Order>["watchers"], string[]>();
update(order, { id: "o2", buyer: userId });
updateAt(order, ["id"], "o2");
updateAt(order, ["id"], (id) => (id === orderId ? id : orderId));
updateAt(order, ["lines", 0, "seat"], (number) => (number ?? 0) + 1);
updateAt(order, ["seats", userId], seat);
order.watchers.with(0, "u3").concat([userId]).includes(userId);
// @ts-expect-error another id
new Order({ ...order, id: userId });
// @ts-expect-error another id, inside a shape
new Order({ ...order, buyer: orderId });
// @ts-expect-error another id as an item
new Order({ ...order, watchers: [orderId] });
// @ts-expect-error swapped positions
new Order({ ...order, place: [seat, row] });
// @ts-expect-error another number in a dictionary
new Order({ ...order, seats: { u1: row } });
// @ts-expect-error a newtype's value, whose schema has the wanted name
new Order({ ...order, id: new Code("a").value });
// @ts-expect-error the id is required
new Order({ ...order, id: undefined });
// @ts-expect-error another id
update(order, { id: userId });
// @ts-expect-error another id
updateAt(order, ["watchers", 0], orderId);
// @ts-expect-error another id, from a function
updateAt(order, ["id"], () => userId);
// @ts-expect-error another id
order.watchers.with(0, orderId);
// @ts-expect-error another id
order.watchers.concat([orderId]);
// @ts-expect-error another id
order.watchers.includes(orderId);

const Wrapped = record({
  a: optional(OrderId, "o1"),
  b: optional(oneOf(OrderId, Seat)),
  c: optional(plain(OrderId)),
  d: optional(fromText(OrderId)),
  e: optional(compile(OrderId)),
  f: optional(withMessages(OrderId, () => undefined)),
  g: optional(annotate(OrderId, {})),
});
new Wrapped({ a: orderId, b: orderId, c: orderId, d: orderId, e: orderId, f: orderId, g: orderId });
new Wrapped({ a: "", b: "", c: "", d: "", e: "", f: "", g: "" });
new Wrapped({
  // @ts-expect-error another id
  a: userId,
  // @ts-expect-error another id
  b: userId,
  // @ts-expect-error another id
  c: userId,
  // @ts-expect-error another id
  d: userId,
  // @ts-expect-error another id
  e: userId,
  // @ts-expect-error another id
  f: userId,
  // @ts-expect-error another id
  g: userId,
});

// The options of a list.
export class Tags extends list(Title, { name: "Tags", maxItems: 5, validate: (tags) => is<string[]>()(tags) }) {}
export class SomeTags extends NewType(Tags, { name: "SomeTags", minItems: 1, uniqueItems: true }) {}
export class FewTags extends NewType(SomeTags, { items: string({ maxLength: 3 }), maxItems: 2 }) {}
export const atLeast = (minItems?: number) => NewType(Tags, { minItems });
fits<Tags>(new FewTags(["a"]));
// @ts-expect-error a count is a number
list(Title, { minItems: "1" });
// @ts-expect-error a count is a number
NewType(Tags, { maxItems: true });
// @ts-expect-error a tuple has its length
tuple([Title], { minItems: 1 });
// @ts-expect-error a tuple has its length
NewType(tuple([Title]), { maxItems: 1 });
// @ts-expect-error no list
dictionary(String, Title, { minItems: 1 });
// @ts-expect-error no list
NewType(String, { minItems: 1 });
// @ts-expect-error no list
NewType(Line, { uniqueItems: true });

// `annotate` changes no type, and no field's presence.
const note = { description: "A note", examples: ["a"], deprecated: false, readOnly: true, writeOnly: false } as const;
const rules = { a: Line, b: optional(Title), c: optional(Seat, 1), d: "paid", e: Date, f: Tags, g: Boolean } as const;
const Bare = record(rules);
export const Noted = record({
  a: annotate(rules.a, note),
  b: annotate(rules.b, note),
  c: annotate(rules.c, note),
  d: annotate("paid", note),
  e: annotate(rules.e, note),
  f: annotate(rules.f, note),
  g: annotate(rules.g, note),
});
type Flat<T> = { [Key in keyof T]: T[Key] };
type TraitsOf<C extends typeof Bare | typeof Noted> = C["prototype"]["~traits"];
same<Flat<TraitsOf<typeof Noted>["value"]>, Flat<TraitsOf<typeof Bare>["value"]>>();
same<Flat<TraitsOf<typeof Noted>["input"]>, Flat<TraitsOf<typeof Bare>["input"]>>();
same<Flat<TraitsOf<typeof Noted>["draft"]>, Flat<TraitsOf<typeof Bare>["draft"]>>();
same<Flat<In<typeof Noted>>, Flat<In<typeof Bare>>>();
is<Line>()(annotate(Line, note).parse(1));
is<typeof OrderId.is>()(annotate(annotate(OrderId, note), note).is);
is<readonly ["open", "paid"]>()(annotate(oneOf("open", "paid"), note).members);
is<undefined>()(annotate(Line, note).is);
is<undefined>()(annotate(OrderId, note).members);
updateAt(Noted.parse(1), ["a", "title"], "Tea");
export class Topic extends record({
  title: Title,
  parent: annotate(optional(lazy(() => Topic)), note),
  children: optional(
    annotate(
      list(
        lazy(() => Topic),
        { maxItems: 9 },
      ),
      note,
    ),
    [],
  ),
}) {}
is<Topic | undefined>()(new Topic({ title: "a" }).children[0]?.parent);
// @ts-expect-error a plain object is no rule
annotate({ title: Title }, note);
// @ts-expect-error examples are a list
annotate(Title, { examples: "a" });

// Issues.
export const hints: Partial<Record<IssueCode | ConstraintCode, string>> = { required: "", too_small: "", pattern: "" };
const params = Title.safeParse(1).issues?.[0]?.params;
is<string | undefined>()(params?.keyword);
is<number | undefined>()(params?.minimum);
fits<Record<string, unknown> | undefined>(params);
