// `RuleOf` and `ParserOf`.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type } from "arktype";
import {
  checkAsync,
  dictionary,
  fromObject,
  integer,
  jsonOf,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  type ParserOf,
  type RuleOf,
  record,
  string,
  tuple,
} from "newtyped/models";
import { z } from "zod";
import { fits, is, type Out, same } from "./assert.js";

export class Email extends NewType(String, { name: "Email" }) {
  get domain() {
    return this.value.slice(1);
  }
}
export class User extends record({ userEmail: Email }, { aliases: "snake_case" }) {
  get label() {
    return this.userEmail.value;
  }
}

export interface Page<T> {
  readonly items: readonly T[];
  readonly total: number;
}
export function pageOf<T>(item: RuleOf<T>): ParserOf<Page<T>> {
  return record({ items: list(item), total: integer() });
}
export const Users = pageOf(User);
is<ParserOf<Page<User>>>()(Users);
is<Page<User>>()(Users.parse({}));
is<Page<Email>>()(pageOf(Email).parse({}));
is<Page<User>>()(pageOf(fromObject(User)).parse({}));
is<Page<User | Email | null>>()(pageOf(nullable(oneOf(User, Email))).parse({}));
is<Page<string>>()(pageOf(string()).parse({}));
is<Page<number>>()(pageOf(z.string().transform(Number)).parse({}));
is<Page<number>>()(pageOf(type("number")).parse({}));
is<Page<Page<User>>>()(pageOf(Users).parse({}));
is<{ items: { user_email: string }[]; total: number }>()(jsonOf(Users.parse({})));

// The result is a rule and a Standard Schema.
same<Out<typeof Users>, Page<User>>();
fits<StandardSchemaV1<unknown, Page<User>>>(Users);
is<Page<User>>()(fromObject(Users).parse({}));
is<Page<User>>()(record({ page: Users }).parse({}).page);

// Other places for the rule.
export function envelopeOf<T>(
  data: RuleOf<T>,
): ParserOf<{ data: T; last?: T | undefined; pair: readonly [T, number] }> {
  return record({ data, last: optional(data), pair: tuple([data, Number]) });
}
export const orNull = <T>(rule: RuleOf<T>): ParserOf<T | null> => nullable(rule);
export const shown = <T>(rule: RuleOf<T>): ParserOf<T> => fromObject(rule);
export const shownPage = <T>(rule: RuleOf<T>): ParserOf<Page<T>> => fromObject(pageOf(rule));
export const byId = <T>(rule: RuleOf<T>) => dictionary(String, rule);
export const inferred = <T>(item: RuleOf<T>) => record({ items: list(item), first: item });
is<User | undefined>()(byId(User).parse({}).a);
is<User>()(inferred(User).parse({}).first);

// A parser as a parameter.
export const parseAll = <T>(parser: ParserOf<T>, rows: unknown[]): T[] => rows.map((row) => parser.parse(row));
export function valueOr<T>(parser: ParserOf<T>, input: unknown): T | undefined {
  const result = parser.safeParse(input);
  return result.success ? result.value : undefined;
}
is<User[]>()(parseAll(User, []));
is<(Email | null)[]>()(parseAll(nullable(Email), []));
is<Page<User>[]>()(parseAll(Users, []));

fits<RuleOf<User>>(User);
fits<ParserOf<User>>(User);
// @ts-expect-error: another class
fits<RuleOf<User>>(Email);
// @ts-expect-error: another class
fits<ParserOf<User>>(Email);
// @ts-expect-error: the record lacks the class body
fits<ParserOf<User>>(record({ userEmail: Email }, { aliases: "snake_case" }));
// @ts-expect-error: another output
fits<RuleOf<number>>(z.string());
// @ts-expect-error: another output
fits<ParserOf<number>>(string());
// @ts-expect-error: it is no rule
pageOf(checkAsync(User, {}));
// @ts-expect-error: the record lacks `total`
export const wrong = <T>(item: RuleOf<T>): ParserOf<Page<T>> => record({ items: list(item) });
// @ts-expect-error: the items may be null
export const loose = <T>(item: RuleOf<T>): ParserOf<readonly T[]> => list(nullable(item));
