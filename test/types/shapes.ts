import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import {
  type FormEntries,
  fromForm,
  fromText,
  type InputOf,
  type Issue,
  type IssueCode,
  type JsonSchema,
  lazy,
  NewType,
  type NewTypeSchema,
  nullable,
  type OutputOf,
  oneOf,
  optional,
  type ParseResult,
  plain,
  type Shape,
  transaction,
  unwrap,
} from "newtyped";
import * as z from "zod";
import { fits, type In, is, type Out, same } from "./assert.js";
import { Price } from "./classes.js";
import { Birthday, Emails, Members } from "./containers.js";
import { Email, Id, Name, Size, Usd, Work } from "./primitives.js";

export class Card extends NewType(Object, { name: "Card", fields: { kind: "card", last4: String } }) {
  get masked() {
    return `**** ${this.last4}`;
  }
}
export class Bank extends NewType(Object, { name: "Bank", fields: { kind: "bank", iban: Name } }) {}
export class Port extends NewType(Number, { name: "Port" }) {}

// Primitives and literals as rules.
export const Plainly = NewType(Object, {
  fields: { s: String, n: Number, b: Boolean, i: BigInt, a: "a", one: 1, yes: true },
});
type Plainly = { s: string; n: number; b: boolean; i: bigint; a: "a"; one: 1; yes: true };
is<Plainly>()(unwrap(Plainly.parse(1)));
same<In<typeof Plainly>, Plainly>();
is<string[]>()(unwrap(NewType(Array, { items: String }).parse(1)));
is<Set<0>>()(unwrap(NewType(Set, { items: 0 }).parse(1)));
is<Map<"a" | "b", boolean>>()(unwrap(NewType(Map, { keys: oneOf("a", "b"), items: Boolean }).parse(1)));
is<Map<"a", false>>()(unwrap(NewType(Map, { keys: "a", items: false }).parse(1)));
// @ts-expect-error the literal differs
new Card({ kind: "bank", last4: "1234" });
// @ts-expect-error a class is no rule; its newtype is
NewType(Array, { items: RegExp });
// @ts-expect-error nor is null; nullable is
oneOf(Email, null);
// @ts-expect-error nor is any other function
optional(() => true);
// @ts-expect-error a literal is no schema
NewType(String, { schema: "a" });

// What every shape has.
export const Backup = optional(Email);
const { parse, safeParse, jsonSchema } = Backup;
is<Email | undefined>()(parse(1));
is<ParseResult<Email | undefined>>()(safeParse(1));
is<JsonSchema>()(jsonSchema({ target: "draft-07" }));
is<(Email | undefined)[]>()([1].map(Backup.parse));
fits<StandardSchemaV1<string | undefined, Email | undefined>>(Backup);
fits<StandardJSONSchemaV1<string | undefined, Email | undefined>>(Backup);
fits<NewTypeSchema<string | undefined, Email | undefined>>(Backup);
// @ts-expect-error the output may be undefined
fits<StandardSchemaV1<unknown, Email>>(Backup);
function parseAll<S extends Shape>(shape: S, rows: unknown[]): OutputOf<S>[] {
  return rows.map(shape.parse);
}
is<(Email | undefined)[]>()(parseAll(Backup, []));

/** A shape's input and output as a Standard Schema. */
declare function sides<S extends StandardSchemaV1>(shape: S): [In<S>, Out<S>];
type Text = Email["value"];
type CardInput = { kind: "card"; last4: string };

// Each shape alone.
is<[string | undefined, Email | undefined]>()(sides(optional(Email)));
is<Card>()(optional(Card, () => ({ kind: "card", last4: "0000" })).parse(1));
optional(NewType(Array, { items: Card }), () => [{ kind: "card", last4: "0000" }]);
is<[string | undefined, Email]>()(sides(optional(Email, "a@b")));
is<[boolean | undefined, boolean]>()(sides(optional(Boolean, true)));
is<["a" | undefined, "a"]>()(sides(optional("a", () => "a")));
is<Birthday>()(optional(Birthday, () => new Date()).parse(1));
is<Emails>()(optional(Emails, []).parse(1));
is<Emails>()(optional(Emails, () => ["a@b"]).parse(1));
is<[string | null, Email | null]>()(sides(nullable(Email)));
is<[bigint | string | null, bigint | null]>()(sides(nullable(BigInt)));
is<[bigint | string | null, Id | null]>()(sides(nullable(Id)));
is<[string | null, number | null]>()(sides(nullable(z.string().transform((text) => Number(text)))));
is<["a" | 1 | false, "a" | 1 | false]>()(sides(oneOf("a", 1, false)));
is<[string | number, Email | Work | Usd]>()(sides(oneOf(Email, Work, Usd)));
is<[string, Email]>()(sides(lazy(() => Email)));
is<[string, Text]>()(sides(plain(Email)));
is<[number | string, Port]>()(sides(fromText(Port)));
is<[boolean | string, boolean]>()(sides(fromText(Boolean)));
is<[number | string, Port]>()(sides(fromForm(Port)));
// @ts-expect-error the fallback does not fit the rule
optional(Email, 1);
// @ts-expect-error nor does what the function makes
optional(Boolean, () => "yes");
// @ts-expect-error an address is no list
optional(Email, []);
// @ts-expect-error nor is a number an item
optional(Emails, [1]);
// @ts-expect-error lazy takes a function
lazy(Email);

