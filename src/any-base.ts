// The main entry's `NewType`, which takes any base.

import { ARRAY_CHANGES } from "./changeable/array/base.js";
import { isClassBase } from "./changeable/base-kinds.js";
import { changeableKeeper } from "./changeable/keeper.js";
import { mapBase, setBase } from "./changeable/keyed/base.js";
import { OBJECT_CHANGES } from "./changeable/object/base.js";
import { typedArrayBase } from "./changeable/typed-array.js";
import { classBase } from "./classes/base.js";
import type { Base, Class } from "./kernel/contract.js";
import { refuseOtherVersionsRule } from "./kernel/other-versions.js";
import { badDefinition } from "./kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "./kernel/registry.js";
import { arrayBase } from "./models/array/base.js";
import { defineWithRules } from "./models/define-with-rules.js";
import { objectBase } from "./models/object/base.js";
import { findBoxRoot } from "./values/box-roots.js";
import { rootFor } from "./values/define-type.js";
import { findLeafRoot, type SharedRoot, sharedRoot } from "./values/shared-roots.js";

function describeBase(native: Class): Base {
  const builtIn = new Map<unknown, () => Base>([
    [Set, setBase],
    [Map, mapBase],
  ]).get(native);
  if (builtIn) return builtIn();
  const TypedArray: Class = Object.getPrototypeOf(Uint8Array);
  // Its parent shows it to be a typed array.
  if (Object.getPrototypeOf(native) === TypedArray) return typedArrayBase(native as unknown as Uint8ArrayConstructor);
  if (native.prototype instanceof TypedArray) {
    throw badDefinition("NewType()", `${native.name} cannot be a base; use the typed array that it extends`);
  }
  // Some engines have no WeakRef.
  const unsupported = [Boolean, Symbol, Function, Promise, WeakMap, WeakSet, globalThis.WeakRef ?? WeakSet];
  if (unsupported.some((other) => Object.is(other, native) || native.prototype instanceof other)) {
    throw badDefinition("NewType()", `${native.name} cannot be a base; use a class that holds one instead`);
  }
  return classBase(native);
}

/** The root that changeable types share with immutable ones, made ready for the former; undefined for other bases. */
function findSharedRoot(base: unknown): Class | undefined {
  const withChanges = (root: SharedRoot, changes: object): Class => {
    Object.assign(typeOfClass(root.class).base, changes);
    return root.class;
  };
  if (base === Array) return withChanges(sharedRoot(Array, arrayBase), ARRAY_CHANGES);
  if (base === Object) return withChanges(sharedRoot(Object, objectBase), OBJECT_CHANGES);
  const leaf = findLeafRoot(base);
  return leaf && withChanges(leaf, { keeper: changeableKeeper });
}

function isClass(value: unknown): value is Class {
  // A generator function has a prototype too; its tag gives it away.
  return typeof value === "function" && !!value.prototype && !(Symbol.toStringTag in value);
}

/** The class to extend for any base: the base itself if it is a newtype, else its root. Throws for what is no base. */
function findParent(base: unknown): Class {
  if (isNewTypeClass(base)) return base;
  refuseOtherVersionsRule(base);
  const shared = findSharedRoot(base);
  if (shared) return shared;
  if (!isClass(base)) throw badDefinition("NewType()", "the base must be a class, such as String, Array or your own");
  return findBoxRoot(base) ?? rootFor(base, () => describeBase(base));
}

/** The body of the main entry's `NewType`. */
export function defineOnAnyBase(base: unknown, options: unknown): Class {
  const made = defineWithRules(findParent(base), options);
  const type = typeOfClass(made);
  if (isClassBase(type.base)) type.base.require(type.options, type.name);
  return made;
}
