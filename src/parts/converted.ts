// Finds the parts of a value that need not be converted again, such as the old items in `lines.concat(x)`. Converting
// them would be wasted work, and could fail: a schema that turns text into a Date does not accept that Date.

import { pushTo } from "../data/equal.js";
import type { ContainerType } from "../kernel/contract.js";
import { isBox, plainOf } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import type { PartRule } from "../kernel/rule.js";
import { isShape } from "../kernel/rule-structure.js";

/** One part of a container's plain value. */
export interface Slot {
  readonly rule: PartRule | undefined;
  readonly key: PropertyKey;
  readonly isKey: boolean;
  readonly part: unknown;
}

/** The slots of a plain value, in the order in which `mapParts` visits them. */
export function slotsIn(value: unknown, type: ContainerType): Slot[] {
  const slots: Slot[] = [];
  type.base.mapParts(value, type.parts, (part, rule, key, isKey = false) => {
    slots.push({ rule, key, isKey, part });
    return undefined;
  });
  return slots;
}

/** Where to find parts that have been through their rules already. */
export interface Converted {
  /** The instance or plain value that contains the converted parts. */
  readonly container: object;
  /** Whether the parts stay in the same container, and so need no `admit` either. */
  readonly isInPlace: boolean;
}

/**
 * Whether it is worth asking `findConverted` about a part. A newtype's rule and a primitive's accept their own output,
 * so they can simply run again. The exception is an object that stays in place, which a `deep` type would copy anew.
 */
export function mayBeConverted(part: unknown, rule: PartRule | undefined, { isInPlace }: Converted): boolean {
  if (part === undefined) return false;
  const mayConvertAgain = !!rule && (isShape(rule) || rule.kind === "foreign" || rule.kind === "instanceOf");
  return mayConvertAgain || (isInPlace && isObject(part) && !isBox(part));
}

/**
 * For each slot of `value`, whether its part is converted: `converted.container` has the same part under the same rule,
 * at the same key or at another. Each old slot vouches for one new slot only.
 */
export function findConverted(value: unknown, type: ContainerType, converted: Converted): boolean[] {
  const before = slotsIn(plainOf(converted.container), type);
  const after = slotsIn(value, type);
  const stayed = before.map(() => false);
  let positions: Map<PropertyKey, number> | undefined;
  const found = after.map(({ key, isKey, part, rule }, at) => {
    let oldAt = at;
    // Most changes leave the keys in their order.
    if (before[at]?.key !== key && !Array.isArray(value)) {
      positions ??= new Map(before.map((slot, position) => [slot.key, position]));
      oldAt = positions.get(key) ?? at;
    }
    const old = before[oldAt];
    const isIntact =
      !!old &&
      !stayed[oldAt] &&
      old.key === key &&
      old.isKey === isKey &&
      old.rule === rule &&
      Object.is(old.part, part);
    if (isIntact) stayed[oldAt] = true;
    return isIntact;
  });
  const moved = new Map<unknown, (PartRule | undefined)[]>();
  for (const [at, { part, rule }] of before.entries()) if (!stayed[at]) pushTo(moved, part, rule);
  return after.map(({ part, rule }, at) => {
    const rules = found[at] ? undefined : moved.get(part);
    const last = rules?.lastIndexOf(rule) ?? -1;
    return !!found[at] || (last >= 0 && !!rules?.splice(last, 1));
  });
}

/** Passed as the origin when a new value has only parts that the instance has already, so that none is converted. */
export const SAME_PARTS: object = {};
