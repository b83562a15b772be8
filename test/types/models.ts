import {
  type AnyInstance,
  derive,
  dictionary,
  type Fields,
  family,
  fieldsOf,
  fromText,
  type InputOf,
  instanceOf,
  type JsonOf,
  jsonOf,
  list,
  NewType,
  type NewTypeClass,
  nullable,
  omit,
  oneOf,
  optional,
  partial,
  pick,
  plain,
  type Rule,
  record,
  transaction,
  tuple,
  unwrap,
  update,
} from "newtyped";
import * as z from "zod";
import { fits, type In, is, type Out, same } from "./assert.js";

export class BookingId extends NewType(String, { name: "BookingId" }) {}
export class GuestId extends NewType(String, { name: "GuestId" }) {}
export class MemberId extends NewType(GuestId, { name: "MemberId" }) {}
export class Day extends NewType(String, { name: "Day" }) {}
export class Cents extends NewType(Number, { name: "Cents" }) {}
export class Nights extends NewType(Number, { name: "Nights" }) {}

export class Money extends record({ cents: Cents, currency: oneOf("EUR", "USD") }, { name: "Money" }) {
  plus(other: Money) {
    return update(this, { cents: this.cents.add(other.cents) });
  }
  doubled() {
    return update(this, (draft) => {
      draft.cents *= 2;
    });
  }
}
export class Guest extends record({ id: GuestId, name: String, age: optional(Number, 18) }, { name: "Guest" }) {}
export class Booking extends record(
  {
    id: BookingId,
    payer: plain(GuestId),
    guests: list(Guest, { validate: (all) => all.some((guest) => guest.age >= 18) || "needs an adult" }),
    prices: dictionary(Day, Money),
    place: tuple([Number, Number]),
    createdAt: Date,
    page: optional(URL),
  },
  {
    name: "Booking",
    unknownKeys: "drop",
    normalize: (input) => ({ ...input, page: input.page ?? "https://example.com" }),
    validate: ({ guests, createdAt }) => guests.length > 0 && createdAt.getTime() > 0,
  },
) {}

const body = {
  id: "b",
  payer: "g",
  guests: [{ id: "g", name: "Ada" }],
  prices: { "2030-01-01": { cents: 1, currency: "EUR" as const } },
  place: [1, 2] as [number, number],
  createdAt: 0,
};
export const booking = new Booking(body);
const bookingId = new BookingId("b");
const guestId = new GuestId("g");
const guest = Guest.parse(1);

// Reading.
is<BookingId>()(booking.id);
is<GuestId["value"]>()(booking.payer);
is<Guest | undefined>()(booking.guests[0]);
is<number>()(guest.age);
is<Money>()(Money.parse(1).plus(Money.parse(1)).doubled());
is<typeof booking.guests>()(booking.guests.filter((one) => one.age > 1).concat({ id: "g", name: "Ada" }));
is<string[]>()(booking.guests.map((one) => one.name));
fits<Date>(booking.createdAt);
fits<URL | undefined>(booking.page);
fits<readonly Guest[]>(booking.guests);
is<Booking>()(new Booking({ ...booking, id: bookingId }));
is<Booking>()(derive(booking, { ...booking }));
fits<NewTypeClass<AnyInstance>[]>([Booking, list(Guest), tuple([Day]), dictionary(Day, Money)]);
is<Guest | undefined>()(list(Guest).of(guest, { id: "g", name: "Ada" })[0]);
is<number>()(new (list(Guest))().length);
is<Guest[]>()(
  list(Guest, { exclude: ["filter"] })
    .of()
    .filter(Boolean),
);
// @ts-expect-error a spread copy is no instance
fits<Booking>({ ...booking });
// @ts-expect-error nor is a model of another name
fits<Money>(record(fieldsOf(Money), { name: "Price" }).parse(1));
// @ts-expect-error a field is missing
new Guest({ id: "g" });
// @ts-expect-error a field is unknown
new Guest({ id: "g", name: "Ada", nmae: "" });

// Nothing can change, at any depth.
const Scores = NewType(Array, { items: Number });
const Loose = NewType(Object, { fields: { scores: Scores, at: Date } });
const Counts = NewType(Object, { keys: String, items: Number });
export const Mixed = record({
  loose: Loose,
  counts: Counts,
  tags: z.array(z.string()),
  bare: plain(Scores),
  all: list(Scores),
});
const mixed = Mixed.parse(1);
new Mixed({ ...mixed });
// @ts-expect-error a field
booking.id = bookingId;
// @ts-expect-error a list's method
booking.guests.push(guest);
// @ts-expect-error a list's slot
booking.guests[0] = guest;
// @ts-expect-error a tuple's slot
booking.place[0] = 1;
// @ts-expect-error a dictionary's key
booking.prices.today = Money.parse(1);
// @ts-expect-error a date
booking.createdAt.setTime(0);
// @ts-expect-error a URL
booking.page?.searchParams.set("a", "b");
// @ts-expect-error a newtype that could change elsewhere
mixed.loose.scores.push(1);
// @ts-expect-error a dictionary that could
mixed.counts.a = 1;
// @ts-expect-error another library's array
mixed.tags.push("a");
// @ts-expect-error plain data
mixed.bare.push(1);
// @ts-expect-error an item
mixed.all[0]?.push(1);

