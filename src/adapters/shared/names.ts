import type { PartRule } from "../../core/contract.js";
import { knownRules } from "../../data/structure.js";
import type { Adapted } from "./rule.js";

function nameOfInnermost({ type, keptClass, literal, primitive }: PartRule): string {
  return (type ?? keptClass)?.name ?? (literal === undefined ? (primitive ?? "unknown") : JSON.stringify(literal));
}

/** What a rule takes, in the manner of a type: `Code`, or `("a" | "b")`. */
export function nameOf({ type, shape }: Adapted): string {
  if (!shape) return type.name;
  const names = [...new Set(knownRules(shape).map(nameOfInnermost))];
  return names.length > 1 ? `(${names.join(" | ")})` : (names[0] ?? "unknown");
}
