import { arrayBase } from "./bases/array/array.js";
import { bigintBase, numberBase } from "./bases/box/numeric.js";
import { stringBase } from "./bases/box/string.js";
import { classBase } from "./bases/class/class.js";
import { dateBase } from "./bases/date.js";
import { mapBase, setBase } from "./bases/keyed/keyed.js";
import { objectBase } from "./bases/object/object.js";
import { typedArrayBase } from "./bases/typed-array.js";
import { urlBase } from "./bases/url.js";
import type { Base, Class, Constructor } from "./core/contract.js";
import { checkOptions } from "./core/options.js";
import { define } from "./core/properties.js";
import { badDefinition } from "./core/refusal.js";
import { isNewTypeClass, register, typeOfClass } from "./core/registry.js";
import { makeRoot } from "./core/root.js";
import { compile } from "./core/rules.js";
import { toJsonSchema } from "./schema/json-schema.js";
import { toStandardSchema } from "./schema/standard-schema.js";
import type { NewTypeFunction } from "./types/new-type.js";

const roots = new WeakMap<object, Class>();

/** The statics of every newtype. `parse` and `safeParse` are getters, so that they work detached. */
const statics: ThisType<Class> = {
  get parse(): unknown {
    return typeOfClass(this).parse;
  },
  get safeParse(): unknown {
    return typeOfClass(this).safeParse;
  },
  get "~standard"(): unknown {
    return toStandardSchema(typeOfClass(this))["~standard"];
  },
  schema(): unknown {
    return toStandardSchema(typeOfClass(this));
  },
  jsonSchema({ target = "draft-2020-12" }: { target?: string } = {}): unknown {
    return toJsonSchema(typeOfClass(this), target, "output");
  },
};

function describeBase(native: Class): Base {
  const builtIn = new Map<unknown, () => Base>([
    [String, stringBase],
    [Number, numberBase],
    [BigInt, bigintBase],
    [Array, arrayBase],
    [Set, setBase],
    [Map, mapBase],
    [Object, objectBase],
    [Date, dateBase],
    [URL, urlBase],
  ]).get(native);
  if (builtIn) return builtIn();
  const TypedArray: Class = Object.getPrototypeOf(Uint8Array);
  // Its parent shows it to be a typed array.
  if (Object.getPrototypeOf(native) === TypedArray) return typedArrayBase(native as unknown as Uint8ArrayConstructor);
  if (native.prototype instanceof TypedArray) {
    throw badDefinition("NewType()", `${native.name} cannot be a base; use the typed array that it extends`);
  }
  const unsupported = [Boolean, Symbol, Function, Promise, WeakMap, WeakSet, WeakRef];
  if (unsupported.some((other) => Object.is(other, native) || native.prototype instanceof other)) {
    throw badDefinition("NewType()", `${native.name} cannot be a base; use a class that holds one instead`);
  }
  return classBase(native);
}

function isClass(value: unknown): value is Class {
  // A generator function has a prototype too; its tag gives it away.
  return typeof value === "function" && !!value.prototype && !(Symbol.toStringTag in value);
}

function parentFor(base: unknown): Class {
  if (isNewTypeClass(base)) return base;
  if (!isClass(base)) throw badDefinition("NewType()", "the base must be a class, such as String, Array or your own");
  const root = roots.get(base) ?? makeRoot(describeBase(base), statics);
  roots.set(base, root);
  return root;
}

function defineType(baseClass: unknown, options: unknown): Class {
  const parentClass = parentFor(baseClass);
  const parent = typeOfClass(parentClass);
  const { base } = parent;
  const given: unknown = Object(options).name;
  const name = (typeof given === "string" && given) || parent.name;
  if (options === undefined) {
    base.require?.(parent.options, name);
    return parentClass;
  }
  const rules = compile(base, [...parent.levels, checkOptions(options, base, parent.root, name)], name);
  base.require?.(rules.options, name);
  // The casts: to the compiler, a class's prototype is no Bag.
  const made = define(class extends (parentClass as Constructor) {} as Class, "name", name);
  return register(made, base, rules, name, { ...parent, members: new Set(parent.members) }).class;
}

/**
 * A checked subtype of a built-in, of any class or of another newtype: a class to extend, or to use as it is.
 * Whatever its base's methods return or change is checked again and keeps the type.
 *
 * @example
 * class Email extends NewType(String, {
 *   name: "Email",
 *   normalize: (text) => text.trim(),
 *   validate: (text) => /^[^@\s]+@[^@\s]+$/.test(text) || "must look like user@host",
 * }) {}
 *
 * new Email(" ada@example.com ").replace("ada", "grace"); // an Email
 */
// The cast: the class that is made depends on the arguments in a way that only the overloads can say.
export const NewType = ((base: unknown, options?: unknown): unknown => defineType(base, options)) as NewTypeFunction;
