import {
  dictionary,
  fromText,
  instanceOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  type Rule,
  record,
  tuple,
  updateAt,
  withMessages,
} from "newtyped";
import * as z from "zod";
import { fits, is } from "./assert.js";

export class Sku extends NewType(String, { name: "Sku" }) {}
export class OrderId extends NewType(String, { name: "OrderId" }) {}
export class Quantity extends NewType(Number, { name: "Quantity" }) {}

export class Line extends record({ sku: Sku, quantity: Quantity, note: optional(String) }, { name: "Line" }) {
  more() {
    return updateAt(this, ["quantity"], (quantity) => quantity.add(1));
  }
}
export class Card extends record({ kind: "card", last4: String, fee: Number }, { name: "Card" }) {}
export class Bank extends record({ kind: "bank", iban: String, fee: Quantity }, { name: "Bank" }) {}
export class Person extends record({ name: String }, { name: "Person" }) {}

export class Order extends record(
  {
    id: OrderId,
    plainId: plain(OrderId),
    status: oneOf("open", "paid"),
    lines: list(Line),
    stock: dictionary(Sku, Quantity),
    bySku: dictionary(Sku, Line),
    totals: dictionary(oneOf("net", "gross"), Number),
    entry: tuple([Sku, Line]),
    gaps: list(optional(Number)),
    gift: optional(Line),
    spare: nullable(Line),
    rush: optional(Boolean, false),
    payment: oneOf(Card, Bank, "none"),
    buyer: Person,
    placedAt: Date,
  },
  { name: "Order", aliases: "snake_case" },
) {
  get size() {
    return this.lines.length;
  }
  withQuantity(at: number, quantity: number): this {
    return updateAt(this, ["lines", at, "quantity"], quantity);
  }
  withLine(line: Line): this {
    return updateAt(this, ["lines"], (lines) => [...lines, line]);
  }
  mistakes() {
    // @ts-expect-error a misspelt step
    updateAt(this, ["lines", 0, "quantty"], 1);
    // @ts-expect-error a quantity is no text
    updateAt(this, ["lines", 0, "quantity"], "1");
  }
}
declare const order: Order;
declare const line: Line;
declare const sku: Sku;
declare const index: number;
declare const text: string;

// Fields and indices.
is<Order>()(updateAt(order, ["id"], "o1"));
is<Order>()(updateAt(order, ["lines", 3, "quantity"], 5));
is<Order>()(order.withQuantity(0, 1).withLine(line.more()));
is<Order["lines"]>()(updateAt(order.lines, [index, "sku"], sku));
updateAt(order, ["lines", index], { sku: "a", quantity: 1 });
updateAt(order, ["lines", index], line);
updateAt(order, ["status"], "paid");
updateAt(order, ["placedAt"], new Date());
updateAt(order, ["plainId"], order.id.value);
const firstQuantity = ["lines", 0, "quantity"] as const;
updateAt(order, firstQuantity, 1);
updateAt(order, [...firstQuantity], 1);
// @ts-expect-error a misspelt first step
updateAt(order, ["line", 0], line);
// @ts-expect-error a misspelt last step
updateAt(order, ["lines", 0, "quantty"], 1);
// @ts-expect-error an outer name is no step
updateAt(order, ["placed_at"], 0);
// @ts-expect-error nor is a getter of the class
updateAt(order, ["size"], 1);
// @ts-expect-error nor a list's length
updateAt(order, ["lines", "length"], 0);
// @ts-expect-error an index is a number
updateAt(order, ["lines", "0"], line);
// @ts-expect-error a record has no index
updateAt(order, [0], line);
// @ts-expect-error any text need not be a field
updateAt(order, [text], "o1");
// @ts-expect-error the path is empty
updateAt(order, [], order);
// @ts-expect-error the number of steps is not known
updateAt(order, text.split("."), 1);
// @ts-expect-error nor is it here
updateAt(order, ["lines", ...[index].slice()], line);
// @ts-expect-error the path is an array
updateAt(order, "id", "o1");

// A field's name is text, even if it is written as a number.
const site = record({ pages: record({ 404: String }) }).parse(1);
updateAt(site, ["pages", "404"], (page) => page.trim());
updateAt(site, ["pages"], (pages) => ({ ...pages }));
// @ts-expect-error a number is an index
updateAt(site, ["pages", 404], "");

// A path that is known only at run time opts out of the check.
is<Order>()(updateAt(order, text.split(".") as never, 1 as never));

