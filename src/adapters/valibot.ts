import * as v from "valibot";
import type { AnyInstance, SchemaInput } from "../index.js";
import { type Adaptable, keywordsOf, oncePerClass } from "./shared.js";

function toPath(input: unknown, path: readonly PropertyKey[]): [v.IssuePathItem, ...v.IssuePathItem[]] | undefined {
  let at = input;
  const [first, ...rest] = path.map((key): v.IssuePathItem => {
    const parent = at;
    at = parent instanceof Map ? parent.get(key) : Object(parent)[key];
    return { type: "unknown", origin: "value", input: parent, key, value: at };
  });
  return first && [first, ...rest];
}

// Ends in `unknown`, because `v.instance` has no JSON Schema.
const fieldFor = oncePerClass("toValibot", (type) =>
  v.pipe(
    v.unknown(),
    v.metadata(keywordsOf(type, "input")),
    v.rawTransform(({ dataset, addIssue }) => {
      const result = type.safeParse(dataset.value);
      for (const { message, path = [] } of result.issues ?? [])
        addIssue({ message, path: toPath(dataset.value, path) });
      return result.value;
    }),
    v.unknown(),
    v.metadata(keywordsOf(type, "output")),
  ),
);

/**
 * A newtype as a Valibot field. It takes a plain value or an instance, and yields an instance.
 *
 * @example
 * const User = v.object({ email: toValibot(Email) });
 * v.parse(User, { email: "ada@example.com" }).email.domain;
 */
export function toValibot<T extends AnyInstance>(type: Adaptable<T>): v.GenericSchema<SchemaInput<T> | T, T> {
  // The pipe lets only instances of `type` out.
  return fieldFor(type) as v.GenericSchema<SchemaInput<T> | T, T>;
}
