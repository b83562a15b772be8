// A namespace, because a named import that Effect 3 lacks would fail before the version is checked.
import * as effect from "effect";
import type { AnyInstance, Issue, SchemaInput } from "../index.js";
import { described } from "./json-schema/effect.js";
import { type Adaptable, jsonFormOf, oncePerRule, read } from "./shared/rule.js";
import { requireVersion } from "./shared/version.js";

requireVersion("effect", "4.0", effect.SchemaGetter?.transformEffect !== undefined);

function toEffectIssue({ message, path, code }: Issue): effect.SchemaIssue.Issue {
  const issue = new effect.SchemaIssue.InvalidValue({ message, ...(code && { code }) });
  return path ? new effect.SchemaIssue.Pointer(path, issue) : issue;
}

const fieldFor = oncePerRule("toEffect", (rule) => {
  const input = described(rule, "input");
  const conversion = {
    decode: effect.SchemaGetter.transformEffect((value: unknown) => {
      const result = read(rule, value);
      const [first, ...rest] = result.issues?.map(toEffectIssue) ?? [];
      if (!first) return effect.Effect.succeed(result.value);
      return effect.Effect.fail(new effect.SchemaIssue.Composite(input.ast, [first, ...rest]));
    }),
    encode: effect.SchemaGetter.transform(jsonFormOf),
  };
  const output = effect.Schema.declare((value): value is unknown => value instanceof rule, {
    expected: rule.name,
    toCodecJson: () => effect.Schema.link<unknown>()(described(rule, "output"), conversion),
  });
  return input.pipe(effect.Schema.decodeTo(output, conversion));
});

/**
 * A newtype as an Effect 4 schema. It takes a plain value or an instance, yields an instance, and encodes to the
 * JSON form.
 *
 * @example
 * const User = Schema.Struct({ email: toEffect(Email) });
 * Schema.decodeUnknownSync(User)({ email: "ada@example.com" }).email.domain;
 */
export function toEffect<T extends AnyInstance>(type: Adaptable<T>): effect.Schema.Codec<T, SchemaInput<T> | T>;
export function toEffect(rule: unknown): unknown {
  return fieldFor(rule);
}
