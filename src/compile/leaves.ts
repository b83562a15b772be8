// Writes the code for the rules that have no parts: primitives, literals and boxes.

import { isInert } from "../data/members.js";
import { isReadableBigInt } from "../kernel/bigint-text.js";
import type { BoxType } from "../kernel/contract.js";
import { NO_EXTRA } from "../kernel/identity.js";
import { CHECKED } from "../kernel/pending-build.js";
import { isSimpleBox } from "../kernel/registry.js";
import type { LiteralRule, PartRule, PrimitiveRule } from "../kernel/rule.js";
import { constraintRuleOf } from "../kernel/rule-cache.js";
import { boxTableIn } from "../parts/context.js";
import { boxFor } from "../parts/equal-boxes.js";
import type { Place } from "./place.js";
import { quoted } from "./program.js";
import type { Writer } from "./writer.js";

function testFor(primitive: string, { constant }: Writer): string {
  if (primitive === "bigint") return `${constant(isReadableBigInt)}(input)`;
  return primitive === "number" ? `${constant(Number.isFinite)}(input)` : `typeof input === ${quoted(primitive)}`;
}

export function writePrimitive(rule: PrimitiveRule, place: Place, writer: Writer): string {
  const passes = rule.constraint ? ` && ${writer.constant(rule.constraint.check)}(input) === input` : "";
  return `return ${testFor(rule.primitive, writer)}${passes} ? input : ${writer.callAsItIs(rule, place)};`;
}

export function writeLiteral(rule: LiteralRule, place: Place, writer: Writer): string {
  // The literal is returned and not the input, which may be -0 for 0. A constant of its own, as a Map has one key for both.
  const held = `${writer.constant([rule.literal])}[0]`;
  return `return input === ${held} ? ${held} : ${writer.callAsItIs(rule, place)};`;
}

/** The verdicts besides `true` with which `validate` accepts a value. */
function accepts(verdict: unknown): boolean {
  return verdict === undefined || (Array.isArray(verdict) && !verdict.length);
}

/** Statements that leave the checked primitive in `value`, or return `MISS`. */
function writeCheck(type: BoxType, { constant }: Writer): string {
  if (type.rewrites || type.options.jsonForm) {
    return `const value = ${constant(type.check)}(input, ${constant(type)}, ${constant(NO_EXTRA)});
      if (typeof value === "object") return MISS;`;
  }
  const constraints = type.levels.flatMap((level) => {
    const check = constraintRuleOf(level)?.constraint?.check;
    return check ? `if (${constant(check)}(value) !== value) return MISS;` : [];
  });
  const calls = type.levels.flatMap(({ validate }) =>
    validate
      ? `if ((verdict = ${constant(validate)}(value)) !== true && !${constant(accepts)}(verdict)) return MISS;`
      : [],
  );
  return ["const value = input;", "let verdict;", ...constraints, ...calls].join("\n");
}

/** Undefined if making the box runs code of the user's class. */
export function writeBox(rule: PartRule, type: BoxType, place: Place, writer: Writer): string | undefined {
  const { constant } = writer;
  if (place === "plain" ? !type.hasNoConstructor : !(isSimpleBox(type) && isInert(type))) return undefined;
  let box = `new ${constant(type.class)}(value, ${constant(CHECKED)})`;
  if (place === "holder")
    box = `${constant(boxFor)}(value, ${constant(type)}, ${constant(boxTableIn)}(context), ${box})`;
  return `if (!(${testFor(type.base.primitive, writer)})) return ${writer.callAsItIs(rule, place)};
    ${writeCheck(type, writer)}
    return ${place === "plain" ? "value" : box};`;
}
