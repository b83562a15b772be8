// Writes the code for shapes, such as `optional` and `oneOf`.

import { isBoxType } from "../kernel/base-kinds.js";
import type { LazyRule, OneOfRule, PartRule, PlainBoxRule, PlainRule, Wrapper } from "../kernel/rule.js";
import { typeOfRule } from "../kernel/rule-structure.js";
import { countVisit } from "../shapes/lazy.js";
import type { Place } from "./place.js";
import type { Writer } from "./writer.js";

function writeCall(rule: PartRule, place: Place, writer: Writer): string {
  return `${writer.functionFor(rule, place)}(input, context, depth)`;
}

/** A `switch` tries one member after another. With more members than this, the union's own look-up is faster. */
const MAX_MEMBERS = 24;

/** A union whose members no tag tells apart has to learn which of them refuse, so it is called as it is. */
export function writeUnion(rule: OneOfRule, place: Place, writer: Writer): string | undefined {
  const { constant } = writer;
  if (rule.members.every(({ kind }) => kind === "literal"))
    return `return ${constant(rule.pickMember)}(input)?.literal ?? ${writer.callAsItIs(rule, place)};`;
  if (rule.members.length > MAX_MEMBERS) return undefined;
  const cases = rule.members.map((member) => `case ${constant(member)}: return ${writeCall(member, place, writer)};`);
  return `switch (${constant(rule.pickMember)}(input)) { ${cases.join("\n")} }
    return ${writer.callAsItIs(rule, place)};`;
}

/** For a shape that gives any value but `undefined` and `null` to its inner rule, and stores what that does. */
export function writeWrapper(rule: Extract<PartRule, Wrapper<string>>, place: Place, writer: Writer): string {
  return `${rule.kind === "optional" ? "if (input === undefined) return input;" : ""}
    return input === undefined || input === null ? ${writer.callAsItIs(rule, place)} : ${writeCall(rule.inner, place, writer)};`;
}

/** Undefined if the rule cannot be looked up yet, which the general path is left to say. */
export function writeLazy(rule: LazyRule, place: Place, writer: Writer): string | undefined {
  let inner: PartRule;
  try {
    inner = rule.lookUp();
  } catch {
    return undefined;
  }
  return `if (typeof input === "object" && input && ${writer.constant(countVisit)}(input, context)) return MISS;
    return ${writeCall(inner, place, writer)};`;
}

/** Undefined for a plain container inside a model, which has to be copied and frozen as well. */
export function writePlain({ inner }: PlainRule | PlainBoxRule, place: Place, writer: Writer): string | undefined {
  const needsNoCopy = isBoxType(typeOfRule(inner)) || place === "top" || place === "plain";
  return needsNoCopy ? `return ${writeCall(inner, "plain", writer)};` : undefined;
}