// Each shape in each other.
is<[string | undefined, Email]>()(sides(optional(optional(Email), "a@b")));
is<[string | null | undefined, Email | null]>()(sides(optional(nullable(Email), null)));
is<["a" | "b" | undefined, "a" | "b"]>()(sides(optional(oneOf("a", "b"), "a")));
is<[string | undefined, Email | undefined]>()(sides(optional(lazy(() => Email))));
is<[string | undefined, Text]>()(sides(optional(plain(Email), "a@b")));
is<[number | string | undefined, Port]>()(sides(optional(fromText(Port), "80")));
is<[string | null | undefined, Email | null | undefined]>()(sides(nullable(optional(Email))));
is<[string | null, Email | null]>()(sides(nullable(nullable(Email))));
is<Card | Bank | null>()(nullable(oneOf(Card, Bank)).parse(1));
is<[string | null, Email | null]>()(sides(nullable(lazy(() => Email))));
is<[string | null, Text | null]>()(sides(nullable(plain(Email))));
is<[number | string | null, Port | null]>()(sides(nullable(fromText(Port))));
is<[string | 1 | undefined, Email | 1 | undefined]>()(sides(oneOf(optional(Email), 1)));
is<[string | 1 | null, Email | 1 | null]>()(sides(oneOf(nullable(Email), 1)));
is<[1 | 2 | 3, 1 | 2 | 3]>()(sides(oneOf(oneOf(1, 2), 3)));
is<[string | 1, Email | 1]>()(
  sides(
    oneOf(
      lazy(() => Email),
      1,
    ),
  ),
);
is<[string | number, Text | Usd]>()(sides(oneOf(plain(Email), Usd)));
is<[string | number | boolean, Port | boolean]>()(sides(oneOf(fromText(Port), Boolean)));
is<[string | undefined, Email | undefined]>()(sides(lazy(() => optional(Email))));
is<[string | null, Email | null]>()(sides(lazy(() => nullable(Email))));
is<[1 | 2, 1 | 2]>()(sides(lazy(() => oneOf(1, 2))));
is<[string, Email]>()(sides(lazy(() => lazy(() => Email))));
is<[string, Text]>()(sides(lazy(() => plain(Email))));
is<[number | string, Port]>()(sides(lazy(() => fromText(Port))));
is<[string | undefined, Text | undefined]>()(sides(plain(optional(Email))));
is<[string | null, Text | null]>()(sides(plain(nullable(Email))));
is<[string | CardInput, Text | CardInput]>()(sides(plain(oneOf(Email, Card))));
is<[string, Text]>()(sides(plain(lazy(() => Email))));
is<[string, Text]>()(sides(plain(plain(Email))));
is<[number | string, Port["value"]]>()(sides(plain(fromText(Port))));
is<[number | string | undefined, Port]>()(sides(fromText(optional(Port, 80))));
is<[number | string | null, Port | null]>()(sides(fromText(nullable(Port))));
is<[1 | 2 | string, 1 | 2]>()(sides(fromText(oneOf(1, 2))));
is<[number | string, Port]>()(sides(fromText(lazy(() => Port))));
is<[number | string, Port["value"]]>()(sides(fromText(plain(Port))));
is<[number | string, Port]>()(sides(fromText(fromText(Port))));

// A key is optional where its rule allows it to be missing, through any other shape.
export class Keys extends NewType(Object, {
  name: "Keys",
  fields: {
    required: nullable(Number),
    maybe: optional(Number),
    filled: optional(Number, 1),
    inNullable: nullable(optional(Number)),
    inOneOf: oneOf(true, optional(Number)),
    inLazy: lazy(() => optional(Number)),
    inPlain: plain(optional(Number, 1)),
    inText: fromText(optional(Number)),
    foreign: z.number().optional(),
    foreignFilled: z.number().default(1),
  },
}) {}
same<
  InputOf<Keys>,
  {
    required: number | null;
    maybe?: number | undefined;
    filled?: number | undefined;
    inNullable?: number | null | undefined;
    inOneOf?: true | number | undefined;
    inLazy?: number | undefined;
    inPlain?: number | undefined;
    inText?: number | string | undefined;
    foreign?: number | undefined;
    foreignFilled?: number | undefined;
  }
