// `fromObject` and `fromNulls`.
import {
  checkAsync,
  dictionary,
  fromNulls,
  fromObject,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  record,
  tuple,
} from "newtyped/models";
import { fits, type In, is, type Out, same } from "./assert.js";

export class Email extends NewType(String, { name: "Email" }) {}
export class Customer extends record(
  { email: Email, fullName: String, id: BigInt, note: optional(String) },
  { aliases: "snake_case" },
) {
  get initial() {
    return this.fullName.slice(0, 1);
  }
}
export class Account extends NewType(Customer, { fields: { passwordHash: String } }) {}
export class Team extends record({
  lead: Customer,
  all: list(nullable(Customer)),
  pair: optional(tuple([Customer, Number])),
  byId: optional(dictionary(String, Customer)),
  parent: optional(lazy(() => Team)),
}) {}

export const Shown = fromObject(Customer);
export const ShownTeam = fromObject(Team);
is<Customer>()(Shown.parse({}));
same<Out<typeof Shown>, Customer>();
is<string>()(record({ one: Shown }).parse({}).one.initial);
checkAsync(Shown, { email: async ({ email }) => email.length > 0 });

declare class Entity {
  id: string;
  full_name: string;
  passwordHash: string;
  get email(): Email;
  save(): Promise<void>;
}
declare const entity: Entity;
declare const account: Account;
fits<In<typeof Shown>>(entity);
fits<In<typeof Shown>>(account);
fits<In<typeof Shown>>({ email: "a@b", fullName: "Ada", id: 1n, secret: 1 });
fits<In<typeof ShownTeam>>({
  lead: entity,
  all: new Set([entity, account, null]),
  pair: [entity, 1],
  byId: { a: entity },
  parent: { lead: account, all: [], secret: 1 },
});
fits<In<typeof Either>>({ kind: "a", n: 1, secret: 1 });
export const Either = fromObject(oneOf(record({ kind: "a", n: Number }), record({ kind: "b" })));
// @ts-expect-error: a field is missing
fits<In<typeof Shown>>({ email: "a@b", id: 1n });
// @ts-expect-error: a field is of another type
fits<In<typeof ShownTeam>>({ lead: entity, all: [{ email: 1, fullName: "Ada", id: 1n }] });
// @ts-expect-error: text is no object
fits<In<typeof Shown>>("Ada");

export class Line extends record(
  { sku: String, unitPrice: optional(Number, 1), parts: optional(list(lazy(() => Line))) },
  { aliases: "snake_case" },
) {
  get label() {
    return this.sku;
  }
}
export const Row = fromNulls(Line);
is<Line>()(Row.parse({}));
same<Out<typeof Row>, Line>();
fits<In<typeof Row>>({ sku: "a", unit_price: null, parts: [{ sku: "b", unit_price: 2, parts: null }] });
new (record({ line: Row }))({ line: { sku: "a", parts: [{ sku: "b", unitPrice: null }] } });
// @ts-expect-error: a required field takes no null
fits<In<typeof Row>>({ sku: null });
// @ts-expect-error: nor does an item
fits<In<typeof Row>>({ sku: "a", parts: [null] });
// @ts-expect-error: and no text is read
fits<In<typeof Row>>({ sku: "a", unitPrice: "1" });

// One inside the other.
declare class Column {
  sku: string;
  unit_price: number | null;
  save(): Promise<void>;
}
declare const column: Column;
export const Outer = fromNulls(fromObject(Line));
export const Inner = fromObject(fromNulls(Line));
fits<In<typeof Outer>>(column);
fits<In<typeof Inner>>(column);
is<Line>()(Outer.parse(column));
