// The option `jsonForm`, from "newtyped/models". wire-main-entry.ts has the other bases.
import {
  dictionary,
  integer,
  type JsonOf,
  jsonOf,
  lazy,
  list,
  NewType,
  oneOf,
  optional,
  type RuleOf,
  record,
  string,
  tuple,
  update,
  updateAt,
} from "newtyped/models";
import { z } from "zod";
import { fits, type In, is, same } from "./assert.js";

export class Epoch extends NewType(Date, {
  name: "Epoch",
  frozen: true,
  normalize: (date) => new Date(Math.floor(date.getTime() / 1000) * 1000),
  jsonForm: { rule: integer(), read: (seconds) => new Date(seconds * 1000), write: (date) => date.getTime() / 1000 },
}) {
  get year() {
    return this.getUTCFullYear();
  }
}
export class Currency extends NewType(String, { name: "Currency" }) {}
export class Money extends record(
  { cents: integer(), currency: Currency },
  {
    name: "Money",
    jsonForm: {
      rule: string({ pattern: /^\d+ [a-z]+$/ }),
      read: (text) => ({ cents: Number.parseInt(text, 10), currency: text.slice(-3) }),
      write: ({ cents, currency }) => `${cents} ${currency.value}`,
    },
  },
) {}
export const Point = record(
  { x: Number, at: Date },
  { jsonForm: { rule: tuple([Number, Date]), read: ([x, at]) => ({ x, at }), write: ({ x, at }) => [x, at] } },
);
export const Csv = list(integer(), {
  jsonForm: { rule: String, read: (text) => text.split(",").map(Number), write: (all) => all.join() },
});
export const Size = tuple([Number, Number], {
  jsonForm: { rule: record({ w: Number, h: Number }), read: ({ w, h }) => [w, h], write: ([w, h]) => ({ w, h }) },
});
export const Labels = dictionary(String, String, {
  jsonForm: {
    rule: list(tuple([String, String])),
    read: (pairs) => Object.fromEntries(pairs),
    write: (labels) => Object.entries(labels),
  },
});
export const Hex = NewType(Number, {
  name: "Hex",
  jsonForm: { read: (text) => Number.parseInt(text, 16), write: (n) => n.toString(16), rule: String },
});
export const Small = NewType(BigInt, { jsonForm: { rule: integer(), read: BigInt, write: Number } });
export const Switch = NewType(Number, {
  jsonForm: { rule: oneOf("on", "off"), read: (word) => (word === "on" ? 1 : 0), write: (n) => (n ? "on" : "off") },
});
export const Day = NewType(Date, {
  frozen: true,
  jsonForm: {
    rule: z.string().transform(Number),
    read: (days) => days * 864e5,
    write: (date) => `${date.getTime() / 864e5}`,
  },
});

// What is written.
export const epoch = Epoch.parse(5);
export const money = Money.parse("1 eur");
is<number>()(epoch.toJSON());
is<string>()(money.toJSON());
is<string>()(new Csv([1]).toJSON());
is<string>()(new Hex(1).add(1).toJSON());
same<ReturnType<Epoch["toJSON"]>, number>();
fits<Date>(epoch);
is<number>()(jsonOf(epoch));
is<[number, string]>()(jsonOf(Point.parse(0)));
is<{ w: number; h: number }>()(jsonOf(Size.parse(0)));
is<[string, string][]>()(jsonOf(Labels.parse(0)));
is<number>()(jsonOf(Small.parse(0)));
is<"on" | "off">()(jsonOf(Switch.parse(0)));
is<string>()(jsonOf(Day.parse(0)));

// What is read.
same<In<typeof Epoch>, number>();
same<In<typeof Money>, string>();
same<In<typeof Csv>, string>();
same<In<typeof Small>, number>();
same<In<typeof Day>, string>();

// `new` takes what it always did.
new Epoch("2030-01-01");
new Csv(new Set([1]));
Csv.of(1, 2);
// @ts-expect-error: `new` does not read the form
new Money("1 eur");

// A field is parsed.
export class Row extends record({
  at: Epoch,
  price: Money,
  ids: Csv,
  mask: Hex,
  seen: optional(Epoch, 0),
}) {}
export const row = new Row({ at: 5, price: "1 eur", ids: "1,2", mask: "ff" });
update(row, { at: new Date(), price: { cents: 1, currency: "eur" }, ids: [1], mask: 255 });
update(row, { at: epoch, price: money, ids: row.ids, mask: row.mask });
updateAt(row, ["price", "cents"], 2);
updateAt(row, ["ids", 0], 2);
is<number>()(row.at.year);
is<number>()(row.at.toJSON());
// @ts-expect-error: ISO text is no form of an Epoch
update(row, { at: "2030-01-01" });
// @ts-expect-error: nor in `updateAt`
updateAt(row, ["at"], "2030-01-01");
// @ts-expect-error: nor as a fallback
optional(Epoch, "2030-01-01");
// @ts-expect-error: nor as an item
new (list(Epoch))(["2030-01-01"]);
// @ts-expect-error: a Set would go to the form's rule
update(row, { ids: new Set([1]) });
// @ts-expect-error: it is still frozen
row.at.setTime(0);
type RowJson = { at: number; price: string; ids: string; mask: string; seen: number };
same<JsonOf<Row>, RowJson>();
same<In<typeof Row>["at" | "seen"], number | undefined>();
same<In<typeof Row>["price" | "ids" | "mask"], string>();

// A refinement inherits the form, or gives one to a type that has none.
export class Deadline extends NewType(Epoch, { name: "Deadline", validate: (date) => date.getTime() > 0 }) {}
export class Tip extends NewType(Money, { fields: { cents: integer({ maximum: 9 }) }, aliases: "snake_case" }) {}
export const Code = NewType(Currency, { jsonForm: { rule: Number, read: String, write: Number } });
is<number>()(Deadline.parse(5).toJSON());
is<string>()(Tip.parse("1 eur").toJSON());
is<number>()(Code.parse(1).toJSON());
same<JsonOf<Deadline | Tip>, number | string>();
same<In<typeof Tip>, string>();
fits<Epoch>(Deadline.parse(5));
fits<Money>(Tip.parse("1 eur"));
fits<Currency>(Code.parse(1));

// @ts-expect-error: `read` has to give what `new` takes
NewType(Number, { jsonForm: { rule: String, read: (text) => text, write: String } });
// @ts-expect-error: `write` has to give an input for the rule
NewType(Number, { jsonForm: { rule: String, read: Number, write: (n) => n } });
// @ts-expect-error: both ways are needed
NewType(Number, { jsonForm: { rule: String, read: Number } });

// A type that holds itself. Where the form holds it too, that `lazy` needs a return type.
export class Tree extends record(
  { size: Number, kids: list(lazy(() => Tree)) },
  {
    jsonForm: {
      rule: tuple([Number, list(lazy((): RuleOf<Tree> => Tree))]),
      read: ([size, kids]) => ({ size, kids }),
      write: (tree): object => [tree.size, tree.kids],
    },
  },
) {}
export class Stub extends record(
  { size: Number, next: optional(lazy(() => Stub)) },
  { jsonForm: { rule: Number, read: (size) => ({ size }), write: ({ size }) => size } },
) {}
is<number | undefined>()(jsonOf(Tree.parse([]))[1][0]?.[0]);
is<number | undefined>()(Stub.parse(1).next?.toJSON());
