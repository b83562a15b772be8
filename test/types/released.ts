// Uses of the types that compiled in a release, and so must go on compiling.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  type AnyInstance,
  type Compiled,
  type Fields,
  type InputOf,
  type Issue,
  type IssueCode,
  NewType,
  type NewTypeClass,
  type OneOf,
  oneOf,
  optional,
  type Root,
  type Rule,
  type RuleIssue,
  type SchemaInput,
  type TypesOf,
  transaction,
  ValidationError,
  withMessages,
} from "newtyped";
import { fits, type In, is } from "./assert.js";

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

export const schemaOf = <T extends AnyInstance>(type: NewTypeClass<T, never>) => type.schema();
export const standardOf = <T extends AnyInstance>(type: NewTypeClass<T, never>) => type["~standard"];
export class Filter extends NewType(Object, { fields: { card: optional(Card) } }) {}
declare function inputOf<S extends StandardSchemaV1>(schema: S): In<S>;
declare function valuesOf<Input extends object = object>(options: { schema: StandardSchemaV1<Input, unknown> }): Input;
is<SchemaInput<Filter>>()(inputOf(Filter.schema()));
is<SchemaInput<Filter>>()(valuesOf({ schema: Filter.schema() }));

export function excluding<const Method extends "slice" | "concat">(exclude: readonly Method[]) {
  const [text, list] = [NewType(String, { exclude }), NewType(Array, { items: Card, exclude })];
  return new text("a").length + new list([]).length;
}
export function named<const Name extends string>(name: Name) {
  return NewType(Object, { name, fields: { card: Card } });
}
export function draftOf<T extends AnyInstance>(items: NewTypeClass<T, never>) {
  return transaction(NewType(Array, { items }).parse([]), (draft) => draft.reverse());
}
export function refill<T extends AnyInstance>(items: NewTypeClass<T, never>) {
  const Holder = NewType(Object, { fields: { all: NewType(Array, { items }) } });
  transaction(Holder.parse(1), (draft) => {
    draft.all = draft.all.slice(1);
  });
}
export const rootOfString: Root<StringConstructor> = NewType<StringConstructor>(String, undefined);
export const rootOfNumber: Root<NumberConstructor> = NewType<NumberConstructor>(Number);
export function rootOf<B extends StringConstructor | NumberConstructor>(base: B): Root<B> {
  return NewType<B>(base, undefined);
}

// A table of every code, and issues with `params` of the program's own.
export const translations: Record<IssueCode, string> = {
  type: "",
  required: "",
  unknown_key: "",
  literal: "",
  union: "",
  format: "",
  range: "",
  too_deep: "",
  too_big: "",
  ambiguous: "",
  conflict: "",
};
export interface ShortIssue extends Issue {
  readonly params: { readonly least: number };
}
export interface OpenIssue extends Issue {
  readonly params?: Record<string, unknown>;
}
export interface ListedIssue extends Issue {
  readonly params: readonly string[];
}
export const asIssues = (issues: RuleIssue[]): Issue[] => issues;
export const asRuleIssues = (issues: Issue[]): RuleIssue[] => issues;
export const asError = (issues: { message: string; params: { expected: number } }[]) =>
  new ValidationError("Card", "parse", issues);

// One shape in place of another with the same types, and a generic one as a schema.
export const sameTypes: Compiled<typeof Card> = oneOf(Card);
export function trimmed<R extends Rule>(rule: R) {
  return NewType(String, { schema: withMessages(rule, () => undefined) })
    .parse(1)
    .trim().length;
}