// An id is taken as an instance, as bare text, or with its own brand or a relative's.
new Booking({ ...body, id: bookingId, payer: guestId });
new Booking({ ...body, id: bookingId.value, payer: guestId.value });
new Booking({ ...body, payer: new MemberId("m").value });
new (record({ id: MemberId }))({ id: guestId.value });
new (record({ text: String, any: NewType(String) }))({ text: guestId.value, any: guestId.value });
// @ts-expect-error another instance
new Booking({ ...body, id: guestId });
// @ts-expect-error another brand
new Booking({ ...body, id: guestId.value });
// @ts-expect-error in a plain field
new Booking({ ...body, payer: bookingId.value });
// @ts-expect-error as an instance in a plain field
new Booking({ ...body, payer: bookingId });
// @ts-expect-error further down
new Booking({ ...body, guests: [{ id: bookingId.value, name: "Ada" }] });
// @ts-expect-error a number
new Money({ cents: new Nights(1).value, currency: "EUR" });
// @ts-expect-error in update
update(booking, { id: booking.payer });
// @ts-expect-error in a method
list(GuestId).of().includes(bookingId.value);
// @ts-expect-error in a static
list(plain(GuestId)).of(bookingId.value);
// @ts-expect-error through shapes
new (record({ id: optional(nullable(oneOf(GuestId, 0))) }))({ id: bookingId.value });
// @ts-expect-error through fromText
new (record({ id: fromText(GuestId) }))({ id: bookingId.value });
// @ts-expect-error in a tuple
new (tuple([BookingId, GuestId]))([guestId.value, bookingId.value]);
// @ts-expect-error in a dictionary
new (dictionary(String, GuestId))({ a: bookingId.value });
// NewType's own inputs take any text.
new (NewType(Object, { fields: { id: BookingId } }))({ id: guestId.value });

// A draft is plain data that can change.
is<Booking>()(
  update(booking, (draft) => {
    draft.id = "c";
    draft.id = bookingId.value;
    draft.guests.push({ id: "g", name: "Ada" }, { id: guestId, name: "Ada" }, guest);
    draft.guests = draft.guests.filter((one) => one.age > 1 && one.id.startsWith("g"));
    draft.guests = [unwrap(guest)];
    draft.guests.sort((a, b) => a.age - b.age);
    draft.prices.today = { cents: 1, currency: "EUR" };
    delete draft.prices.today;
    draft.place[0]++;
    draft.createdAt.setTime(0);
    // @ts-expect-error another brand
    draft.id = guestId.value;
    // @ts-expect-error another field's id
    draft.id = draft.payer;
    // @ts-expect-error in an item
    draft.guests.push({ id: bookingId.value, name: "Ada" });
  }),
);
is<typeof booking.guests>()(update(booking.guests, (draft) => draft.pop()));
update(new (NewType(Set, { items: Day }))(), (draft) => draft.add("a"));
update(new (NewType(Map, { keys: Day, items: Cents }))(), (draft) => draft.set("a", 1));
transaction(NewType(Object, { fields: { booking: Booking }, deep: true }).parse(1), (draft) =>
  draft.booking.guests.push(guest),
);
// @ts-expect-error a list has no fields
update(booking.guests, {});
// @ts-expect-error a box is no container
update(guestId, () => {});
// @ts-expect-error no such field
update(booking, { idd: "a" });

// The input of the Standard Schema is plain data.
type GuestData = { id: string; name: string; age?: number | undefined };
same<In<typeof Guest>, GuestData>();
same<In<typeof Booking>["guests"], GuestData[]>();
same<In<typeof Booking>["place"], [number, number]>();
same<In<typeof Booking>["prices"][string], { cents: number; currency: "EUR" | "USD" }>();
same<In<typeof Booking>["page"], string | undefined>();
same<In<typeof Mixed>["loose"], { scores: number[]; at: Date | number | string }>();
const MaybeGuest = optional(Guest);
same<In<typeof MaybeGuest>, GuestData | undefined>();
const guestSchema = Guest.schema();
same<[In<typeof guestSchema>, Out<typeof guestSchema>], [GuestData, Guest]>();
fits<In<typeof Booking>>(body);
fits<InputOf<Booking>>(body);

// Plain forms.
export const [row, json, data] = [unwrap(booking), jsonOf(booking), plain(Booking).parse(1)];
is<{ id: string; name: string; age: number }[]>()(row.guests);
is<Date>()(row.createdAt);
is<string>()(json.createdAt);
is<URL | undefined>()(row.page);
is<string | undefined>()(json.page);
is<BookingId["value"]>()(data.id);
is<string[]>()(unwrap(mixed).tags);
same<JsonOf<Money>, { cents: number; currency: "EUR" | "USD" }>();

