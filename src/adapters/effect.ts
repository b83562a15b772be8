import { Effect, Schema, SchemaGetter, SchemaIssue } from "effect";
import type { AnyInstance, Issue, JsonSchema, SchemaInput } from "../index.js";
import { type Adaptable, jsonFormOf, keywordsOf, oncePerClass } from "./shared.js";

/** `Any`, because `Unknown` drops the keywords without a word. */
function described(keywords: JsonSchema): Schema.Codec<unknown> {
  return Schema.Any.check(Schema.makeFilter(() => true, { toJsonSchema: () => keywords }));
}

function toIssue({ message, path }: Issue): SchemaIssue.Issue {
  const issue = new SchemaIssue.InvalidValue({ message });
  return path ? new SchemaIssue.Pointer(path, issue) : issue;
}

const fieldFor = oncePerClass("toEffect", (type) => {
  const input = described(keywordsOf(type, "input"));
  const conversion = {
    decode: SchemaGetter.transformEffect((value: unknown) => {
      const result = type.safeParse(value);
      const [first, ...rest] = result.issues?.map(toIssue) ?? [];
      return first ? Effect.fail(new SchemaIssue.Composite(input.ast, [first, ...rest])) : Effect.succeed(result.value);
    }),
    encode: SchemaGetter.transform(jsonFormOf),
  };
  const instance = Schema.declare((value): value is unknown => value instanceof type, {
    expected: type.name,
    toCodecJson: () => Schema.link<unknown>()(described(keywordsOf(type, "output")), conversion),
  });
  return input.pipe(Schema.decodeTo(instance, conversion));
});

/**
 * A newtype as an Effect 4 schema. It takes a plain value or an instance, yields an instance, and encodes to the
 * JSON form.
 *
 * @example
 * const User = Schema.Struct({ email: toEffect(Email) });
 * Schema.decodeUnknownSync(User)({ email: "ada@example.com" }).email.domain;
 */
export function toEffect<T extends AnyInstance>(type: Adaptable<T>): Schema.Codec<T, SchemaInput<T> | T> {
  // The schema lets only instances of `type` out.
  return fieldFor(type) as Schema.Codec<T, SchemaInput<T> | T>;
}
