// `family`: a function that makes classes, and returns the same class for the same arguments.
import type { FamilyMember } from "../types/define.js";

/** One argument list so far: the class made for it, and the longer lists that start with it. */
interface Branch<C extends object> {
  readonly parent?: Branch<C>;
  made?: WeakRef<C>;
  readonly byValue: Map<unknown, WeakRef<Branch<C>>>;
  readonly byObject: WeakMap<object, WeakRef<Branch<C>>>;
}

/**
 * Caches a class per argument list, weakly. Arguments are compared as the keys of a Map are.
 *
 * @example
 * const Phrase = family((words: number) => class extends NewType(String, {
 *   validate: (text) => text.split(" ").length === words,
 * }) {});
 * Phrase(12) === Phrase(12); // true
 */
export function family<Args extends unknown[], C extends object>(
  make: (...args: Args) => C,
): (...args: Args) => FamilyMember<C> {
  if (typeof make !== "function") throw new TypeError("family() takes a function that returns a class");
  const top: Branch<C> = { byValue: new Map(), byObject: new WeakMap() };
  // A class holds its branch and a branch its parent, but nothing holds downward: the tree lasts as its classes do.
  const branches = new WeakMap<C, Branch<C>[]>();
  const reaper = new FinalizationRegistry<[Branch<C>["byValue"], unknown]>(([siblings, key]) => {
    if (!siblings.get(key)?.deref()) siblings.delete(key);
  });
  return (...args) => {
    let branch = top;
    for (const arg of args) {
      const key: object = Object(arg);
      let next = (key === arg ? branch.byObject.get(key) : branch.byValue.get(arg))?.deref();
      if (!next) {
        next = { parent: branch, byValue: new Map(), byObject: new WeakMap() };
        if (key === arg) branch.byObject.set(key, new WeakRef(next));
        else reaper.register(next, [branch.byValue.set(arg, new WeakRef(next)), arg]);
      }
      branch = next;
    }
    let made = branch.made?.deref();
    if (!made) {
      made = make(...args);
      if (typeof made !== "function") throw new TypeError("family() takes a function that returns a class");
      branch.made = new WeakRef(made);
      branches.set(made, [...(branches.get(made) ?? []), branch]);
    }
    // `FamilyMember` is the same class, under a type that can be named.
    return made as FamilyMember<C>;
  };
}
