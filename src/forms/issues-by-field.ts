import type { StandardSchemaV1 } from "@standard-schema/spec";
import { pushTo } from "../data/equal.js";

/**
 * The issues' messages by dotted path, such as `"lines.0.title"`. `""` has those of the value as a whole.
 *
 * @example
 * issuesByField(Order.safeParse(input).issues); // { "lines.0.title": ["is required"] }
 */
export function issuesByField(
  issues: readonly StandardSchemaV1.Issue[] | undefined,
): Record<string, string[] | undefined> {
  if (issues !== undefined && !Array.isArray(issues))
    throw new TypeError("issuesByField() takes the issues of a result or of a ValidationError");
  const messages = new Map<string, string[]>();
  for (const { path = [], message } of issues ?? []) {
    const steps = Array.from<PropertyKey | StandardSchemaV1.PathSegment, string>(path, (step) =>
      String(typeof step === "object" ? step.key : step),
    );
    pushTo(messages, steps.join("."), message);
  }
  // This defines each key, also `__proto__`.
  return Object.fromEntries(messages);
}
