// The small entry: the same types as the main one makes, for String, Number and BigInt only.

import { isBoxType } from "./kernel/base-kinds.js";
import type { Class } from "./kernel/contract.js";
import { refuseOtherVersionsRule } from "./kernel/other-versions.js";
import { badDefinition } from "./kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "./kernel/registry.js";
import type { NewTypeFunction } from "./types/index.js";
import { findBoxRoot } from "./values/box-roots.js";
import { defineType } from "./values/define-type.js";

export { derive } from "./kernel/derive.js";
export { family } from "./kernel/family.js";
export { ValidationError } from "./kernel/validation-error.js";
export { plain } from "./plain/box.js";
export type * from "./types/index.js";

function findParent(base: unknown): Class {
  refuseOtherVersionsRule(base);
  const parent = isNewTypeClass(base) ? base : findBoxRoot(base);
  if (parent && isBoxType(typeOfClass(parent))) return parent;
  throw badDefinition("NewType()", 'here the base must be String, Number or BigInt; import from "newtyped" for others');
}

/** Defines a checked subtype of String, Number or BigInt, or of a newtype of one. */
export const NewType = ((base: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineType(findParent(base), options)) as unknown as NewTypeFunction;
