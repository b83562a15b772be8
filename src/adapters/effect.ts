// A namespace, because a named import that Effect 3 lacks would fail before the version is checked.
import * as effect from "effect";
import type { AnyInstance, Issue, RuleTypes, SchemaInput } from "../index.js";
import { described } from "./json-schema/effect.js";
import { literalsOf } from "./shared/literals.js";
import { type Adaptable, type Adapted, oncePerRule, read } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { requireVersion } from "./shared/version.js";

requireVersion("effect", "4.0", effect.SchemaGetter?.transformEffect !== undefined);

function toEffectIssue({ message, path, code }: Issue): effect.SchemaIssue.Issue {
  const issue = new effect.SchemaIssue.InvalidValue({ message, ...(code && { code }) });
  return path ? new effect.SchemaIssue.Pointer(path, issue) : issue;
}

function codecFor(rule: Adapted): effect.Schema.Codec<unknown> {
  const input = described(rule.source, "input");
  // Effect checks each decoded value again. That would parse a shape's output twice, and refuse a transformed one.
  let justDecoded: { readonly value: unknown } | undefined;
  const isOutput = (value: unknown): value is unknown => {
    const isKnown = justDecoded !== undefined && justDecoded.value === value;
    justDecoded = undefined;
    return isKnown || rule.yields(value);
  };
  const conversion = {
    decode: effect.SchemaGetter.transformEffect((value: unknown) => {
      const result = read(rule, value);
      const [first, ...rest] = result.issues?.map(toEffectIssue) ?? [];
      if (first) return effect.Effect.fail(new effect.SchemaIssue.Composite(input.ast, [first, ...rest]));
      justDecoded = { value: result.value };
      return effect.Effect.succeed(result.value);
    }),
    encode: effect.SchemaGetter.transform((value: unknown): unknown => rule.encode(value)),
  };
  const output = effect.Schema.declare(isOutput, {
    expected: rule.type?.name ?? rule.expected,
    toCodecJson: () => effect.Schema.link<unknown>()(described(rule.source, "output"), conversion),
    // What `Schema.toTaggedUnion` reads.
    "~sentinels": (rule.type ? literalsOf(rule.type) : []).map(([key, literal]) => ({ key, literal })),
  });
  return input.pipe(effect.Schema.decodeTo(output, conversion));
}

const fieldFor = oncePerRule("toEffect", (rule) => {
  const field = codecFor(rule);
  const presence = rule.presence();
  if (presence === "required") return field;
  if (presence === "optional") return effect.Schema.optionalKey(field);
  // The shape supplies the fallback.
  return field.pipe(effect.Schema.withDecodingDefaultKey(effect.Effect.succeed(undefined)));
});

/** An Effect schema that takes `Plain` or its own output. */
export type EffectField<Output, Plain> = effect.Schema.Codec<Output, Plain | Output>;

type ShapeField<Types extends RuleTypes> = EffectField<Types["stored"], Types["sent"]>;

/**
 * A shape as an Effect 4 schema. It yields what the shape does, and encodes to the JSON form.
 *
 * @example
 * const Order = Schema.Struct({ payment: toEffect(oneOf(Card, Bank)), note: toEffect(optional(Note)) });
 */
export function toEffect<Types extends RuleTypes, Sides extends Missing>(
  shape: AdaptableShape<Types, Sides>,
): ByPresence<
  Sides,
  ShapeField<Types>,
  effect.Schema.optionalKey<ShapeField<Types>>,
  effect.Schema.withDecodingDefaultKey<ShapeField<Types>>
>;
/**
 * A newtype as an Effect 4 schema. It takes a plain value or an instance, yields an instance, and encodes to the
 * JSON form.
 *
 * @example
 * const User = Schema.Struct({ email: toEffect(Email) });
 * Schema.decodeUnknownSync(User)({ email: "ada@example.com" }).email.domain;
 */
export function toEffect<T extends AnyInstance>(type: Adaptable<T>): EffectField<T, SchemaInput<T>>;
export function toEffect(rule: unknown): unknown {
  return fieldFor(rule);
}
