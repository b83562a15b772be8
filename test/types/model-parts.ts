// Tuples, dictionaries and aliases, in models and in NewType.
import {
  dictionary,
  type JsonOf,
  jsonOf,
  list,
  NewType,
  type OuterName,
  oneOf,
  optional,
  plain,
  record,
  transaction,
  tuple,
  unwrap,
  update,
} from "newtyped";
import { fits, type In, is, same } from "./assert.js";
import { Cents, Day, Money } from "./models.js";

// A tuple.
export class Entry extends tuple([Day, Cents], { name: "Entry", validate: ([day, cents]) => cents.gt(day.length) }) {
  get day() {
    return this[0];
  }
}
export const entry = new Entry(["a", 1]);
const [day, cents] = entry;
is<Day>()(day);
is<Cents>()(cents);
is<Day>()(entry.day);
is<2>()(entry.length);
fits<readonly [Day, Cents]>(entry);
is<Entry>()(new Entry(entry).with(1, 2).with(0, "b"));
is<(Day | Cents)[]>()(entry.slice(1));
is<(Day | Cents)[]>()(entry.filter(Boolean));
is<(Day | Cents)[]>()(entry.toSorted());
is<(Day | Cents)[]>()(entry.toReversed());
fits<unknown[]>(entry.concat(1));
fits<unknown[]>(entry.toSpliced(0, 1));
is<[string, number]>()(unwrap(entry));
is<[Day["value"], Cents["value"]]>()(plain(Entry).parse(1));
same<In<typeof Entry>, [string, number]>();
same<JsonOf<Entry>, [string, number]>();
is<[string, string | null]>()(jsonOf(tuple([BigInt, optional(Date)]).parse(1)));
is<Entry>()(update(entry, (draft) => draft[1]++));
tuple([Number, Number], { normalize: ([a, b]) => [Math.min(a, b), Math.max(a, b)] });
// @ts-expect-error too short
new Entry(["a"]);
// @ts-expect-error too long
new Entry(["a", 1, 2]);
// @ts-expect-error the wrong way round
new Entry([1, "a"]);
// @ts-expect-error the item is for the other position
entry.with(1, "b");
// @ts-expect-error in a draft too
update(entry, (draft) => draft[0]++);

export class Later extends NewType(Entry, { name: "Later", validate: ([first]) => first.startsWith("2") }) {}
export const Two = NewType(list(Number), { items: [Number, 5] });
is<Cents>()(new Later(["a", 1]).with(1, 2)[1]);
is<(Day | Cents)[]>()(Later.parse(1).slice());
is<5>()(new Two([1, 5])[1]);

export class Pair extends NewType(Array, { name: "Pair", items: [Day, Cents], validate: ([, b]) => b.gt(0) }) {}
const pair = new Pair(["a", 1]);
pair[1] = new Cents(2);
is<Day>()(pair[0]);
is<(Day | Cents)[]>()(pair.slice());
is<[string, number]>()(unwrap(pair));
transaction(pair, (draft) => is<[string, number]>()(draft));
// @ts-expect-error each position has its type
pair[0] = new Cents(2);
// @ts-expect-error frozen
NewType(Array, { items: [Number], frozen: true }).parse(1)[0] = 1;

// A dictionary.
export class Prices extends dictionary(Day, Money, {
  name: "Prices",
  validate: (all) => Object.values(all).every((price) => price.cents.gt(0)),
}) {
  total() {
    return Object.values(this).reduce((sum, price) => sum + (price?.cents.value ?? 0), 0);
  }
  on(when: Day) {
    return this[when.value];
  }
}
export const prices = new Prices({ today: { cents: 1, currency: "EUR" } });
declare const text: string;
is<Money | undefined>()(prices[text]);
is<Money | undefined>()(prices.today);
is<Money | undefined>()(prices.on(day));
is<number>()(prices.total());
is<boolean>()(prices.equals(1));
fits<(Money | undefined)[]>(Object.values(prices));
is<Money | undefined>()(Object.entries(prices)[0]?.[1]);
is<Money[]>()(Object.values(prices.toJSON()));
is<{ [key: string]: { cents: number; currency: "EUR" | "USD" } }>()(unwrap(prices));
is<{ [key: string]: { cents: number; currency: "EUR" | "USD" } }>()(jsonOf(prices));
is<Prices>()(update(prices, { today: undefined, [text]: Money.parse(1) }));
is<number | undefined>()(dictionary(String, Number).parse(1)[text]);
// @ts-expect-error an item is wrong
update(prices, { today: 1 });
// @ts-expect-error only update takes undefined
new Prices({ today: undefined });
// @ts-expect-error keys are text
dictionary(Number, Number);

