// The fast path of `update` for a record model that has no rule on its whole value. The fields that stay cannot have
// changed, and sit no deeper than they did, so the cost does not depend on their size.

import type { ContainerType, Type } from "../kernel/contract.js";
import { guardOf } from "../kernel/identity.js";
import { CHECKED } from "../kernel/pending-build.js";
import type { Bag } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import { enterContainer, isSealed, newContext } from "../parts/context.js";
import { convertPart, convertParts } from "../parts/convert.js";

/** False also for a look-alike that a cloning library has made, whose fields may be anything. */
export function isModelWithoutRule(record: object, type: Type): boolean {
  const isPlainModel = isSealed(type, undefined) && !!type.parts.fields && !type.isHolder && type.needsOnlyCheck;
  return isPlainModel && !!guardOf(record);
}

/** The instance for `value`, or a refusal. A field that is the same in `converted` has been through its rule. */
export function updateModel(type: ContainerType, value: Bag, converted: Bag): object | Refusal {
  const context = newContext();
  enterContainer(context, type);
  const checked = convertParts(value, type, context, {
    rules: type.parts,
    convert: (item, rule, _context, key) =>
      item !== undefined && item === converted[key] ? item : convertPart(item, rule, context),
  });
  return checked instanceof Refusal ? checked : new type.class(checked, CHECKED);
}