// A refinement is a model too.
export class Paid extends NewType(Booking, {
  name: "Paid",
  fields: { by: GuestId, receipts: list(String) },
  validate: ({ by, guests }) => guests.some(({ id }) => id.equals(by)),
}) {}
export class Dear extends NewType(Money, { name: "Dear", validate: ({ cents }) => cents.gt(100) }) {}
export class Party extends NewType(list(Guest), { name: "Party", validate: (all) => all[0]?.name !== "" }) {}
export class Members extends NewType(list(GuestId), { name: "Members", items: MemberId }) {}
const paid = new Paid({ ...body, by: "g", receipts: [] });
fits<Booking>(paid);
fits<Money>(Dear.parse(1));
is<Paid>()(update(paid, (draft) => draft.receipts.push(draft.id)));
is<Dear>()(update(Dear.parse(1), { cents: 1 }));
is<Party>()(update(new Party([guest]).slice(1), (draft) => draft.push(guest)));
fits<MemberId | undefined>(new Members(["m"])[0]);
fits<In<typeof Paid>>({ ...body, by: "g", receipts: ["a"] });
is<string[]>()(jsonOf(paid).receipts);
same<In<typeof Party>, GuestData[]>();
// @ts-expect-error the new field takes no other brand
new Paid({ ...body, by: bookingId.value, receipts: [] });
// @ts-expect-error nor does an inherited one
update(paid, { id: guestId.value });
// @ts-expect-error nor does an item
new Members([bookingId.value]);
// @ts-expect-error the new field is read-only
paid.by = guestId;
// @ts-expect-error the new field is required
fits<In<typeof Paid>>(body);
// @ts-expect-error a parent is no refinement
fits<Paid>(booking);

// Extra arguments.
const Few = list(Number, { validate: (all, most: number) => all.length <= most });
new Few([1], 2);
// @ts-expect-error the rule needs its argument
new Few([1]);

// Date and URL stand for their newtypes anywhere.
const [When, Where] = [NewType(Date), NewType(URL)];
fits<InstanceType<typeof When>>(booking.createdAt);
is<InstanceType<typeof When> | undefined>()(optional(Date).parse(1));
is<InstanceType<typeof Where> | null>()(nullable(URL).parse(1));
is<Date>()(plain(Date).parse(1));
Loose.parse(1).at.setTime(0);

// instanceOf keeps its class, even one that looks like data or is a newtype.
export class Connection {
  isOpen = true;
  #retries = 0;
  get retries() {
    return this.#retries;
  }
}
export const Job = record({
  link: instanceOf(Connection),
  spare: optional(instanceOf(Connection)),
  pool: list(instanceOf(Connection)),
  scores: instanceOf(Scores),
  at: instanceOf(Date),
  cache: instanceOf(Map),
});
const job = Job.parse(1);
is<Connection>()(job.link);
is<Connection | undefined>()(job.pool[0]);
is<Date>()(job.at);
is<Map<unknown, unknown>>()(job.cache);
is<Connection | undefined>()(unwrap(job).spare);
is<Connection[]>()(unwrap(job).pool);
is<InstanceType<typeof Scores>>()(plain(Job).parse(1).scores);
update(job, (draft) => is<Connection>()(draft.link));
job.scores.push(1);
// @ts-expect-error data is no instance
update(job, { link: { isOpen: true, retries: 0 } });
// @ts-expect-error it takes a class
instanceOf(new Connection());

// Members, pick and omit.
is<readonly ["b", "a", typeof Day, DateConstructor]>()(oneOf("b", "a", Day, Date).members);
is<readonly ["EUR", "USD"]>()(fieldsOf(Money).currency.members);
export const Named = record(pick(fieldsOf(Guest), "name"));
export const NewGuest = record(omit(fieldsOf(Guest), "id"));
export const GuestPatch = record(partial(omit(fieldsOf(Guest), "id")));
same<In<typeof Named>, { name: string }>();
same<In<typeof NewGuest>, { name: string; age?: number | undefined }>();
is<Guest>()(update(guest, GuestPatch.parse(1)));
// @ts-expect-error no such field
pick(fieldsOf(Guest), "nmae");
// @ts-expect-error no such field
omit(fieldsOf(Guest), "nmae");

// Generic code.
export const pageOf = <const Row extends Rule>(row: Row) => record({ rows: list(row), first: row, total: Number });
export const modelOf = <const F extends Fields>(fields: F) => record(fields, { unknownKeys: "drop" });
export const pairOf = <const Item extends Rule>(item: Item) => tuple([item, item]);
export const indexOf = <const Item extends Rule>(item: Item) => dictionary(String, item);
export const Short = family(
  (most: number) => class extends record({ text: String }, { validate: ({ text }) => text.length < most }) {},
);
is<Guest | undefined>()(pageOf(Guest).parse(1).rows[0]);
is<number>()(modelOf({ size: Number }).parse(1).size);
is<Day>()(pairOf(Day).parse(1)[1]);
is<Day | undefined>()(indexOf(Day).parse(1).a);
is<string>()(Short(2).parse(1).text);
