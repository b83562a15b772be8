// Tells whether a slot's rule would give a part another class, and words the refusals for the cases where it would.

import type { Type } from "../kernel/contract.js";
import { findType, guardOf, related, typeOf } from "../kernel/identity.js";
import { asBag, isObject } from "../kernel/properties.js";
import { type Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isPrimitiveRule, typeOfRule, typesOf } from "../kernel/rule-structure.js";
import { tagFit, tagsOf } from "../parts/tags.js";

export function hasExtras(part: unknown): boolean {
  return isObject(part) && !!guardOf(part)?.extra.length;
}

/** Whether the rule makes nothing but instances like `part`: `optional(Usd)` for a Usd, but not `oneOf(Usd, Eur)`. */
export function makesOnly(rule: PartRule | undefined, part: unknown): boolean {
  const type = findType(part);
  return !!rule && !!type && !hasExtras(part) && innermostRules(rule).every((inner) => typeOfRule(inner) === type);
}

/** Whether `value` has, in a field that takes only literals, something that the record type does not allow there. */
export function hasOtherTag(value: object, type: Type): boolean {
  return tagFit(asBag(value), tagsOf(type)) === "other";
}

/** Whether the rule, given `value`, can make only an instance like `self`. Tags rule out a union's other records. */
export function isRemadeAlike(rule: PartRule | undefined, self: object, value: object): boolean {
  const own = typeOf(self);
  if (!rule || hasExtras(self) || !typesOf(rule).includes(own)) return false;
  const isNoRival = (type: Type): boolean => type === own || !type.base.is(value) || hasOtherTag(value, type);
  return innermostRules(rule).every((inner) =>
    inner.kind === "newtype" ? isNoRival(inner.type) : isPrimitiveRule(inner),
  );
}

/** Whether the rule would turn the instance into an unrelated class of the same kind, as `Usd` would a Eur. */
export function wouldRelabel(rule: PartRule | undefined, instance: unknown): boolean {
  const own = findType(instance);
  const rivals = typesOf(rule).filter(({ base }) => base.native === own?.base.native);
  return !!own && rivals.length > 0 && !rivals.some((type) => related(type, own));
}

/** The refusal for a part that was moved to a slot whose rule `wouldRelabel` it. */
export function refuseMove(part: unknown): Refusal {
  const { name } = typeOf(part);
  return refuse("ambiguous", `seems to be a moved ${name}, which cannot keep its class here; assign a new instance`);
}

/** The refusal for a plain value that could stand for each of these unlike parts. */
export function refuseAmbiguous(parts: readonly unknown[]): Refusal {
  const names = [...new Set(parts.map((part) => findType(part)?.name ?? `a plain ${typeof part}`))];
  const difference = new Set(parts.map(findType)).size > 1 ? "or a subclass of it" : "with different extra arguments";
  const choice = names.length > 1 ? names.join(" or ") : `${names[0]} ${difference}`;
  return refuse("ambiguous", `could be ${choice}; assign an instance`);
}
