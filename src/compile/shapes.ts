// Writes the code for shapes, such as `optional` and `oneOf`.

import { isBoxType } from "../core/base-kinds.js";
import type { PartRule } from "../core/contract.js";
import { countVisit } from "../shapes/lazy.js";
import type { Place } from "./place.js";
import type { Writer } from "./writer.js";

function writeCall(rule: PartRule, place: Place, writer: Writer): string {
  return `${writer.functionFor(rule, place)}(input, context, depth)`;
}

/** A union whose members no tag tells apart has to learn which of them refuse, so it is called as it is. */
function writeUnion(rule: PartRule, members: readonly PartRule[], place: Place, writer: Writer): string {
  const { constant } = writer;
  const cases = members.map((member) => `case ${constant(member)}: return ${writeCall(member, place, writer)};`);
  return `switch (${constant(rule.pickMember)}(input)) { ${cases.join("\n")} }
    return ${writer.callAsItIs(rule, place)};`;
}

/** The rules inside a shape. None for a `lazy` that cannot be looked up yet, which is left to say so itself. */
function rulesIn(rule: PartRule): readonly PartRule[] {
  try {
    return rule.innerRules?.() ?? [];
  } catch {
    return [];
  }
}

/** Undefined if the rule is not covered. */
export function writeShape(rule: PartRule, place: Place, writer: Writer): string | undefined {
  const members = rulesIn(rule);
  const [inner] = members;
  if (!inner) return undefined;
  if (rule.pickMember) return writeUnion(rule, members, place, writer);
  if (rule.passesOn) {
    return `${rule.ignoresMissing ? "if (input === undefined) return input;" : ""}
      return input === undefined || input === null ? ${writer.callAsItIs(rule, place)} : ${writeCall(inner, place, writer)};`;
  }
  // Of the deferred rules, only `lazy` is a shape. The others combine a refinement's rule with its ancestor's.
  if (rule.isDeferred && rule.withInnerRules) {
    return `if (typeof input === "object" && input && ${writer.constant(countVisit)}(input, context)) return MISS;
      return ${writeCall(inner, place, writer)};`;
  }
  // Inside a model, a plain container has to be copied and frozen as well.
  const isPlainEnough = isBoxType(inner.type) || place === "top" || place === "plain";
  return rule.isPlain && isPlainEnough ? `return ${writeCall(inner, "plain", writer)};` : undefined;
}