// The value is what `update` takes.
// @ts-expect-error another newtype's instance
updateAt(order, ["id"], sku);
// @ts-expect-error another newtype's primitive
updateAt(order, ["id"], sku.value);
// @ts-expect-error the same in a plain field
updateAt(order, ["plainId"], sku.value);
// @ts-expect-error no such status
updateAt(order, ["status"], "lost");
// @ts-expect-error a record is given whole
updateAt(order, ["lines", 0], { quantity: 1 });
// @ts-expect-error a field is unknown
updateAt(order, ["lines", 0], { sku, quantity: 1, nte: "" });

// Functions.
updateAt(order, ["lines", 3, "quantity"], (quantity) => {
  is<Quantity>()(quantity);
  return quantity.value + 1;
});
updateAt(order, ["lines"], (lines) => {
  is<Order["lines"]>()(lines);
  return [...lines, line, { sku: "a", quantity: 1 }];
});
updateAt(order, ["lines"], (lines) => lines.filter(({ quantity }) => quantity.value > 0));
updateAt(order, ["lines", 0], (old) => ({ ...old, quantity: 2 }));
updateAt(order, ["lines", 0], (old) => old.more());
updateAt(order, ["status"], (status) => (status === "open" ? "paid" : status));
updateAt(order, ["placedAt"], (at) => at.getTime() + 1);
updateAt(order, ["placedAt"], (at) => at);
updateAt(order, ["stock"], (stock) => ({ ...stock, extra: 1 }));
updateAt(order, ["stock"], (stock) => stock);
updateAt(order, ["entry"], ([, old]) => ["b", old]);
updateAt(order, ["buyer"], { name: "Ada" });
updateAt(order, ["buyer"], ({ name }) => ({ name: name.trim() }));
// @ts-expect-error the result is checked as a value is
updateAt(order, ["id"], () => sku);
// @ts-expect-error and so are its items
updateAt(order, ["lines"], (lines) => [...lines, sku]);
// @ts-expect-error even though a function has a name, as a person does
updateAt(order, ["buyer"], () => 1);
// @ts-expect-error the part cannot be edited in place
updateAt(order, ["lines"], (lines) => lines.push(line));
// @ts-expect-error the function is synchronous
updateAt(order, ["id"], async (id) => id);
// @ts-expect-error it gets an instance
updateAt(order, ["id"], (id: string) => id);

// What may be missing.
updateAt(order, ["gift"], undefined);
updateAt(order, ["rush"], undefined);
updateAt(order, ["stock", "a"], undefined);
updateAt(order, ["totals", "net"], undefined);
updateAt(order, ["gaps", 0], undefined);
updateAt(order, ["spare"], null);
updateAt(order, ["gift"], (gift) => void is<Line | undefined>()(gift));
updateAt(order, ["rush"], (rush) => void is<boolean>()(rush));
updateAt(order, ["stock", text], (count) => void is<Quantity | undefined>()(count));
updateAt(order, ["totals", "net"], (net) => void is<number | undefined>()(net));
updateAt(order, ["gift", "note"], (note) => void is<string | undefined>()(note));
updateAt(order, ["gift", "quantity"], (quantity) => quantity.add(1));
updateAt(order, ["spare", "quantity"], (quantity) => quantity.add(1));
updateAt(order, ["bySku", sku.value, "quantity"], (quantity) => quantity.add(1));
// @ts-expect-error a required field
updateAt(order, ["id"], undefined);
// @ts-expect-error a required field of an optional record
updateAt(order, ["gift", "sku"], undefined);
// @ts-expect-error a list's item
updateAt(order, ["lines", 0], undefined);
// @ts-expect-error a tuple's item
updateAt(order, ["entry", 0], undefined);
// @ts-expect-error null is not undefined
updateAt(order, ["spare"], undefined);
// @ts-expect-error a function that returns nothing
updateAt(order, ["id"], () => {});

// Tuples and dictionaries.
updateAt(order, ["entry", 0], (first) => first.trim());
updateAt(order, ["entry", 1, "quantity"], 2);
updateAt(order, ["entry", index], (item) => {
  is<Sku | Line>()(item);
  return item;
});
is<Order["entry"]>()(updateAt(order.entry, [0], "a"));
is<Order["stock"]>()(updateAt(order.stock, ["toString"], 1));
// @ts-expect-error each position has its own rule
updateAt(order, ["entry", 0], line);
// @ts-expect-error past the end
updateAt(order, ["entry", 2], sku);
// @ts-expect-error a key that the rule does not take
updateAt(order, ["totals", "tax"], 1);
// @ts-expect-error a key is text
updateAt(order, ["stock", 1], 1);
// @ts-expect-error and no instance
updateAt(order, ["stock", sku], 1);

