// Walks over plain data: arrays, maps, sets and plain objects, and the dates, URLs and bytes inside them.
import type { Bag } from "../core/contract.js";
import { findType } from "../core/identity.js";
import { isObject, isPlainObject, put } from "../core/properties.js";

export const MAX_DEPTH = 256;
export const TOO_DEEP = `is cyclic or nested deeper than ${MAX_DEPTH} levels`;

export type Entry = [key: unknown, value: unknown];

/** The entries of a plain container; undefined for anything else, newtypes included. */
export function entriesOf(value: unknown): Entry[] | undefined {
  if (findType(value)) return undefined;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value.entries()];
  return isPlainObject(value) ? Object.entries(value) : undefined;
}

/** What tells one date, URL or typed array from another of its kind; undefined for anything else. */
export function contentOf(value: unknown): string | undefined {
  if (value instanceof Date) return `${value.getTime()}`;
  return value instanceof URL || isTypedArray(value) ? `${value}` : undefined;
}

export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** Whether plain data goes on for more than `room` levels. Shared branches are walked once, not once per path. */
export function tooDeep(value: unknown, room: number, passed?: Map<unknown, number>): boolean {
  if (!isObject(value) || (passed?.get(value) ?? Infinity) <= room) return false;
  const entries = entriesOf(value);
  if (!entries) return false;
  if (!room) return true;
  for (const [key, item] of entries) {
    if (!isObject(item) && !isObject(key)) continue;
    passed ??= new Map();
    if (tooDeep(item, room - 1, passed) || tooDeep(key, room - 1, passed)) return true;
  }
  passed?.set(value, room);
  return false;
}

/**
 * Copies one level of plain data, passing each part through `copy`. Anything else is returned as it is.
 * `copies` learns of the copy before its parts are visited, which lets a caller keep cycles.
 */
export function copyLevel(
  value: unknown,
  copy: (part: unknown) => unknown,
  copies?: Map<unknown, unknown>,
  copyKey = copy,
): unknown {
  const note = <T>(made: T): T => {
    copies?.set(value, made);
    return made;
  };
  if (Array.isArray(value)) {
    const made = note<unknown[]>([]);
    for (const item of value) made.push(copy(item));
    return made;
  }
  if (value instanceof Map) {
    const made = note(new Map());
    for (const [key, item] of value) made.set(copyKey(key), copy(item));
    return made;
  }
  if (value instanceof Set) {
    const made = note(new Set());
    for (const item of value) made.add(copyKey(item));
    return made;
  }
  if (isPlainObject(value)) {
    const made = note<Bag>(Object.getPrototypeOf(value) ? {} : Object.create(null));
    for (const [key, item] of Object.entries({ ...value })) put(made, key, copy(item));
    return made;
  }
  if (value instanceof Date) return new Date(value);
  if (value instanceof URL) return new URL(value);
  // Not `value.slice()`: on a Node Buffer that shares memory.
  return isTypedArray(value) ? Uint8Array.prototype.slice.call(value) : value;
}
