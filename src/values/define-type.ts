// The body of `NewType`, for every entry.

import { rulesFor } from "../kernel/check.js";
import type { Base, Class, Constructor, Type } from "../kernel/contract.js";
import { checkOptions } from "../kernel/options.js";
import { define } from "../kernel/properties.js";
import { register, typeOfClass } from "../kernel/registry.js";
import { makeRoot } from "../kernel/root.js";
import { statics } from "./statics.js";

const roots = new WeakMap<object, Class>();

/** The root class for a base. `describe` is called the first time only. */
export function rootFor(native: object, describe: () => Base): Class {
  const root = roots.get(native) ?? makeRoot(describe(), statics);
  roots.set(native, root);
  return root;
}

/** The name for a new type, before its options have been checked. */
export function nameFrom(options: unknown, parent: Type): string {
  const given: unknown = Object(options).name;
  return (typeof given === "string" && given) || parent.name;
}

/** `ownBase` takes the place of the parent's base, where the parent is a root that shared-roots.ts shares. */
export function defineType(parentClass: Class, options: unknown, ownBase?: Base): Class {
  const parent = typeOfClass(parentClass);
  if (options === undefined) return parentClass;
  const base = ownBase ?? parent.base;
  const name = nameFrom(options, parent);
  const levels = [...parent.levels, checkOptions(options, base, parent.root, name)];
  const rules = rulesFor(base, levels, name);
  // The casts: to the compiler, a class's prototype is no Bag.
  const made = define(class extends (parentClass as Constructor) {} as Class, "name", name);
  return register(made, base, rules, name, parent).class;
}