// Unions: a step needs one member that has it.
declare const payment: Card | Bank;
updateAt(order, ["payment"], "none");
updateAt(order, ["payment", "iban"], (iban) => iban.trim());
updateAt(order, ["payment", "fee"], (fee) => {
  is<number | Quantity>()(fee);
  return 1;
});
is<Card | Bank>()(updateAt(payment, ["fee"], 1));
is<Card | Bank>()(updateAt(payment, ["last4"], (last4) => last4.trim()));
is<Card | Bank>()(updateAt(payment, ["iban"], (iban) => iban.trim()));
declare const either: "last4" | "kind";
declare const partlyWrong: "last4" | "pin";
updateAt(payment, [either], "card");
// @ts-expect-error no member has it
updateAt(order, ["payment", "pin"], "1");
// @ts-expect-error nor here
updateAt(payment, ["pin"], "1");
// @ts-expect-error each step of a union must exist
updateAt(payment, [partlyWrong], "1");
// @ts-expect-error no member takes it
updateAt(payment, ["fee"], "1");
// @ts-expect-error the model may be missing
updateAt(order.gift, ["quantity"], 1);

// Recursive types.
export class Topic extends record({
  title: String,
  parent: optional(lazy(() => Topic)),
  children: optional(list(lazy(() => Topic)), []),
}) {
  renameFirst(title: string) {
    return updateAt(this, ["children", 0, "title"], title);
  }
}
export class Tree extends list(
  oneOf(
    Number,
    lazy(() => Tree),
  ),
) {}
export class Folder extends dictionary(
  String,
  oneOf(
    String,
    lazy(() => Folder),
  ),
) {}
export class Link extends tuple([Number, nullable(lazy(() => Link))]) {}
declare const topic: Topic;
is<Topic>()(
  updateAt(topic, ["parent", "children", 0, "parent", "parent", "children", 1, "title"], (old) => old.trim()),
);
updateAt(topic, ["children", 0, "children"], (children) => [...children, { title: "a" }]);
is<Tree>()(updateAt(Tree.parse(1), [0, 1, 2], [1, [2]]));
is<Folder>()(updateAt(Folder.parse(1), ["a", "b", "c"], { d: "e" }));
is<Link>()(updateAt(Link.parse(1), [1, 1, 0], (value) => value + 1));
// @ts-expect-error checked at every depth
updateAt(topic, ["parent", "parent", "children", 0, "titel"], "a");
// @ts-expect-error text is no item
updateAt(Tree.parse(1), [0, 1], "2");

// Refinements.
export class GiftLine extends NewType(Line, { name: "GiftLine", fields: { to: Person } }) {}
export class Gifts extends NewType(list(Line), { name: "Gifts", items: GiftLine }) {}
export class Paid extends NewType(Order, { name: "Paid", fields: { paidAt: Date, gift: GiftLine, gifts: Gifts } }) {
  again() {
    return updateAt(this, ["paidAt"], Date.now());
  }
}
declare const paid: Paid;
is<Paid>()(updateAt(paid, ["lines", 0, "quantity"], 1).again().withLine(line));
updateAt(paid, ["gift", "to", "name"], (name) => name.trim());
updateAt(paid, ["gifts", 0, "to", "name"], (name) => name.trim());
updateAt(paid, ["gifts"], (gifts) => [...gifts, { sku, quantity: 1, to: { name: "Ada" } }]);
updateAt(NewType(dictionary(Sku, Line), { name: "Index" }).parse(1), ["a", "quantity"], 1);
updateAt(NewType(tuple([Sku, Line]), { name: "Pair" }).parse(1), [1, "quantity"], 1);
// @ts-expect-error the refinement requires it
updateAt(paid, ["gift"], undefined);
// @ts-expect-error its items need more
updateAt(paid, ["gifts", 0], { sku, quantity: 1 });
// @ts-expect-error the parent lacks it
updateAt(order, ["paidAt"], 0);

// Shapes that only wrap a rule.
const wrapped = record({ read: fromText(Line), worded: withMessages(list(Line), () => "is wrong") }).parse(1);
updateAt(wrapped, ["read", "quantity"], 1);
updateAt(wrapped, ["worded", 0, "quantity"], 1);

