// Turns what a check has made into plain data.
import { notesOf } from "../change/intake.js";
import type { Intake, PartRule, Type } from "../core/contract.js";
import { findType, typeOf } from "../core/identity.js";
import { asBag, type Bag, isObject } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { unwrapper } from "../data/unwrap.js";
import { typesOf } from "../parts/structure.js";

function noCopies(): Map<unknown, unknown> {
  return new Map();
}

/** As `unwrap`, and linear over all that one intake meets. A refusal passes through. */
export function unwrapIn(intake: Intake, value: unknown): unknown {
  if (!isObject(value) || value instanceof Refusal) return value;
  return unwrapper(notesOf(intake, unwrapIn, noCopies))(value);
}

function unwrapPart(part: unknown, rule: PartRule | undefined, intake: Intake): unknown {
  if (!isObject(part)) return part;
  const own = typeOf(part);
  if (own?.base.isBox) return own.base.plain(part);
  const known = own && (rule?.type === own ? own : typesOf(rule).find((type) => part instanceof type.class));
  return known ? unwrapAs(known, part, intake) : unwrapIn(intake, part);
}

function unwrapFields(value: Bag, fields: ReadonlyMap<string, PartRule>, dropsOthers: boolean, intake: Intake): Bag {
  for (const key of Object.keys(value)) {
    const rule = fields.get(key);
    if (!rule && dropsOthers) delete value[key];
    else value[key] = unwrapPart(value[key], rule, intake);
  }
  return value;
}

/**
 * The plain data of an instance, or of a checked value, as `type` knows it. An instance of a refinement may have more
 * fields, at any depth, and those are not handed on.
 */
export function unwrapAs(type: Type, given: unknown, intake: Intake): unknown {
  const { base, parts } = type;
  if (!base.mapParts || given instanceof Refusal) return unwrapIn(intake, given);
  const copies = notesOf(intake, type, noCopies);
  let made = copies.get(given);
  if (!made) {
    const own = findType(given);
    const value = asBag(own ? base.plain(asBag(given)) : given);
    made = parts.fields
      ? unwrapFields(own ? value : { ...value }, parts.fields, !!own && own !== type, intake)
      : base.mapParts(value, parts, (part, rule) => unwrapPart(part, rule, intake));
    copies.set(given, made);
  }
  return made;
}
