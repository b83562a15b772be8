import type { Out, Traversal, Type } from "arktype";
// ArkType 2 has no such path, so it is refused by the loader, before a check of ours could run.
import { codec } from "arktype/codecs";
import type { AnyInstance, Issue, RuleTypes, SchemaInput } from "../index.js";
import { isBoxType } from "../kernel/base-kinds.js";
import { toResult } from "../kernel/parse.js";
import { tryRule } from "../parts/collect.js";
import { toPartRule } from "../parts/part-rule.js";
import { inputsOf, outputsOf } from "./arktype-kinds.js";
import { keywordsOf } from "./json-schema/arktype.js";
import type { Side } from "./shared/describe.js";
import { type Adaptable, type Adapted, oncePerRule, read } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { sidesOf } from "./shared/sides.js";

function report(context: Traversal, issues: readonly Issue[]): Traversal["errors"] {
  for (const { message, path = [], code } of issues) {
    // Beside ArkType's `code`, whose values have meanings of their own.
    Object.assign(context.error({ message, relativePath: path }), code && { params: { code } });
  }
  return context.errors;
}

/** One side of the codec, as `in` and `out` hand it out: values of these `kinds` that have no issues. */
function sideOf(rule: Adapted, side: Side, kinds: Type, issuesOf: (value: unknown) => readonly Issue[]): Type {
  // `narrow` at once tries `null`, `undefined` and the booleans. It is too early to ask the rule; the kinds decide.
  let isReady = false;
  const meta = { jsonSchema: keywordsOf(rule.source, side) };
  // Described twice: a user's own `narrow` keeps the description of the kinds, and drops that of the whole.
  const checked = kinds.configure(meta, "self").narrow((value, context) => {
    const issues = isReady ? issuesOf(value) : [];
    report(context, issues);
    return issues.length === 0;
  });
  const described = checked.configure(meta, "self");
  isReady = true;
  return described;
}

/** The issues of an input. What is made is thrown away, and so must not become the owner of an instance in the input. */
function inputIssues(rule: Adapted, input: unknown): readonly Issue[] {
  const safeParse = (given: unknown) => toResult(tryRule(rule.shape ?? toPartRule(rule.source), given));
  return read(rule, input, { safeParse }).issues ?? [];
}

/**
 * The codec's input side has the kinds of input only. With the rule there too, it would run twice, and a union would
 * replace its issues by "must be valid according to an anonymous predicate".
 */
function codecFor(rule: Adapted, inputs: Type): Type {
  const sides = sidesOf(rule);
  return codec(
    inputs.configure({ jsonSchema: keywordsOf(rule.source, "input") }, "self"),
    sideOf(rule, "output", outputsOf(rule), sides.outputIssues),
    {
      decode(input, context) {
        const result = sides.decodeAnew(input);
        return result.success ? result.value : report(context, result.issues);
      },
      encode(value, context) {
        const issues = rule.outputIssues(value);
        return issues.length === 0 ? rule.encode(value) : report(context, issues);
      },
    },
  );
}

/**
 * The codec, with members of its own for a field that is used by itself; a type that holds the field calls none of
 * them. `in` and `allows` run the rule, and a BigInt newtype reads a safe integer.
 */
function typeFor(rule: Adapted): Type {
  const kinds = inputsOf(rule);
  const nested = codecFor(rule, kinds);
  const isBigInt = isBoxType(rule.type) && rule.type.base.primitive === "bigint";
  const kindsAlone = isBigInt ? kinds.or("number") : kinds;
  const alone = isBigInt ? codecFor(rule, kindsAlone) : nested;
  const inputSide = sideOf(rule, "input", kindsAlone, (input) => inputIssues(rule, input));
  return new Proxy(nested, {
    apply: (_nested, _self, [input]) => alone(input),
    get(_nested, key) {
      if (key === "in") return inputSide;
      // It would try the default on `in` at once, when a `lazy` rule may not be ready.
      if (key === "default") return nested.default.bind(nested);
      if (key === "allows") return inputSide.allows;
      return Reflect.get(key === "assert" || key === "~standard" ? alone : nested, key);
    },
  });
}

const fieldFor = oncePerRule("toArkType", (rule) => {
  const field = typeFor(rule);
  const presence = rule.presence();
  if (presence === "required") return field;
  // Only such a tuple can make its key optional.
  const property = presence === "optional" ? [field, "?"] : [field, "=", () => undefined];
  return Object.assign(property, { "~standard": field["~standard"], assert: (input: unknown) => field.assert(input) });
});

/** An ArkType type that takes `Plain` or its own output. */
export type ArkField<Output, Plain> = Type<(input: Plain | Output) => Out<Output>>;

/** What `optional` and `default` return in ArkType: a type, and how its key is treated. It can also parse by itself. */
export type ArkProperty<Field extends Pick<Type, "assert">, Key extends readonly unknown[]> = readonly [Field, ...Key] &
  Pick<Field, "assert">;

type ShapeField<Types extends RuleTypes> = ArkField<Types["stored"], Types["sent"]>;

/**
 * A shape as an ArkType 3 field. It yields what the shape does, and encodes to the JSON form. For a shape that may be
 * missing it is a tuple, as ArkType's `optional()` returns, whose first element is the type.
 *
 * @example
 * const Order = type({ payment: toArkType(oneOf(Card, Bank)), note: toArkType(optional(Note)) });
 */
export function toArkType<Types extends RuleTypes, Sides extends Missing>(
  shape: AdaptableShape<Types, Sides>,
): ByPresence<
  Sides,
  ShapeField<Types>,
  ArkProperty<ShapeField<Types>, ["?"]>,
  ArkProperty<ShapeField<Types>, ["=", () => undefined]>
>;
/**
 * A newtype as an ArkType 3 field. It takes a plain value or an instance, yields an instance, and encodes to the
 * JSON form.
 *
 * @example
 * const User = type({ email: toArkType(Email) });
 * User.assert({ email: "ada@example.com" }).email.domain;
 */
export function toArkType<T extends AnyInstance>(type: Adaptable<T>): ArkField<T, SchemaInput<T>>;
export function toArkType(rule: unknown): unknown {
  return fieldFor(rule);
}
