// Uses of the types that compiled in a release, and so must go on compiling.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  type AnyInstance,
  type Fields,
  type InputOf,
  NewType,
  type NewTypeClass,
  type OneOf,
  oneOf,
  type Root,
  type Rule,
  type SchemaInput,
  type TypesOf,
} from "newtyped";
import { fits, is } from "./assert.js";

export class Card extends NewType(String, { name: "Card" }) {}
export class Bank extends NewType(Number, { name: "Bank" }) {}

export function asSchema<T extends AnyInstance>(type: NewTypeClass<T, never>): StandardSchemaV1<unknown, T> {
  return type;
}
export class Iban extends NewType(String, { name: "Iban" }) {
  country() {
    return this.value.slice(0, 2);
  }
}
is<StandardSchemaV1<unknown, Iban>>()(asSchema(Iban));
fits<NewTypeClass<Iban>>(Iban);
// @ts-expect-error another type's class
fits<NewTypeClass<Iban>>(Card);

export function asSent<T extends AnyInstance>(input: T["~traits"]["input"]): SchemaInput<T> {
  return input;
}
export function inputAsSent<T extends AnyInstance>(input: InputOf<T>): SchemaInput<T> {
  return input;
}

export const payment: OneOf<typeof Card | typeof Bank> = oneOf(Bank, Card);
export let reordered = oneOf(Bank, Card);
reordered = oneOf(Card, Bank);
export let wider = oneOf(Bank, Card, "none");
wider = oneOf(Card, "none");
// @ts-expect-error a rule that the variable lacks
reordered = oneOf(Card, "none");
export function anyOf<const Rules extends readonly Rule[]>(...rules: Rules): OneOf<Rules[number]> {
  return oneOf(...rules);
}

export function listOf<const R extends Rule>(items: R, first: TypesOf<R>["taken"]) {
  const List = NewType(Array, { items });
  const stored: TypesOf<R>["stored"] | undefined = new List([first])[0];
  return { List, stored };
}
export function recordOf<const F extends Fields>(fields: F) {
  return NewType(Object, { fields });
}
is<Card | undefined>()(listOf(Card, "1").stored);
is<Card>()(recordOf({ card: Card }).parse(1).card);

is<Root<StringConstructor>>()(NewType(String, undefined));
is<Root<StringConstructor>>()(NewType<StringConstructor>(String));
