import type { Out, Type } from "arktype";
// "arktype/codecs". On Node it is a path that ArkType 2 has too, so that the check below is reached; see package.json.
import * as codecs from "#codecs-of-arktype-3";
import type { AnyInstance, RuleTypes, SchemaInput } from "../index.js";
import { inputsOf, outputsOf } from "./arktype-kinds.js";
import { keywordsOf } from "./json-schema/arktype.js";
import { type Adaptable, type Adapted, notAnOutput, oncePerRule, read } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { requireVersion } from "./shared/version.js";

requireVersion("arktype", "3.0", codecs.codec !== undefined);

function codecFor(rule: Adapted): Type {
  return codecs.codec(
    inputsOf(rule).configure({ jsonSchema: keywordsOf(rule.source, "input") }, "self"),
    outputsOf(rule).configure({ jsonSchema: keywordsOf(rule.source, "output") }, "self"),
    {
      decode(input, context) {
        const result = read(rule, input);
        for (const { message, path = [], code } of result.issues ?? []) {
          // Beside ArkType's `code`, whose values have meanings of their own.
          Object.assign(context.error({ message, relativePath: path }), code && { params: { code } });
        }
        return result.success ? result.value : context.errors;
      },
      encode: (value, context) =>
        rule.yields(value) ? rule.encode(value) : context.error({ message: notAnOutput(rule).message }),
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
