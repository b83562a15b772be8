// What every instance has, whatever its base: `equals`, the JSON form, and the hooks that other libraries look for.

import { hasParts } from "./base-kinds.js";
import type { Base, Type, WriteHook } from "./contract.js";
import { requireType } from "./derive.js";
import { isGuardless } from "./guardless.js";
import { findType, GUARD, INSPECT, NO_EXTRA, overridesEquals, plainOf, related, typeOf } from "./identity.js";
import { wholeValueOf } from "./kept-keys.js";
import { toBaseValue } from "./parse.js";
import { asBag, type Method } from "./properties.js";
import { Refusal } from "./refusal.js";

type Inspect = (value: unknown, options: object) => string;

/** On the copy that Jest makes for a diff: a function that returns the real instance. */
const REAL = Symbol();

/** What `console.log` shows in Node, Bun and Deno. Chai calls it too, without `show`. */
export function inspect(this: object, depth: number | null, options: object, show: Inspect = String): string {
  return `${typeOf(this).name}(${show(plainOf(this), { ...options, depth })})`;
}

export const INSPECTORS: object = {
  [INSPECT]: inspect,
  // Deno prefers the inspector of its own URL or Headers to Node's key, but not to this one.
  [Symbol.for("Deno.customInspect")](this: object, show: Inspect, options: { depth: number | null }): string {
    return inspect.call(this, options.depth, options, show);
  },
};

/** Calls the class's `equals`. From the prototype, because an Object newtype may hold data under that name. */
export function askEquals(self: object, other: unknown): boolean {
  const type = typeOf(self);
  const otherType = findType(other);
  // A base's own `equals` knows nothing of newtypes, and may throw on a value of another kind.
  if (otherType ? !related(type, otherType) : !type.base.is(other)) return false;
  // Every root has the method.
  return !!(type.class.prototype.equals as Method).call(self, other);
}

/** Returns a JSON form, unless the type's own `decode` would read it back as another value. */
function checkedJsonForm(type: Type, value: unknown, json: unknown): unknown {
  const { base } = type;
  if (!type.options.decode || hasParts(base)) return json;
  const read = base.accept(toBaseValue(type, json), type, NO_EXTRA);
  if (read instanceof Refusal || base.equal(read, value)) return json;
  throw new TypeError(`${type.name}: decode would misread this JSON form; override toJSON to write what decode reads`);
}

/** What a hook returns for a plain value of a type. The parts of a container are in their written form already. */
export function writtenForm(type: Type, value: unknown, hook: WriteHook): unknown {
  const { base } = type;
  const own = hook === "toJSON" ? undefined : base[hook];
  if (own) return own(value);
  if (!base.encode) return value;
  return hook === "toJSON" ? checkedJsonForm(type, value, base.encode(value)) : base.encode(value);
}

export function instanceMembers(base: Base): object {
  const plainToWrite = base.plainToWrite ?? base.plain;
  const write = (self: object, hook: WriteHook): unknown =>
    writtenForm(requireType(self, hook), plainToWrite(self, hook), hook);
  const isOwnPrimitive = base.kind === "box" && !base.encode;
  function effectEqual(this: object, other: unknown): boolean {
    return askEquals(this, other);
  }
  function effectHash(this: object): number {
    // Nothing is known of what an override takes for equal.
    return overridesEquals(typeOf(this)) ? 0 : base.hash(this);
  }
  return {
    [GUARD]: undefined,
    equals(this: object, other: unknown): boolean {
      const type = requireType(this, "equals");
      const otherType = findType(other);
      if (otherType && !related(type, otherType)) return false;
      const value = wholeValueOf(other);
      return base.is(value) && base.equal(wholeValueOf(this), value);
    },
    toJSON(this: object): unknown {
      FAST_PATH: if (isOwnPrimitive) {
        try {
          return base.plain(this);
        } catch {
          // It is no real box, but perhaps Jest's copy of one.
        }
      }
      // Jest calls this on its copy. The cast: that has the function from the getter below.
      const self = !isGuardless(this) && Object.hasOwn(this, REAL) ? (asBag(this)[REAL] as () => object)() : this;
      return write(self, "toJSON");
    },
    // Without it, node-postgres sends an object as JSON text, quotes and all.
    toPostgres(this: object): unknown {
      return write(this, "toPostgres");
    },
    // Without it, `bson` writes a box as its keys.
    toBSON(this: object): unknown {
      return write(this, "toBSON");
    },
    // Effect 4, and Effect 3.
    "~effect/Equal": effectEqual,
    "~effect/Hash": effectHash,
    [Symbol.for("effect/Equal")]: effectEqual,
    [Symbol.for("effect/Hash")]: effectHash,
    // For a diff, Jest copies only these keys, and then prints the copy's `toJSON`.
    [Symbol.for("@jest/serializableProperties")]: [REAL],
    get [REAL](): () => object {
      return () => this;
    },
  };
}
