// A shape is a rule that is no class, such as `optional(Email)`. This file makes the object that a user holds for one,
// with `parse`, `safeParse`, `jsonSchema` and the Standard Schema properties.

import { markShape } from "../kernel/other-versions.js";
import { toResult } from "../kernel/parse.js";
import { orThrow } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { partRules } from "../kernel/rule-cache.js";
import { jsonSchemaMethod, toStandardSchema } from "../schema/standard-schema.js";

/** `read` returns the output for an input, or a refusal. `name` stands in messages. */
export function toShape(
  name: string,
  rule: PartRule,
  read: (input: unknown) => unknown,
  extraMethods?: object,
): object {
  const named = { name };
  const standard = toStandardSchema(name, read, rule.describe);
  const shape = {
    parse: (input: unknown) => orThrow(read(input), named, "parse"),
    safeParse: (input: unknown) => toResult(read(input)),
    jsonSchema: jsonSchemaMethod(name, standard["~standard"].jsonSchema),
    ...standard,
    ...extraMethods,
  };
  partRules.set(shape, rule);
  markShape(shape);
  return shape;
}
