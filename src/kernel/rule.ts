// The rule for one part of a container: a field, an item or a key. Types only.
//
// Each rule says what it is by its `kind`. Code that treats the kinds differently switches on that, and ends with
// `rule satisfies never`. So a new kind does not compile until all such code knows it.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { JsonSchema } from "../types/json-schema.js";
import type { Class, InputContext, SchemaRequest, Type } from "./contract.js";
import type { Refusal } from "./refusal.js";

/** What becomes of a missing value: it is refused, it stays missing, or a fallback takes its place. */
export type Presence = "required" | "optional" | "defaulted";

/** Returns the part to store for an input, or a `Refusal`. */
export type Convert = (item: unknown, context: InputContext) => unknown;

interface RuleOfKind<Kind extends string> {
  readonly kind: Kind;
  readonly convert: Convert;
  describe(request: SchemaRequest): JsonSchema;
  presence(): Presence;
  /** Set by `annotate`: puts the same annotations on a rule that is made from this one. */
  readonly annotate?: (made: PartRule) => PartRule;
}

export type PartRule = InnermostRule | ShapeRule;

/** A rule that is not made of other rules. */
export type InnermostRule = PrimitiveRule | LiteralRule | NewtypeRule | ForeignRule | InstanceOfRule | UnknownKeyRule;

/** `String`, `Number`, `Boolean` or `BigInt`; or `string`, `number` or `integer`, which have a constraint. */
export interface PrimitiveRule extends RuleOfKind<"primitive"> {
  /** What `typeof` says of its values. */
  readonly primitive: string;
  readonly constraint?: Constraint;
}

/** What `string`, `number` and `integer` ask of a string or a finite number. */
export interface Constraint {
  /** `"string"`, `"number"` or `"integer"`. */
  readonly maker: string;
  readonly name: string | undefined;
  /** The user's message, for every issue. */
  readonly message: string | undefined;
  /** Returns the value if it passes the keywords, and else the refusal for the first that it fails. */
  check(value: unknown): unknown;
}

/** One fixed value, such as `"card"`. */
export interface LiteralRule extends RuleOfKind<"literal"> {
  readonly literal: unknown;
  /** What `typeof` says of the literal. */
  readonly primitive: string;
}

/** A newtype class, which a model is too. */
export interface NewtypeRule extends RuleOfKind<"newtype"> {
  readonly type: Type;
}

/** Another library's schema, such as Zod's. */
export interface ForeignRule extends RuleOfKind<"foreign"> {
  readonly schema: StandardSchemaV1;
}

export interface InstanceOfRule extends RuleOfKind<"instanceOf"> {
  /** The class whose instances are stored untouched. */
  readonly keptClass: Class;
}

/** The rule for a key of a record that is no field. It refuses every value. */
export type UnknownKeyRule = RuleOfKind<"unknownKey">;

/** A rule that is made of other rules, such as `optional(Email)`. */
export type ShapeRule =
  | Wrapper<"optional">
  | Wrapper<"defaulted">
  | Wrapper<"nullable">
  | Wrapper<"fromText">
  | PreparedRule
  | NullAsMissingRule
  | WithMessagesRule
  | PlainRule
  | PlainBoxRule
  | DictionaryKeyRule
  | LazyRule
  | OneOfRule
  | BothRule;

interface Remakeable {
  /** The same shape around other rules: for `nullable(A)`, `nullable(replace(A))`. */
  withInnerRules(replace: (inner: PartRule) => PartRule): PartRule;
}

/** A shape around one rule. `"defaulted"` is `optional` with a fallback. */
export interface Wrapper<Kind extends string> extends RuleOfKind<Kind>, Remakeable {
  /** Whether it makes a new copy of all its input each time that it converts, as `fromForm` and `fromObject` do. */
  readonly copiesInput?: boolean;
  readonly inner: PartRule;
}

/** `fromObject` and `fromNulls`, which make another input for the rule inside. */
export interface PreparedRule extends Wrapper<"prepared"> {
  readonly maker: "fromObject" | "fromNulls";
  /** Returns that input, or a refusal. */
  prepare(input: unknown): unknown;
}

/** Stands around the rule for an array's items, because JSON writes `[undefined]` as `[null]`. */
export interface NullAsMissingRule extends Wrapper<"nullAsMissing"> {
  /** Whether `null` is read as `undefined`, which it is if the inner rule takes `undefined` and refuses `null`. */
  isInEffect(): boolean;
}

export interface WithMessagesRule extends Wrapper<"withMessages"> {
  /** Rewords an issue that a container has made for this rule, such as for a missing field. */
  reword(refusal: Refusal): Refusal;
}

/** `plain` of any rule but a String, Number or BigInt type. */
export type PlainRule = Wrapper<"plain">;

/** `plain` of a String, Number or BigInt type. */
export interface PlainBoxRule extends RuleOfKind<"plainBox"> {
  readonly inner: NewtypeRule;
}

/** Checks a dictionary's key by `inner`, and gives the text of the result. */
export interface DictionaryKeyRule extends RuleOfKind<"dictionaryKey"> {
  readonly inner: PartRule;
}

export interface LazyRule extends RuleOfKind<"lazy">, Remakeable {
  /** Calls the user's function, which may name a class that does not exist before the first input. */
  lookUp(): PartRule;
}

export interface OneOfRule extends RuleOfKind<"oneOf">, Remakeable {
  readonly members: readonly PartRule[];
  /** The only member that could accept `input`, if a tag or a literal shows that at a glance. */
  pickMember(input: unknown): PartRule | undefined;
}

/** The rule for a part that both a type and its refinement have a rule for. */
export interface BothRule extends RuleOfKind<"both"> {
  /** Whether one of the two has a `lazy` in it, which `decidingRules` would look up. */
  readonly holdsLazy: boolean;
  /** Those of the two that decide what is stored. */
  decidingRules(): readonly PartRule[];
}
