// What the adapters need to know of the rule that they are given.
import type { AnyInstance, NewTypeSchema, ParseResult } from "../../index.js";

/** Any newtype class, as the adapters need it. */
export interface Adaptable<T extends AnyInstance> extends NewTypeSchema<unknown, unknown> {
  readonly prototype: T;
  readonly name: string;
  safeParse(input: unknown): ParseResult<unknown>;
  [Symbol.hasInstance](value: unknown): boolean;
}

export type Rule = Adaptable<AnyInstance>;

function isClass(value: unknown): value is Rule {
  return typeof value === "function" && Object(value)["~standard"]?.vendor === "newtyped";
}

/** As `safeParse`, but an instance of an unrelated newtype is refused, so that a union does not relabel it. */
export function read(rule: Rule, input: unknown): ParseResult<unknown> {
  const given: unknown = typeof input === "object" && input && Object.getPrototypeOf(input)?.constructor;
  if (!isClass(given) || input instanceof rule || rule.prototype instanceof given) return rule.safeParse(input);
  return { success: false, issues: [{ message: `must be ${rule.name}, not ${given.name}`, code: "type" }] };
}

/** An instance's JSON form, all the way down. */
export function jsonFormOf(instance: unknown): unknown {
  return JSON.parse(JSON.stringify(instance));
}

/** Makes one field for each rule, because libraries tell a repeated schema by its identity. */
export function oncePerRule(adapter: string, make: (rule: Rule) => unknown): (rule: unknown) => unknown {
  const fields = new WeakMap<object, unknown>();
  return (rule) => {
    if (!isClass(rule)) throw new TypeError(`${adapter}() takes a newtype class`);
    if (!fields.has(rule)) fields.set(rule, make(rule));
    return fields.get(rule);
  };
}
