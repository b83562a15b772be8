// Narrows a type or a guard to a base that has what contract.ts adds. Only the bases of models lack that, and their
// instances are sealed, and so are never changed or asked about a change.

import { hasParts } from "../kernel/base-kinds.js";
import type { Base, Guard } from "../kernel/contract.js";
import type { ChangeableClassBase, ContainerGuard, OwnerGuard } from "./contract.js";

export function canHaveParts(guard: Guard): guard is OwnerGuard {
  return hasParts(guard.type.base);
}

export function isContainerGuard(guard: Guard): guard is ContainerGuard {
  return guard.type.base.kind === "container";
}

export function isClassBase(base: Base): base is ChangeableClassBase {
  return base.kind === "class";
}
