// Recognises a class whose instances keep state outside their own properties.
import { sourceOf } from "../kernel/constructor-hints.js";
import { chainOf } from "../kernel/properties.js";
import { codeIn, outlineOf } from "./class-source.js";

/** Native slots, #private fields, or a WeakMap keyed by `this`. */
const HIDES = /\[native code]|this\.#|[{};\n]\s*#[\w$]+\s*[=;}]|(\.set|rivate\w*)\(_?this\b[,)]/;

/**
 * The calls in a constructor that pass `this` and then a name from outside, as `init(this, fields)` does. A compiler
 * turns a #private field into such a call and a WeakMap. `helper` is unset for a method, as in `lib.init(this, fields)`.
 */
function callsWithOutsideName(target: { name: string }): string[][] {
  const code = codeIn(outlineOf(target).constructorText);
  const parameters: string[] = /\(([^)]*)\)/.exec(code)?.[1]?.match(/[\w$]+/g) ?? [];
  const calls = code.replace(/\s/g, "").matchAll(/((?<![.\w$])[\w$]+)?\(this,([a-z_$][\w$]*)[,)]/gi);
  return [...calls].filter(([, , name = ""]) => name !== target.name && !parameters.includes(name));
}

/** After minifying, all that shows of a #private field is one outside name that the constructor and a method use. */
function hasLoweredPrivates(owner: object): boolean {
  const target = owner.constructor;
  const methods = Object.values(Object.getOwnPropertyDescriptors(owner))
    .flatMap(({ value, get }) =>
      typeof (get ?? value) === "function" && value !== target ? codeIn(sourceOf(get ?? value)) : [],
    )
    .join()
    .replace(/\s/g, "");
  return callsWithOutsideName(target).some(
    ([, helper, name]) =>
      helper && [`(this,${name},`, `(this,${name})`, `(${name},this`].some((use) => methods.includes(use)),
  );
}

/** The prototypes in a chain that belong to a class. */
function classPrototypes(prototype: object): object[] {
  return chainOf(prototype).filter(
    (owner) =>
      Object.hasOwn(owner, "constructor") &&
      typeof owner.constructor === "function" &&
      // The Object of another realm.
      Object.getPrototypeOf(owner),
  );
}

const known = new WeakMap<object, boolean>();

/** Whether the source text of a prototype's classes shows hidden state. */
export function hidesState(prototype: object): boolean {
  const hides =
    known.get(prototype) ??
    classPrototypes(prototype).some(
      (owner) => HIDES.test(codeIn(sourceOf(owner.constructor))) || hasLoweredPrivates(owner),
    );
  known.set(prototype, hides);
  return hides;
}

/**
 * As `hidesState`, for one instance. An instance with no property at all may be hiding everything, so less evidence
 * will do: a constructor that has no source text, or that hands `this` to outside code.
 */
export function instanceHidesState(instance: object): boolean {
  const prototype: object = Object.getPrototypeOf(instance);
  return (
    hidesState(prototype) ||
    (!Reflect.ownKeys(instance).length &&
      classPrototypes(prototype).some(
        (owner) => !outlineOf(owner.constructor).isReadable || callsWithOutsideName(owner.constructor).length,
      ))
  );
}

/** Whether there is source text for all of a prototype's classes. */
export function isReadable(prototype: object): boolean {
  return chainOf(prototype).every(
    (owner) => !Object.hasOwn(owner, "constructor") || outlineOf(owner.constructor).isReadable,
  );
}

/** Whether an instance of some class has an identity that matters, or a state that cannot be copied. */
export function mustKeepIdentity(item: object): boolean {
  const prototype: object = Object.getPrototypeOf(item);
  if (Object.isFrozen(item) || instanceHidesState(item)) return true;
  // A static property makes it a constant, such as `Status.ACTIVE`, which is compared with `===`.
  return Object.values(Object.getOwnPropertyDescriptors(prototype.constructor)).some(({ value }) => value === item);
}
