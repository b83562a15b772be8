// `update` with an object of changes. A PATCH record, below, is a newtype instance that is given as the changes,
// typically one whose fields come from `partial`.

import { isContainerType } from "../kernel/base-kinds.js";
import type { Type } from "../kernel/contract.js";
import { requireType } from "../kernel/derive.js";
import { findType, plainOf } from "../kernel/identity.js";
import { orThrow, type Refusal } from "../kernel/refusal.js";
import { presentRule } from "../parts/present-rule.js";
import type { ModelsUpdateFunction } from "../types/models-entry.js";
import { isRecord } from "./object/base.js";
import { type Replacement, replaceFields } from "./replace-parts.js";

/** Whether the PATCH record's field went through the same rule as the record's, and so need not be converted again. */
function isConvertedAlike(key: string, type: Type, patchType: Type): boolean {
  const [ours, theirs] = [type, patchType].map((one) => one.parts.fields?.get(key) ?? one.parts.items);
  // A `schema` may have put something else in the field since.
  return !!ours && !!theirs && presentRule(ours) === presentRule(theirs) && !patchType.options.schema;
}

/** The new record or dictionary, or a refusal. */
export function withChanges(record: object, type: Type, changes: unknown): object | Refusal {
  const given = plainOf(changes);
  if (!isContainerType(type) || type.base.container !== "object" || !isRecord(given)) {
    throw new TypeError(
      "update() takes an instance of an Object newtype, and an object of fields; or any container, and a function",
    );
  }
  const patchType = findType(changes);
  const replacements = Object.entries(given)
    // In a PATCH record, `undefined` means that the field was left out, not that it is to be removed.
    .filter(([, item]) => item !== undefined || !patchType)
    .map(([key, item]): Replacement<string> => {
      const isConverted = !!patchType && isConvertedAlike(key, type, patchType);
      return { key, item, state: isConverted ? "converted" : "input" };
    });
  return replaceFields(record, type, replacements, "update");
}

/**
 * A new record or dictionary of the same class, with these fields replaced. It is checked once, and shares all else with
 * the old one. A dictionary loses each key that is given `undefined`.
 *
 * @example
 * const moved = update(user, { email: "grace@example.com" });
 */
export const update = ((instance: object, changes: unknown): object => {
  const type = requireType(instance, "update");
  if (typeof changes === "function")
    throw new TypeError('update(): here it takes no function; use updateAt, or import update from "newtyped"');
  if (!isContainerType(type) || type.base.container !== "object")
    throw new TypeError(
      'update(): here it takes a record or a dictionary; use updateAt, or import update from "newtyped"',
    );
  return orThrow(withChanges(instance, type, changes), type, "update");
  // The cast: this is where the static types meet the code.
}) as ModelsUpdateFunction;
