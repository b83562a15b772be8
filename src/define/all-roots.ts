import { arrayBase } from "../bases/array/array.js";
import { classBase } from "../bases/class/class.js";
import { mapBase, setBase } from "../bases/keyed/keyed.js";
import { objectBase } from "../bases/object/object.js";
import { typedArrayBase } from "../bases/typed-array/typed-array.js";
import type { Base, Class } from "../core/contract.js";
import { refuseOtherVersionsRule } from "../core/other-versions.js";
import { badDefinition } from "../core/refusal.js";
import { isNewTypeClass, typeOfClass } from "../core/registry.js";
import { findBoxRoot } from "./box-roots.js";
import { rootFor } from "./define-type.js";
import { defineWithRules, findLeafRoot } from "./given-rules.js";
import { provideChanges } from "./provide-changes.js";

function describeBase(native: Class): Base {
  const builtIn = new Map<unknown, () => Base>([
    [Array, arrayBase],
    [Set, setBase],
    [Map, mapBase],
    [Object, objectBase],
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

function isClass(value: unknown): value is Class {
  // A generator function has a prototype too; its tag gives it away.
  return typeof value === "function" && !!value.prototype && !(Symbol.toStringTag in value);
}

/** The class to extend for any base: the base itself if it is a newtype, else its root. Throws for what is no base. */
function findParent(base: unknown): Class {
  provideChanges();
  if (isNewTypeClass(base)) return base;
  refuseOtherVersionsRule(base);
  const leaf = findLeafRoot(base);
  if (leaf) return leaf;
  if (!isClass(base)) throw badDefinition("NewType()", "the base must be a class, such as String, Array or your own");
  return findBoxRoot(base) ?? rootFor(base, () => describeBase(base));
}

/** The body of the main entry's `NewType`. */
export function defineOnAnyBase(base: unknown, options: unknown): Class {
  const made = defineWithRules(findParent(base), options);
  const type = typeOfClass(made);
  if (type.base.kind === "class") type.base.require(type.options, type.name);
  return made;
}
