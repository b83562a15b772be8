// The small entry: the same types as the main one makes, for String, Number and BigInt only.

import { isBoxType } from "./core/base-kinds.js";
import type { Class } from "./core/contract.js";
import { refuseOtherVersionsRule } from "./core/other-versions.js";
import { badDefinition } from "./core/refusal.js";
import { isNewTypeClass, typeOfClass } from "./core/registry.js";
import { findBoxRoot } from "./define/box-roots.js";
import { defineType } from "./define/define-type.js";
import type { NewTypeFunction } from "./types/index.js";

export { derive } from "./core/derive.js";
export { family } from "./core/family.js";
export { ValidationError } from "./core/validation-error.js";
export { plain } from "./shapes/plain-box.js";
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
