// The root class of a base: what `NewType(Base)` returns, and what all its other newtypes extend.

import { isMadeBySuper } from "./base-kinds.js";
import { construct, primitiveToBox } from "./build.js";
import { rulesFor } from "./check.js";
import type { Base, Class, Constructor, Extra } from "./contract.js";
import type { NumericBox } from "./identity.js";
import { INSPECTORS, instanceMembers } from "./instance-members.js";
import { markRoot } from "./other-versions.js";
import { type Bag, define, install } from "./properties.js";
import { register, typeOfClass } from "./registry.js";

// The casts in the next two functions: to the compiler, a class's prototype is no Bag.
// biome-ignore-start lint/correctness: the object that a constructor returns becomes `this` in every subclass

function ownClass(native: Constructor): Class {
  return class extends native {
    // @ts-expect-error No `super` call: each base makes its instance in its own way, and BigInt has no `new` at all.
    constructor(input: unknown, ...args: Extra) {
      return construct(typeOfClass(new.target as Class), input, ...args);
    }
  } as Class;
}

/** As `ownClass`, but calls `super` directly for `new Email("a@b")` and for a primitive that is checked already. */
function boxClass(native: Constructor): Class {
  return class extends native implements NumericBox {
    declare "~value": unknown;

    constructor(input: unknown, token: unknown) {
      // biome-ignore-start lint/complexity/noArguments: V8 folds named parameters, and does not fold a rest array's items
      const value = primitiveToBox(new.target, arguments.length, input, token);
      // @ts-expect-error What `construct` returns has the key too.
      if (value === undefined) return construct(typeOfClass(new.target as Class), ...arguments);
      // biome-ignore-end lint/complexity/noArguments: see the start
      super(value);
      // A String box has its letters for keys.
      if (typeof value === "number") this["~value"] = value;
    }
  } as unknown as Class;
}

// biome-ignore-end lint/correctness: see the start

export function makeRoot(base: Base, statics: object): Class {
  const { native } = base;
  let makeClass = ownClass;
  FAST_PATH: if (isMadeBySuper(base)) makeClass = boxClass;
  const root = makeClass(native);
  const { prototype } = root;
  install(prototype, instanceMembers(base));
  // Second, so that a base's own `equals` and `toJSON` stay.
  install(prototype, base.methods);
  install(prototype, INSPECTORS);

  base.setUpRoot?.(root);
  install(root, statics);
  markRoot(root);
  define(root, "name", native.name);

  register(root, base, rulesFor(base, [], native.name), native.name, {
    root: prototype,
    userClasses: [],
    hasNoConstructor: true,
    ignoresValue: false,
    arity: 1,
  });
  restoreFastPrototypes(prototype);
  return root;
}

/**
 * Extending String or Number makes V8 turn its prototype into a dictionary, which slows all string or number code
 * in the process severalfold. A few lookups that miss all the way up turn it back for good.
 */
function restoreFastPrototypes(prototype: Bag): void {
  const probe: Bag = Object.create(prototype);
  for (let lookups = 0; lookups < 99 && !probe.newtypedProbe; ) lookups++;
}
