import type { Type } from "../kernel/contract.js";
import { isGuardless } from "../kernel/guardless.js";
import { plainOf, typeByName, typeOf } from "../kernel/identity.js";
import { wholeValueOf } from "../kernel/kept-keys.js";
import { type Bag, isObject, isOwnKey } from "../kernel/properties.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import type { Unwrapped } from "../types/unwrapped.js";
import { copier, refill } from "./copy.js";
import { dataKindOf } from "./kinds.js";

/** An instance's plain value, with each part passed through `copy`. */
export function unwrapInstance(
  instance: object,
  copy: (part: unknown) => unknown,
  plainValueOf = wholeValueOf,
): unknown {
  const { base, parts } = typeOf(instance);
  const plain = plainValueOf(instance);
  if (base.kind === "container" && parts.keepsInstances) {
    return base.mapParts(plain, parts, (part, rule) => (keepsIdentity(rule, part) ? part : copy(part)));
  }
  // The plain value is a copy already: of one level for a container, and of all for the other bases.
  if (base.kind === "container" && isObject(plain)) refill(plain, plain, dataKindOf(plain), copy);
  return plain;
}

/**
 * Returns a function that makes plain data. What is shared between its calls stays shared. The data has the
 * records' kept keys, as it may be parsed again.
 */
export function unwrapper(): (value: unknown) => unknown {
  return copier({ copies: new Map(), newtype: unwrapInstance, refusesCycles: true });
}

/** The plain value of a flat record model, which has only boxes and primitives. Undefined for anything else. */
export function unwrapFlat(item: Bag): unknown {
  const type: Type | undefined = typeOf(item);
  FAST_PATH: if (type?.parts.areFlat && type.recordLayout?.assigns && isGuardless(item)) {
    const value: Bag = {};
    for (const key in item) {
      if (!isOwnKey(item, key)) continue;
      const part = item[key];
      value[key] = isObject(part) ? typeByName(part).base.plain(part) : part;
    }
    return value;
  }
  return undefined;
}

function unwrapFields(instance: object, copy: (part: unknown) => unknown): unknown {
  return unwrapInstance(instance, copy, plainOf);
}

/** As `unwrapper`, for data that a user gets, which has the fields alone. */
export function fieldsUnwrapper(copies: Map<unknown, unknown> = new Map()): (value: unknown) => unknown {
  return copier({ copies, newtype: unwrapFields, quickCopy: unwrapFlat, refusesCycles: true });
}

/** As `unwrapper`, but a box becomes a bare String, Number or BigInt object, such as `Object("a")`. */
export function bareBoxUnwrapper(): (value: unknown) => unknown {
  return copier({ copies: new Map(), newtype: (instance, copy) => Object(unwrapInstance(instance, copy)) });
}

/** One call of an `unwrapper`. */
export function toPlainData(value: unknown): unknown {
  return isObject(value) ? unwrapper()(value) : value;
}

/**
 * Plain data, deeply: no newtype or Proxy is left inside arrays, maps, sets or plain objects, and changing the
 * result never changes the argument.
 *
 * @example
 * unwrap(new Team({ lead: "ada@example.com" })); // { lead: "ada@example.com" }
 */
export function unwrap<T>(value: T): Unwrapped<T> {
  // `Unwrapped` is the static mirror of the unwrapper.
  return (isObject(value) ? fieldsUnwrapper()(value) : value) as Unwrapped<T>;
}
