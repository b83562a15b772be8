import { findType, plainOf } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import type { Unwrapped } from "../types/unwrapped.js";
import { copyLevel, MAX_DEPTH, TOO_DEEP } from "./kinds.js";

/** Copies plain data deeply. Each newtype in it becomes plain data too, or what `onInstance` makes of it. */
export function copyDeep(value: unknown, onInstance?: (instance: object) => unknown, depth = 0): unknown {
  if (!isObject(value)) return value;
  // Newtypes may be nested in each other beyond the depth of any one input, hence the margin.
  if (depth > 4 * MAX_DEPTH) throw new RangeError(`unwrap(): the value ${TOO_DEEP}`);
  const type = findType(value);
  if (type && onInstance) return onInstance(value);
  const plain = plainOf(value);
  // A base with an equality of its own is no plain data, and its copy is deep already.
  return type?.base.equal ? plain : copyLevel(plain, (part) => copyDeep(part, onInstance, depth + 1));
}

/**
 * Plain data, deeply: no newtype or Proxy is left inside arrays, maps, sets or plain objects, and changing the
 * result never changes the argument.
 *
 * @example
 * unwrap(new Team({ lead: "ada@example.com" })); // { lead: "ada@example.com" }
 */
export function unwrap<T>(value: T): Unwrapped<T> {
  // `Unwrapped` is the static mirror of `copyDeep`.
  return copyDeep(value) as Unwrapped<T>;
}
