// The shape `plain` for a String, Number or BigInt type. Apart from the rest, so that the small entry stays small.

import { isBoxType } from "../kernel/base-kinds.js";
import { isReadableBigInt } from "../kernel/bigint-text.js";
import type { BoxType, Type } from "../kernel/contract.js";
import { NO_EXTRA, plainOf } from "../kernel/identity.js";
import { refuseOtherVersionsRule } from "../kernel/other-versions.js";
import { attempt, isInstance, toBaseValue } from "../kernel/parse.js";
import { badDefinition, caught, Refusal } from "../kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "../kernel/registry.js";
import type { PartRule, PlainBoxRule } from "../kernel/rule.js";
import { describeType } from "../schema/json-schema.js";
import { toShape } from "../shapes/shape.js";
import type { Plain, Rule } from "../types/index.js";

function readInFull(type: Type, input: unknown): unknown {
  try {
    if (!type.hasNoConstructor || isInstance(type, input)) return plainOf(attempt(type, input));
    const value = toBaseValue(type, input);
    return value instanceof Refusal ? value : type.check(value, type, NO_EXTRA);
  } catch (error) {
    return caught(error);
  }
}

export function plainBoxRule(type: BoxType): PlainBoxRule & { convert(input: unknown): unknown } {
  const { hasNoConstructor, base, rewrites, validate } = type;
  const isText = base.primitive === "string";
  const isNumber = base.primitive === "number";
  const check = (!rewrites && validate) || type.check;
  const unboxing = {
    convert(input: unknown): unknown {
      const isAccepted = isText
        ? typeof input === "string"
        : isNumber
          ? Number.isFinite(input)
          : isReadableBigInt(input);
      FAST_PATH: if (hasNoConstructor && isAccepted) return check(input, type, NO_EXTRA);
      return readInFull(type, input);
    },
    // An `$id` may stand once in a document, and the type itself may be there too.
    describe: (request) =>
      request.document.refer?.(type, request) ?? { ...describeType(type, request), $id: undefined },
    presence: () => "required",
  } satisfies Partial<PartRule>;
  return {
    ...unboxing,
    kind: "plainBox",
    inner: { ...unboxing, kind: "newtype", type },
  };
}

export function plainBoxShape(type: BoxType, annotate?: PartRule["annotate"]): object {
  const rule = plainBoxRule(type);
  const { convert } = rule;
  return toShape(type.name, annotate?.(rule) ?? rule, convert, {
    is: (input: unknown) => type.base.is(input) && Object.is(convert(input), input),
  });
}

/**
 * The checks of a String, Number or BigInt type, with the branded primitive for a result.
 *
 * @example
 * const id = plain(UserId).parse("u1"); // a UserId["value"]
 * if (plain(Email).is(text)) send(text);
 */
export function plain<const R extends Rule>(rule: R): Plain<R>;
export function plain(rule: unknown): unknown {
  const type = isNewTypeClass(rule) ? typeOfClass(rule) : undefined;
  if (isBoxType(type)) return plainBoxShape(type);
  refuseOtherVersionsRule(rule);
  throw badDefinition("plain()", 'here it takes a String, Number or BigInt type; import it from "newtyped" for others');
}
