import type { PartRule } from "../../kernel/rule.js";
import { isShape, knownRules, nameOfRule } from "../../kernel/rule-structure.js";
import type { Adapted } from "./rule.js";

/** What a rule takes, in the manner of a type: `Code`, or `("a" | "b")`. */
export function nameOf({ type, shape }: Adapted): string {
  if (!shape) return type.name;
  const nameFor = (rule: PartRule): string => (isShape(rule) || rule.kind === "foreign" ? "unknown" : nameOfRule(rule));
  const names = [...new Set(knownRules(shape).map(nameFor))];
  return names.length > 1 ? `(${names.join(" | ")})` : (names[0] ?? "unknown");
}
