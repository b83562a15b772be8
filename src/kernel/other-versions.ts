// Types of two versions of this library cannot work together, as each reads the other's internals. A program may hold
// both, but mixing them is a TypeError, from whichever version notices.
//
// Version 1 of the internals kept a class's type under the two keys below, and its shapes in the map below. Every later
// version puts a trap in those three places. So any version can tell the types of any other from plain data, and
// version 1, which knows nothing of this, runs into the trap.

import type { Class } from "./contract.js";
import { type Bag, define } from "./properties.js";
import { badDefinition } from "./refusal.js";
import { sharedByAllVersions, sharedState } from "./shared-state.js";

const ON_EVERY_INSTANCE = Symbol.for("newtyped.1.type");
const ON_EVERY_CLASS = "~newtyped";
const everyShape = sharedByAllVersions("partRules", new WeakMap<object, object>());

function refuseMixing(): never {
  throw badDefinition("newtyped", "this mixes types of two versions; install only one");
}

/**
 * This version's mark. It throws when a member that version 1 starts from is read. Those are not enumerable, so other
 * tools pass over them.
 */
const TRAP: object = sharedState("trap", {});
for (const key of ["base", "class", "name", "type", "convert", "members"])
  Reflect.defineProperty(TRAP, key, { get: refuseMixing });

export function markRoot(root: Class): void {
  define(root, ON_EVERY_CLASS, TRAP);
  define(root.prototype, ON_EVERY_INSTANCE, TRAP);
}

export function markShape(shape: object): void {
  everyShape.set(shape, TRAP);
}

/** For an object that is no instance of this version. Throws if it is one of another. */
export function refuseOtherVersionsInstance(value: Bag): undefined {
  return value[ON_EVERY_INSTANCE] ? refuseMixing() : undefined;
}

/** Throws for a class or a shape of another version. */
export function refuseOtherVersionsRule(rule: unknown): void {
  const given = Object(rule);
  const mark = given[ON_EVERY_CLASS] ?? everyShape.get(given);
  // Version 1 also keeps `String` and other libraries' schemas in that map.
  if (mark && mark !== TRAP && given["~standard"]?.vendor === "newtyped") refuseMixing();
}
