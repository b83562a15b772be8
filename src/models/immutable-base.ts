// The `NewType` of the entry "newtyped/models", which makes only types whose instances cannot change.

import { isBoxType, isContainerType, isKeyedType } from "../kernel/base-kinds.js";
import type { Class, Type } from "../kernel/contract.js";
import { refuseOtherVersionsRule } from "../kernel/other-versions.js";
import { badDefinition } from "../kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "../kernel/registry.js";
import { isSealed } from "../parts/context.js";
import { findBoxRoot } from "../values/box-roots.js";
import { findLeafRoot } from "../values/shared-roots.js";
import { defineWithRules } from "./define-with-rules.js";

function needsMainEntry(): TypeError {
  return badDefinition(
    "NewType()",
    'here the base must be String, Number, BigInt, Date or URL with frozen: true, or a type made of those or a model; import NewType from "newtyped" for others',
  );
}

function canBeRefined(parent: Type, isFrozen: boolean): boolean {
  if (parent.base.kind === "leaf") return !!findLeafRoot(parent.base.native) && (isFrozen || !!parent.options.frozen);
  return isBoxType(parent) || (isContainerType(parent) && !isKeyedType(parent) && isSealed(parent, undefined));
}

export function defineOnImmutableBase(base: unknown, options: unknown): Class {
  refuseOtherVersionsRule(base);
  const isFrozen = Object(options).frozen === true;
  const leaf = findLeafRoot(base);
  if (leaf && isFrozen) return defineWithRules(leaf.class, options, leaf.base);
  const parent = isNewTypeClass(base) ? base : findBoxRoot(base);
  if (!parent || !canBeRefined(typeOfClass(parent), isFrozen)) throw needsMainEntry();
  return defineWithRules(parent, options);
}
