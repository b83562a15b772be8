import type { Out, Traversal, Type } from "arktype";
// ArkType 2 has no such path, so it is refused by the loader, before a check of ours could run.
import { codec } from "arktype/codecs";
import type { AnyInstance, Issue, RuleTypes, SchemaInput } from "../index.js";
import { inputsOf, outputsOf } from "./arktype-kinds.js";
import { keywordsOf } from "./json-schema/arktype.js";
import { type Adaptable, type Adapted, oncePerRule } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { type Sides, sidesOf } from "./shared/sides.js";

function report(context: Traversal, issues: readonly Issue[]): Traversal["errors"] {
  for (const { message, path = [], code } of issues) {
    // Beside ArkType's `code`, whose values have meanings of their own.
    Object.assign(context.error({ message, relativePath: path }), code && { params: { code } });
  }
  return context.errors;
}

/** The output side, as `.out` hands it out. */
function outputSide(rule: Adapted, sides: Sides): Type {
  // `narrow` at once tries `null`, `undefined` and the booleans. It is too early to ask the rule; the kinds decide.
  let isReady = false;
  const output = outputsOf(rule).narrow((value, context) => {
    const issues = isReady ? sides.outputIssues(value) : [];
    report(context, issues);
    return issues.length === 0;
  });
  const described = output.configure({ jsonSchema: keywordsOf(rule.source, "output") }, "self");
  isReady = true;
  return described;
}

function codecFor(rule: Adapted): Type {
  const sides = sidesOf(rule);
  return codec(
    inputsOf(rule).configure({ jsonSchema: keywordsOf(rule.source, "input") }, "self"),
    outputSide(rule, sides),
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

const fieldFor = oncePerRule("toArkType", (rule) => {
  const field = codecFor(rule);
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