>();
is<{
  required: number | null;
  maybe?: number | undefined;
  filled: number;
  inNullable?: number | null | undefined;
  inOneOf?: true | number | undefined;
  inLazy?: number | undefined;
  inPlain: number;
  inText?: number | undefined;
  foreign?: number | undefined;
  foreignFilled: number;
}>()(unwrap(new Keys({ required: null })));
const keys = new Keys({ required: 1, maybe: undefined, filled: undefined });
keys.maybe = undefined;
delete keys.maybe;
// @ts-expect-error a field with a fallback is always there
delete keys.filled;
// @ts-expect-error nullable is not optional
new Keys({});

// Unions narrow.
export const Payment = oneOf(Card, Bank);
export const payment = Payment.parse(1);
if (payment instanceof Card) is<Card>()(payment);
else is<Bank>()(payment);
if (payment.kind === "card") is<string>()(payment.masked);
else is<Bank>()(payment);
const either = oneOf(Email, Name, "none").parse(1);
if (either instanceof Email) is<Email>()(either);
else is<Name | "none">()(either);
const plainPayment = plain(Payment).parse(1);
if (plainPayment.kind === "bank") is<Name["value"]>()(plainPayment.iban);
export const Sizes = oneOf(...(["s", "m"] as const));
is<"s" | "m">()(Sizes.parse(1));

// plain.
export class Account extends NewType(Object, {
  name: "Account",
  fields: {
    id: plain(Id),
    emails: Emails,
    members: Members,
    born: Birthday,
    price: Price,
    payment: nullable(Payment),
    backup: optional(Email),
  },
}) {}
export const account = plain(Account).parse(1);
is<Id["value"]>()(Account.parse(1).id);
is<Id["value"]>()(account.id);
is<Text[]>()(account.emails);
is<Set<Text>>()(account.members);
is<Date>()(account.born);
is<Price["~traits"]["value"]>()(account.price);
is<CardInput | { kind: "bank"; iban: Name["value"] } | null>()(account.payment);
is<Work["value"]>()(plain(Work).parse(1));
is<Size["value"]>()(plain(Size).parse(1));
fits<Text>(plain(Work).parse(1));
is<Text[]>()(["a", 1].filter(plain(Email).is));
is<Usd["value"][]>()([1].filter(plain(Usd).is));
is<Id["value"][]>()([1n].filter(plain(Id).is));
new Account(account);
// @ts-expect-error brands do not mix
fits<Name["value"]>(plain(Email).parse(1));
// @ts-expect-error plain data is no instance
fits<Account>(account);
// @ts-expect-error only a primitive has a guard
plain(Card).is(1);

// fromText on a record.
export class Query extends NewType(Object, {
  name: "Query",
  fields: { port: Port, debug: optional(Boolean, false), ports: NewType(Array, { items: Port }) },
}) {}
export const TextQuery = fromText(Query);
is<Query>()(TextQuery.parse(new URLSearchParams()));
fits<In<typeof TextQuery>>({ port: "80", debug: "on", ports: ["1", 2] });
fits<In<typeof TextQuery>>(new URLSearchParams());
fits<In<typeof TextQuery>>(new FormData());
fits<FormEntries>(new FormData());
// @ts-expect-error a field is missing
fits<In<typeof TextQuery>>({ debug: "on", ports: [] });
// @ts-expect-error what is not text has to fit the rule
fits<In<typeof TextQuery>>({ port: true, ports: [] });

// Drafts and unwrap see through shapes.
transaction(Account.parse(1), (draft) => {
  is<CardInput | { kind: "bank"; iban: string } | null>()(draft.payment);
  is<string | undefined>()(draft.backup);
  draft.payment = { kind: "card", last4: "1234" };
  delete draft.backup;
});
export class Contacts extends NewType(Array, {
  name: "Contacts",
  items: nullable(
    oneOf(
      plain(Email),
      lazy(() => Port),
    ),
  ),
}) {}
transaction(new Contacts(["a@b", 1, null]), (draft) => is<(string | number | null)[]>()(draft));
is<(Text | number | null)[]>()(unwrap(new Contacts()));
is<Text | Port | null | undefined>()(new Contacts().concat(["a@b", 80])[0]);

// Issues.
const missing: IssueCode = "required";
fits<Issue>({ message: "is needed", code: missing });
is<string | undefined>()(Backup.safeParse(1).issues?.[0]?.code);
NewType(String, { validate: (text) => [...text].map((_letter, at) => ({ message: "no", path: [at] })) });
NewType(String, { validate: () => [] });
// @ts-expect-error not one of the library's codes
fits<IssueCode>("mine");
// @ts-expect-error an array holds issues, not messages
NewType(String, { validate: () => ["no"] });