// What is no model is replaced whole.
const length = z.string().transform((given) => given.length);
export class Leaves extends record({
  sku: Sku,
  row: plain(Line),
  rows: plain(list(Line)),
  foreign: z.object({ size: z.number() }),
  made: z.string().transform((name) => new Person({ name })),
  length,
  lengths: list(length),
  anything: z.unknown(),
  at: Date,
  members: NewType(Set, { items: Line }),
  lookup: NewType(Map, { keys: String, items: Line }),
  file: instanceOf(File),
  kept: instanceOf(Line),
  line: Line,
}) {}
declare const leaves: Leaves;
updateAt(leaves, ["row"], (row) => ({ ...row, quantity: 2 }));
updateAt(leaves, ["rows"], (rows) => [...rows, line]);
updateAt(leaves, ["foreign"], ({ size }) => ({ size: size + 1 }));
updateAt(leaves, ["length"], (old) => "a".repeat(old));
updateAt(leaves, ["lengths"], (lengths) => [...lengths, "new"]);
updateAt(leaves, ["anything"], (old) => void is<unknown>()(old));
updateAt(leaves, ["anything"], { a: 1 });
updateAt(leaves, ["members"], (members) => [...members, line]);
updateAt(leaves, ["kept"], line);
updateAt(leaves, ["line", "quantity"], 1);
// @ts-expect-error a new value is the schema's input
updateAt(leaves, ["length"], (old) => old + 1);
// @ts-expect-error a String instance
updateAt(leaves, ["sku", 0], "a");
// @ts-expect-error a plain record
updateAt(leaves, ["row", "quantity"], 1);
// @ts-expect-error a plain list
updateAt(leaves, ["rows", 0], line);
// @ts-expect-error another library's output
updateAt(leaves, ["foreign", "size"], 1);
// @ts-expect-error even if that is a model
updateAt(leaves, ["made", "name"], "Ada");
// @ts-expect-error or unknown
updateAt(leaves, ["anything", "a"], 1);
// @ts-expect-error a Date
updateAt(leaves, ["at", "getTime"], 1);
// @ts-expect-error a Set
updateAt(leaves, ["members", 0], line);
// @ts-expect-error a Map
updateAt(leaves, ["lookup", "a"], line);
// @ts-expect-error an instanceOf
updateAt(leaves, ["file", "name"], "a");
// @ts-expect-error even of a model's class
updateAt(leaves, ["kept", "quantity"], 1);

// A changeable container is sealed inside a model, and is no model itself.
export class Skus extends NewType(Array, { name: "Skus", items: Sku }) {}
export class Shelf extends NewType(Object, {
  name: "Shelf",
  fields: { label: String, skus: Skus, sizes: z.array(z.number()), at: optional(Date) },
}) {}
export class Store extends record({
  shelf: Shelf,
  counts: NewType(Object, { keys: Sku, items: Quantity }),
  pair: NewType(Array, { items: [Sku, Quantity] }),
}) {}
export class Sealed extends NewType(Object, {
  fields: { shelf: Shelf, lines: NewType(Array, { items: Line, deep: true, frozen: true }) },
  deep: true,
  frozen: true,
}) {}
declare const store: Store;
updateAt(store, ["shelf", "label"], (label) => label.trim());
updateAt(store, ["shelf", "at"], undefined);
updateAt(store, ["shelf", "skus", 0], (first) => first.trim());
updateAt(store, ["shelf", "skus"], (skus) => [...skus, "a"]);
updateAt(store, ["shelf", "skus"], (skus) => skus);
updateAt(store, ["shelf", "sizes"], (sizes) => sizes);
updateAt(store, ["counts", "a"], (count) => count?.add(1));
updateAt(store, ["pair", 1], (count) => count.add(1));
is<Sealed>()(updateAt(Sealed.parse(1), ["shelf", "skus", 0], "a"));
is<Sealed>()(updateAt(Sealed.parse(1), ["lines", 0, "quantity"], 1));
updateAt(store, ["shelf", "skus"], (skus) => {
  // @ts-expect-error the copy is sealed
  skus.push("a");
  return skus;
});
// @ts-expect-error an item is text
updateAt(store, ["shelf", "skus", 0], 1);
// @ts-expect-error a changeable record
updateAt(Shelf.parse(1), ["label"], "a");
// @ts-expect-error a changeable array
updateAt(Skus.parse(1), [0], "a");
// @ts-expect-error frozen alone makes no model
updateAt(NewType(Skus, { frozen: true }).parse(1), [0], "a");
// @ts-expect-error plain data
updateAt({ label: "a" }, ["label"], "b");
// @ts-expect-error a String instance
updateAt(sku, [0], "a");

// Generic code, and what a declaration file has to write.
export function cleared<T extends Order>(given: T): T {
  return updateAt(given, ["lines"], (lines) => lines.slice(0, 0));
}
export function firstPage<const R extends Rule>(item: R) {
  return updateAt(record({ items: list(item), page: Number }).parse(1), ["page"], 1);
}
export const changed = updateAt(record({ sizes: list(Number) }).parse(1), ["sizes", 0], 1);
export const replace = updateAt;
is<Paid>()(cleared(paid));
fits<Order[]>([order].map((one) => updateAt(one, ["status"], (old) => old)));
fits<Order | undefined>(updateAt(paid, ["paidAt"], 0));
is<Order>()(updateAt(updateAt(order, ["id"], "a"), ["lines", 0], (old) => updateAt(old, ["quantity"], 1)));
