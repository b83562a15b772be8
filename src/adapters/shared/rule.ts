// What the adapters need to know of the newtype or the shape that they are given.

import { equal } from "../../data/equal.js";
import type { AnyInstance, Issue, NewTypeSchema, ParseResult } from "../../index.js";
import type { Type } from "../../kernel/contract.js";
import { findType, related } from "../../kernel/identity.js";
import { refuseOtherVersionsRule } from "../../kernel/other-versions.js";
import { refuse } from "../../kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "../../kernel/registry.js";
import type { PartRule, Presence, WithMessagesRule } from "../../kernel/rule.js";
import { partRules } from "../../kernel/rule-cache.js";
import { innermostRules, isInstanceFor, keepsIdentity, takesInstanceOf } from "../../kernel/rule-structure.js";
import { writePart } from "../../parts/writing.js";
import { jsonOf } from "../../plain/json-of.js";

/** Any newtype class, as the adapters need it. */
export interface Adaptable<T extends AnyInstance> extends NewTypeSchema<unknown, unknown> {
  readonly prototype: T;
  readonly name: string;
  safeParse(input: unknown): ParseResult<unknown>;
  [Symbol.hasInstance](value: unknown): boolean;
}

interface Parser {
  safeParse(input: unknown): ParseResult<unknown>;
}

type Source = NewTypeSchema<unknown, unknown> & Parser;

/** A newtype or a shape, behind one set of questions. */
export type Adapted = Questions &
  ({ readonly type: Type; readonly shape?: undefined } | { readonly type?: undefined; readonly shape: PartRule });

interface Questions {
  readonly source: Source;
  presence(): Presence;
  /** Whether it may be given an instance of this newtype: one that it would not relabel. */
  takes(given: Type): boolean;
  /** Why it could not have yielded the value. There are none if it could. */
  outputIssues(value: unknown): readonly Issue[];
  /** The input that stands for such a value: its JSON form, or for `instanceOf` the value itself. */
  encode(value: unknown): unknown;
}

/**
 * The answer to a question about a shape, or `otherwise` if a `lazy` rule in it cannot be looked up yet. If the error
 * has another cause, parsing throws it again.
 */
export function unlessTooEarly<T>(ask: () => T, otherwise: T): T {
  try {
    return ask();
  } catch {
    return otherwise;
  }
}

function mustBe(expected: string): Issue[] {
  return [{ message: `must be ${expected}`, code: "type" }];
}

/** An instance may be invalid, as when a part that it shares has changed. `parse` takes only a valid one as it is. */
function issuesOfInstance(type: Type, instance: unknown): readonly Issue[] {
  // A type's `safeParse` is the static that users call.
  const again = type.safeParse(instance) as ParseResult<unknown>;
  return again.issues ?? (again.value === instance ? [] : mustBe(`an instance of ${type.name}`));
}

function adaptClass(source: Source, type: Type): Adapted {
  return {
    source,
    type,
    presence: () => "required",
    takes: (given) => related(type, given),
    outputIssues: (value) =>
      value instanceof type.class ? issuesOfInstance(type, value) : mustBe(`an instance of ${type.name}`),
    encode: jsonOf,
  };
}

function parsesToItself(source: Source, value: unknown): boolean {
  const again = source.safeParse(value);
  return again.success && findType(again.value) === findType(value) && equal(again.value, value);
}

function adaptShape(source: Source, shape: PartRule): Adapted {
  return {
    source,
    shape,
    presence: () => unlessTooEarly(() => shape.presence(), "required"),
    takes: (given) => innermostRules(shape).some((inner) => takesInstanceOf(inner, given)),
    outputIssues(value) {
      const type = findType(value);
      if (type && isInstanceFor(shape, value)) return issuesOfInstance(type, value);
      const isOutput = value === undefined ? shape.presence() === "optional" : parsesToItself(source, value);
      return isOutput ? [] : mustBe("an output of the shape");
    },
    encode(value) {
      // `instanceOf` could not read a JSON form back.
      if (keepsIdentity(shape, value)) return value;
      return jsonOf(writePart(value, shape, "toJSON"));
    },
  };
}

function adapt(given: unknown): Adapted | undefined {
  const source: Source = Object(given);
  if (source["~standard"]?.vendor !== "newtyped" || !source.safeParse) return undefined;
  if (isNewTypeClass(given)) return adaptClass(source, typeOfClass(given));
  const shape = partRules.get(source);
  if (!shape) refuseOtherVersionsRule(given);
  return shape && adaptShape(source, shape);
}

/** As `safeParse`, but an instance of an unrelated newtype is refused, so that a union does not relabel it. */
export function read(rule: Adapted, input: unknown, parser: Parser = rule.source): ParseResult<unknown> {
  const given = findType(input);
  if (!given || rule.takes(given) || keepsIdentity(rule.shape, input)) return parser.safeParse(input);
  const refusal = refuse("type", `must not be an instance of ${given.name}`);
  return { success: false, issues: (wordingOf(rule)?.(refusal) ?? refusal).issues };
}

/** How a `withMessages` in the shape rewords the issues that the adapter itself makes, if there is one. */
export function wordingOf({ shape }: Adapted): WithMessagesRule["reword"] | undefined {
  const rewords = (rule: PartRule) => rule.kind === "withMessages";
  return shape && innermostRules(shape, rewords).find(rewords)?.reword;
}

/** Makes one field for each newtype or shape, because libraries tell a repeated schema by its identity. */
export function oncePerRule(adapter: string, make: (rule: Adapted) => unknown): (given: unknown) => unknown {
  const fields = new WeakMap<object, unknown>();
  return (given) => {
    const rule = adapt(given);
    if (!rule) throw new TypeError(`${adapter}() takes a newtype class or a shape`);
    if (!fields.has(rule.source)) fields.set(rule.source, make(rule));
    return fields.get(rule.source);
  };
}
