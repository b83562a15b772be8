// Tells the kinds of plain data apart, in any realm, and reads what each holds.
import { findType, GUARD, SHOWN_STATE } from "../kernel/identity.js";
import { asBag, isObject, isPlainObject } from "../kernel/properties.js";
import { RealDate, timeOf } from "./real-date.js";

export const MAX_DEPTH = 256;
/** For walks over values that exist already, which may have grown past the limit where nothing guards them. */
export const MAX_WALK: number = 4 * MAX_DEPTH;
export const TOO_DEEP = `is cyclic or nested deeper than ${MAX_DEPTH} levels`;

/** `"instance"` is an instance of any other class. */
export type DataKind = "array" | "object" | "map" | "set" | "date" | "url" | "bytes" | "instance";

export type Entry = [key: unknown, value: unknown];

/** Whether a built-in of another realm made it. The method throws for an object that only claims the tag. */
function isFromOtherRealm(value: unknown, tag: string, method: (key: unknown) => unknown): boolean {
  if (!isObject(value) || value instanceof Object || Object.prototype.toString.call(value) !== tag) return false;
  try {
    method.call(value, undefined);
    return true;
  } catch {
    return false;
  }
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isFromOtherRealm(value, "[object Map]", Map.prototype.has);
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || isFromOtherRealm(value, "[object Set]", Set.prototype.has);
}

export function isDate(value: unknown): value is Date {
  return value instanceof RealDate || isFromOtherRealm(value, "[object Date]", RealDate.prototype.getTime);
}

export function isUrl(value: unknown): value is URL {
  return typeof URL === "function" && value instanceof URL;
}

/** Every typed array is typed as a Uint8Array; they differ in their elements only. */
export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** For an object that is no newtype. */
export function dataKindOf(value: object): DataKind {
  if (Array.isArray(value)) return "array";
  if (isPlainObject(value)) return "object";
  if (isMap(value)) return "map";
  if (isSet(value)) return "set";
  if (isDate(value)) return "date";
  if (isUrl(value)) return "url";
  return isTypedArray(value) ? "bytes" : "instance";
}

/** The items, keys and values of a plain array, object, map or set; undefined for anything else. Not to be changed. */
export function childrenOf(value: object): readonly unknown[] | undefined {
  if (findType(value)) return undefined;
  if (Array.isArray(value)) return value;
  if (isPlainObject(value)) return Object.values(value);
  if (isMap(value)) return [...value.keys(), ...value.values()];
  return isSet(value) ? [...value] : undefined;
}

/** The entries of a map, a set or an object. A set's member is its key, and has no value. */
export function entriesOf(value: object): Entry[] {
  if (isMap(value)) return [...value];
  return isSet(value) ? Array.from(value, (member) => [member, undefined]) : Object.entries(value);
}

/** Whether this is a key under which Babel's loose mode keeps a #private field. */
export function isLoosePrivate(key: PropertyKey): boolean {
  return typeof key === "string" && key.startsWith("__private_");
}

/** The own keys that hold an object's state. */
export function stateKeysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter((key) => key !== GUARD && key !== SHOWN_STATE);
}

/** All that one level of a value holds, in order, as one list. */
export function slotsOf(value: object, kind: DataKind = dataKindOf(value)): ArrayLike<unknown> {
  if (kind !== "instance" && (Array.isArray(value) || isTypedArray(value))) return value;
  if (kind === "date") return [timeOf(value)];
  if (kind === "url") return [asBag(value).href];
  const slots: unknown[] = [];
  if (kind !== "instance") for (const [key, item] of entriesOf(value)) slots.push(key, item);
  else {
    for (const key of stateKeysOf(value)) {
      const descriptor = Object.getOwnPropertyDescriptor(value, key);
      slots.push(key, descriptor?.get ?? descriptor?.value);
    }
  }
  return slots;
}

/** Whether two values of one kind hold the very same things, in the same order. */
export function sameSlots(a: object, b: object, kind: DataKind = dataKindOf(a)): boolean {
  const ours = slotsOf(a, kind);
  const theirs = slotsOf(b, kind);
  if (ours.length !== theirs.length) return false;
  for (let at = 0; at < ours.length; at++) if (!Object.is(ours[at], theirs[at])) return false;
  return true;
}
