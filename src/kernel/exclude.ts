// Lets a user mark an override whose result should stay plain.
import { sharedState } from "./shared-state.js";

const excluded = sharedState("excluded", new WeakSet<object>());

/**
 * Marks an override so that its result is not converted to the newtype. Also a standard or legacy method decorator.
 *
 * @example
 * class Code extends NewType(String, { name: "Code" }) {
 *   // With the decorator `exclude` before it, this override's result would be returned as it is.
 *   override trim(): this {
 *     return this;
 *   }
 * }
 * exclude(Code.prototype.trim);
 */
export function exclude<F extends (...args: never[]) => unknown>(method: F, context?: { kind: "method" }): F;
export function exclude(prototype: object, key: PropertyKey, descriptor: PropertyDescriptor): void;
export function exclude(target: object, _context?: unknown, descriptor?: PropertyDescriptor): unknown {
  // Checked by type, because `methods.map(exclude)` passes an array third.
  const method: unknown = typeof descriptor?.value === "function" ? descriptor.value : target;
  if (typeof method !== "function") throw new TypeError("exclude() takes a method");
  markExcluded(method);
  return method === target ? method : undefined;
}

/**
 * Whether `exclude` has marked a function.
 *
 * @example
 * isExcluded(exclude(() => "plain")); // true
 */
export function isExcluded(method: unknown): boolean {
  return typeof method === "function" && excluded.has(method);
}

/** `exclude`, for what is known to be a function. */
export function markExcluded<F extends object>(method: F): F {
  excluded.add(method);
  return method;
}
