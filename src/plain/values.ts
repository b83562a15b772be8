// Turns what a check has made into plain data.

import { fieldsUnwrapper, unwrapFlat } from "../data/unwrap.js";
import { isBoxType } from "../kernel/base-kinds.js";
import type { InputContext, Type } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { asBag, isObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { keepsIdentity, typeOfRule, typesOf } from "../kernel/rule-structure.js";
import { memoIn } from "../parts/context.js";
import { dropUnknownKeys } from "../parts/unknown-keys.js";

function noCopies(): Map<unknown, unknown> {
  return new Map();
}

/** As `unwrap`, but an object is unwrapped once per context, however often it is met. A refusal passes through. */
export function unwrapIn(context: InputContext, value: unknown): unknown {
  if (!isObject(value) || value instanceof Refusal) return value;
  return fieldsUnwrapper(memoIn(context, unwrapIn, noCopies))(value);
}

function unwrapPart(part: unknown, rule: PartRule | undefined, context: InputContext): unknown {
  if (!isObject(part) || keepsIdentity(rule, part)) return part;
  const own = findType(part);
  if (isBoxType(own)) return own.base.plain(part);
  const flat = own && typeOfRule(rule) === own && unwrapFlat(part);
  if (flat) return flat;
  const known = own && (typeOfRule(rule) === own ? own : typesOf(rule).find((type) => part instanceof type.class));
  return known ? unwrapAs(known, part, context) : unwrapIn(context, part);
}

/**
 * The plain data of an instance, or of a checked value, as `type` knows it. An instance of a refinement may have more
 * fields, at any depth, and those are not handed on.
 */
export function unwrapAs(type: Type, given: unknown, context: InputContext): unknown {
  const { base, parts } = type;
  if (base.kind !== "container" || given instanceof Refusal) return unwrapIn(context, given);
  const copies = memoIn(context, type, noCopies);
  let made = copies.get(given);
  if (!made) {
    const own = findType(given);
    const value = asBag(own ? base.plain(asBag(given)) : given);
    if (own && own !== type && parts.fields) dropUnknownKeys(value, parts.fields);
    made = base.mapParts(value, parts, (part, rule) => unwrapPart(part, rule, context));
    copies.set(given, made);
  }
  return made;
}
