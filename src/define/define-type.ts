// The body of `NewType`, for both entries.

import type { Base, Class, Constructor, Type } from "../core/contract.js";
import { checkOptions } from "../core/options.js";
import { define } from "../core/properties.js";
import { register, typeOfClass } from "../core/registry.js";
import { makeRoot } from "../core/root.js";
import { rulesFor } from "../core/rules.js";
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

export function defineType(parentClass: Class, options: unknown): Class {
  const parent = typeOfClass(parentClass);
  if (options === undefined) return parentClass;
  const { base } = parent;
  const name = nameFrom(options, parent);
  const levels = [...parent.levels, checkOptions(options, base, parent.root, name)];
  const rules = rulesFor(base, levels, name);
  // The casts: to the compiler, a class's prototype is no Bag.
  const made = define(class extends (parentClass as Constructor) {} as Class, "name", name);
  return register(made, base, rules, name, parent).class;
}
