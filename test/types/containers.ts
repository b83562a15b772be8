import { NewType, transaction, unwrap } from "newtyped";
import * as z from "zod";
import { fits, is } from "./assert.js";
import { Email, Work } from "./primitives.js";

export class Scores extends NewType(Array<number>, {
  name: "Scores",
  validate: (list) => list.every((score) => score > 0),
}) {
  override push(...scores: number[]) {
    return super.push(...scores);
  }
  override slice(start?: number, end?: number): this {
    return super.slice(start, end);
  }
}
export class Emails extends NewType(Array, {
  name: "Emails",
  items: Email,
  validate: (list) => list[0]?.domain !== "",
}) {}
export class WorkEmails extends NewType(Emails, { name: "WorkEmails", items: Work }) {}
export class Fixed extends NewType(Array, { name: "Fixed", items: z.number(), frozen: true }) {}
export class Sealed extends NewType(Emails, { name: "Sealed", frozen: true }) {}
export const Loose = NewType(Array<number>, { exclude: ["filter"] });
export const Shaped = NewType(Array, { schema: z.array(z.boolean()) });

const scores = new Scores([1]);
const emails = new Emails(["a@b", new Email("c@d")]);
is<Scores>()(scores.filter(Boolean).concat(1, [2]).toSorted().with(0, 1).sort());
is<Scores>()(Scores.from(["1"], Number));
is<Emails>()(Emails.of("a@b").concat("c@d").slice(1));
is<string[]>()(scores.map(String));
is<number[]>()(scores.splice(0));
is<number[]>()(new Loose([1]).filter(Boolean));
is<Email | undefined>()(emails[0]);
is<boolean | undefined>()(new Shaped([true])[0]);
is<unknown>()(new (NewType(Array))([1])[0]);
is<string[]>()(unwrap(emails));
is<Fixed>()(new Fixed([1]).slice());
fits<number[]>(scores);
fits<Work | undefined>(new WorkEmails([])[0]);
fits<Emails>(new Sealed([]));
emails.push("a@b");
emails.includes("a@b");
// @ts-expect-error a plain array is no Scores
fits<Scores>([1]);
// @ts-expect-error a number is no address
emails.push(1);
// @ts-expect-error text is not taken for a list
new Emails("a@b");
// @ts-expect-error frozen
new Fixed([1]).push(1);
// @ts-expect-error frozen
new Fixed([1])[0] = 1;
// @ts-expect-error a frozen refinement
new Sealed([]).push("a@b");

export class Members extends NewType(Set, { name: "Members", items: Email }) {}
export class Births extends NewType(Map<string, Date>, {
  name: "Births",
  normalize: (map) => new Map([...map].sort()),
}) {
  override get(key: string) {
    return super.get(key) ?? new Date(0);
  }
  override set(key: string, date: Date) {
    return super.set(key.trim(), date);
  }
}
export class Ages extends NewType(Map, { keys: Email, items: z.number() }) {}
is<Members>()(new Members(["a@b"]).add("c@d").union(new Set(["e@f"])));
is<Set<string>>()(unwrap(new Members([])));
is<Date>()(new Births([]).set("a", new Date()).get("a"));
is<number | undefined>()(new Ages([["a@b", 1]]).set("c@d", 2).get("a@b"));
is<Map<string, number>>()(unwrap(new Ages([])));
fits<Map<Email, number>>(new Ages([]));
// @ts-expect-error the value is a number
new Ages([]).set("a@b", "1");
// @ts-expect-error frozen
new (NewType(Set<number>, { frozen: true }))([]).add(1);
// @ts-expect-error frozen
new (NewType(Map<string, number>, { frozen: true }))([]).clear();

export class Person extends NewType(Object, {
  name: "Person",
  fields: { email: Email, age: z.number(), note: z.string().optional(), friends: Emails },
  validate: ({ email, age }) => email.domain !== "" && age > 0,
}) {
  get host() {
    return this.email.domain;
  }
}
export class Worker extends NewType(Person, { fields: { email: Work } }) {}
export const Point = NewType(Object, { schema: z.object({ x: z.number() }), frozen: true });
const person = new Person({ email: "a@b", age: 1, friends: ["c@d"] });
person.age = 2;
is<Email>()(person.email);
is<string[]>()(unwrap(person).friends);
is<number>()(new Point({ x: 1 }).x);
is<unknown>()(new (NewType(Object))({ a: 1 }).a);
fits<Work>(new Worker({ email: "a@work", age: 1, friends: [] }).email);
is<Person>()(
  transaction(person, (draft) => {
    draft.email = "x@y";
    draft.friends.push("z@y");
  }),
);
// @ts-expect-error a field is missing
new Person({ email: "a@b", friends: [] });
// @ts-expect-error no such field
new Person({ email: "a@b", age: 1, friends: [], extra: 1 });
// @ts-expect-error a spread copy is unchecked
fits<InstanceType<typeof Point>>({ ...new Point({ x: 1 }) });
// @ts-expect-error frozen
new Point({ x: 1 }).x = 2;

export class Birthday extends NewType(Date, { name: "Birthday", validate: (date) => date.getTime() > 0 }) {}
export class Link extends NewType(URL, { name: "Link", validate: (url) => url.protocol === "https:" }) {}
export class Hash extends NewType(Uint8Array, { name: "Hash", validate: (bytes) => bytes.length === 32 }) {}
export const Epoch = NewType(Date, { frozen: true });
export const Home = NewType(URL, { frozen: true });
export const Wide = NewType(BigInt64Array, { frozen: true });
fits<Date>(new Birthday("2000-01-01"));
fits<URL>(new Link("https://host"));
fits<Uint8Array>(new Hash([1]));
is<Date>()(unwrap(new Birthday(1)));
is<Hash>()(
  Hash.of(1)
    .subarray(1)
    .map((byte) => byte + 1),
);
is<string>()(new Hash(new Uint8Array(32)).toJSON());
is<string[]>()(new Wide([1n]).toJSON());
is<number>()(new Epoch(0).getTime());
// @ts-expect-error a plain date is no Birthday
fits<Birthday>(new Date());
// @ts-expect-error frozen
new Epoch(0).setTime(1);
// @ts-expect-error frozen
new Home("a:b").pathname = "/";
// @ts-expect-error frozen
new Home("a:b").searchParams.set("a", "b");
// @ts-expect-error frozen
new Wide([1n]).fill(1n);
