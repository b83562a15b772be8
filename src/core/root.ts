// The root class of a base: what `NewType(Base)` returns, and what all its other newtypes extend.

import { equalsByValue } from "../data/equal.js";
import { build, construct, shortCut } from "./build.js";
import type { Bag, Base, Class, Constructor, Extra } from "./contract.js";
import { mapResult } from "./derive.js";
import { GUARD, INSPECT, NO_EXTRA, plainOf, typeOf } from "./identity.js";
import { runInner } from "./inner-calls.js";
import { define, install, methodsOf } from "./properties.js";
import { orThrow } from "./refusal.js";
import { register, typeOfClass } from "./registry.js";
import { compile } from "./rules.js";

type Inspect = (value: unknown, options: object) => string;

/** What `console.log` shows in Node, Bun and Deno. */
export function inspect(this: object, depth: number | null, options: object, show: Inspect): string {
  return `${typeOf(this).name}(${show(plainOf(this), { ...options, depth })})`;
}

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

/** As `ownClass`, with the two commonest cases cut short. */
function boxClass(native: Constructor): Class {
  return class extends native {
    constructor(input: unknown, token: unknown) {
      // biome-ignore-start lint/complexity/noArguments: V8 folds named parameters, and does not fold a rest array's items
      const value = shortCut(new.target, arguments.length, input, token);
      if (value === undefined) return construct(typeOfClass(new.target as Class), ...arguments);
      // biome-ignore-end lint/complexity/noArguments: see the start
      super(value);
    }
  } as Class;
}

// biome-ignore-end lint/correctness: see the start

export function makeRoot(base: Base, statics: object): Class {
  const { native } = base;
  const root = (base.boxes ? boxClass : ownClass)(native);
  const { prototype } = root;
  const encode = (self: object): unknown => (base.encode ? base.encode(base.plain(self)) : base.plain(self));

  install(prototype, {
    [GUARD]: undefined,
    equals(this: object, other: unknown): boolean {
      return equalsByValue(this, other);
    },
    toJSON(this: object): unknown {
      return encode(this);
    },
    // Without it, node-postgres sends an object as JSON text, quotes and all.
    toPostgres(this: object): unknown {
      return base.toPostgres ? base.toPostgres(base.plain(this)) : encode(this);
    },
  });
  // Second, so that a base's own `equals` and `toJSON` stay.
  install(prototype, base.methods);
  define(prototype, INSPECT, inspect);
  // Deno prefers the inspector of its own URL or Headers to Node's key, but not to this one.
  define(prototype, Symbol.for("Deno.customInspect"), function (this: object, show: Inspect, options: object) {
    return inspect.call(this, Reflect.get(options, "depth"), options, show);
  });

  if (base.statics === "none") Object.setPrototypeOf(root, Function.prototype);
  if (base.statics === "factories") convertFactories(root, base);
  // Native methods then return plain values, and never call a user's constructor with arguments of their own.
  if (Symbol.species in native) define(root, Symbol.species, native);
  install(root, statics);
  define(root, "name", native.name);

  register(root, base, compile(base, [], native.name), native.name, {
    root: prototype,
    bare: true,
    arity: 1,
    members: new Set(),
  });
  restoreFastPrototypes(prototype);
  return root;
}

function convertFactories(root: Class, { native }: Base): void {
  for (const [key, factory] of methodsOf(native)) {
    const name = String(key);
    // Symbol.hasInstance and nested classes are no factories.
    if (key !== name || (factory.prototype && /^[A-Z]/.test(name))) continue;
    Object.defineProperty(root, key, {
      configurable: true,
      // A getter, so that the factory knows its class even when it is called detached.
      get(this: Class) {
        const type = typeOfClass(this);
        // With the base as `this`, so that `new this(…)` gets the base's constructor.
        return (...args: unknown[]) =>
          mapResult(type, runInner(factory, native, args), (value) =>
            orThrow(build(type, plainOf(value), NO_EXTRA), type, name),
          );
      },
    });
  }
}

/**
 * Extending String or Number makes V8 turn its prototype into a dictionary, which slows all string or number code
 * in the process severalfold. A few lookups that miss all the way up turn it back for good.
 */
function restoreFastPrototypes(prototype: Bag): void {
  const probe: Bag = Object.create(prototype);
  for (let lookups = 0; lookups < 99 && !probe.newtypedProbe; ) lookups++;
}
