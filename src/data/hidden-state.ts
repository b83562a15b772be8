// Recognises a class whose instances keep state outside their own properties.
import { sourceOf } from "../core/constructor-hints.js";
import { chainOf } from "../core/properties.js";
import { outlineOf } from "./class-source.js";

/** Native slots, #private fields, or a WeakMap keyed by `this`. */
const HIDES = /\[native code]|this\.#|[{};\n]\s*#[\w$]+\s*[=;}]|(\.set|rivate\w*)\(_?this\b[,)]/;

/**
 * A compiler turns a #private field into a WeakMap outside the class, which helper functions take beside `this`.
 * After minifying, all that shows is one outside name that both the constructor and a method use in that way.
 */
function hasLoweredPrivates(owner: object): boolean {
  const target = owner.constructor;
  const { constructorText } = outlineOf(target);
  const parameters: string[] = /\(([^)]*)\)/.exec(constructorText)?.[1]?.match(/[\w$]+/g) ?? [];
  const methods = Object.values(Object.getOwnPropertyDescriptors(owner))
    .flatMap(({ value, get }) =>
      typeof (get ?? value) === "function" && value !== target ? sourceOf(get ?? value) : [],
    )
    .join()
    .replace(/\s/g, "");
  const calls = constructorText.replace(/\s/g, "").matchAll(/(?<![.\w$])[\w$]+\(this,([a-z_$][\w$]*)[,)]/gi);
  return [...calls].some(
    ([, name = ""]) =>
      name !== target.name &&
      !parameters.includes(name) &&
      [`(this,${name},`, `(this,${name})`, `(${name},this`].some((use) => methods.includes(use)),
  );
}

const known = new WeakMap<object, boolean>();

/** Whether the source text of a prototype's classes shows hidden state. */
export function hidesState(prototype: object): boolean {
  const hides =
    known.get(prototype) ??
    chainOf(prototype).some(
      (owner) =>
        Object.hasOwn(owner, "constructor") &&
        typeof owner.constructor === "function" &&
        // The Object of another realm.
        !!Object.getPrototypeOf(owner) &&
        (HIDES.test(sourceOf(owner.constructor)) || hasLoweredPrivates(owner)),
    );
  known.set(prototype, hides);
  return hides;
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
  if (Object.isFrozen(item) || hidesState(prototype)) return true;
  // Without source text, an instance that shows no state may be hiding all of it.
  if (!Reflect.ownKeys(item).length && !isReadable(prototype)) return true;
  // A static property makes it a constant, such as `Status.ACTIVE`, which is compared with `===`.
  return Object.values(Object.getOwnPropertyDescriptors(prototype.constructor)).some(({ value }) => value === item);
}