export class Sizes extends dictionary(oneOf("s", "m"), Number) {
  get count() {
    return Object.keys(this).length;
  }
}
const sizes = new Sizes({ s: 1 });
is<number | undefined>()(sizes.m);
is<{ s?: number; m?: number }>()(unwrap(sizes));
update(sizes, { s: undefined });
// @ts-expect-error no such key
sizes.l;
// @ts-expect-error nor in the input
new Sizes({ l: 1 });

export class Cheap extends NewType(Prices, { name: "Cheap", validate: (all) => all.today?.cents.lt(9) }) {}
export const Amounts = NewType(dictionary(String, NewType(Number)), { items: Cents });
is<Money | undefined>()(Cheap.parse(1)[text]);
is<Cheap>()(update(Cheap.parse(1), { today: undefined }));
fits<Prices>(Cheap.parse(1));
fits<Cents | undefined>(new Amounts({ a: 1 }).a);

export class Stock extends NewType(Object, { name: "Stock", keys: Day, items: Cents }) {
  clear(key: string) {
    delete this[key];
  }
}
const stock = new Stock({ a: 1 });
stock[text] = new Cents(1);
is<Cents | undefined>()(stock.b);
is<{ [key: string]: number }>()(unwrap(stock));
transaction(stock, (draft) => {
  draft.b = 2;
});
NewType(Stock, { items: Cents }).parse(1).a = new Cents(1);
// @ts-expect-error an item is wrong
stock.b = day;

// Aliases.
type Snake<Field> = OuterName<Field, { 1: "snake_case" }>;
same<
  [Snake<"userID">, Snake<"HTTPServer">, Snake<"last4">, Snake<"line1Text">, Snake<"a_B">, Snake<"größeÄnderung">],
  ["user_id", "http_server", "last4", "line1_text", "a_b", "größe_änderung"]
>();

export class Person extends record({ firstName: String }) {}
export class Stay extends record(
  { roomNumber: Number, nightCount: optional(Number, 1), mainGuest: Person, leftAt: optional(Date) },
  { name: "Stay", aliases: "snake_case", validate: ({ nightCount }) => nightCount < 30 },
) {}
const own = { roomNumber: 1, mainGuest: { firstName: "Ada" } };
const outer = { room_number: 1, main_guest: { firstName: "Ada" } };
export const stay = new Stay(own);
export const stayJson = jsonOf(stay);
same<JsonOf<Stay>, { room_number: number; night_count: number; main_guest: { firstName: string }; left_at?: string }>();
is<Person>()(stay.toJSON().main_guest);
is<number>()(stay.roomNumber + unwrap(stay).nightCount + plain(Stay).parse(1).roomNumber);
is<number | undefined>()(jsonOf(list(Stay).of())[0]?.room_number);
fits<In<typeof Stay>[]>([own, outer]);
fits<In<ReturnType<typeof list<typeof Stay>>>>([own, outer]);
// @ts-expect-error a field is missing under either name
fits<In<typeof Stay>>({ room_number: 1 });
// @ts-expect-error new takes the fields' names
new Stay(outer);
// @ts-expect-error and so does update
update(stay, { room_number: 1 });
// @ts-expect-error no such field
record({ a: String }, { aliases: { b: "c" } });
// @ts-expect-error no such style
record({ a: String }, { aliases: "camelCase" });
same<keyof JsonOf<InstanceType<typeof Settings>>, "DATABASE_URL">();
export const Settings = record({ databaseURL: URL }, { aliases: "SNAKE_CASE" });

// The nearest level that says anything of a field decides.
export class Billed extends NewType(Stay, {
  name: "Billed",
  fields: { paidAt: Number, cardId: Number },
  aliases: { cardId: "card", roomNumber: "room" },
}) {}
export class Checked extends NewType(Billed, { name: "Checked", fields: { checkedBy: String } }) {}
export class Loud extends NewType(Checked, { name: "Loud", aliases: "SNAKE_CASE" }) {}
type BilledKey = "room" | "night_count" | "main_guest" | "left_at" | "paid_at" | "card";
same<keyof JsonOf<Billed>, BilledKey>();
same<keyof JsonOf<Checked>, BilledKey | "checked_by">();
is<string>()(Checked.parse(1).toJSON().checked_by);
is<number>()(jsonOf(Loud.parse(1)).CARD_ID + Loud.parse(1).toJSON().ROOM_NUMBER);
fits<Stay>(Loud.parse(1));
fits<In<typeof Billed>>({ room: 1, main_guest: { firstName: "Ada" }, paid_at: 1, card: 1 });

export class Row extends NewType(Object, { name: "Row", fields: { bigNumber: BigInt }, aliases: "snake_case" }) {}
Row.parse(1).bigNumber = 2n;
same<JsonOf<Row>, { big_number: string }>();
same<keyof ReturnType<Row["toJSON"]>, "big_number">();
fits<In<typeof Row>[]>([{ big_number: 1n }, { bigNumber: 1n }]);
// @ts-expect-error aliases does not fit Array
NewType(Array, { aliases: "snake_case" });
