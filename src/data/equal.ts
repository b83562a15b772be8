import type { Bag, Method } from "../core/contract.js";
import { findType, plainOf, related, typeOf } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import { hidesState } from "./class-source.js";
import { contentOf, type Entry, entriesOf, MAX_DEPTH, TOO_DEEP } from "./kinds.js";

/** `x.equals(y)`, before any override. */
export function equalsByValue(self: object, other: unknown): boolean {
  const type = typeOf(self);
  const otherType = findType(other);
  if (otherType && !related(type, otherType)) return false;
  const { base } = type;
  const value = plainOf(other);
  return base.is(value) && (base.equal ?? equal)(base.plain(self), value);
}

/** The pairs being compared, outermost first, so that a cycle ends. */
const open: Entry[] = [];

/**
 * Deep equality. A newtype, or any other object with an `equals` method, is asked. With `fieldsOnly` none is: all
 * public fields are compared instead, and private state is passed over.
 */
export function equal(a: unknown, b: unknown, fieldsOnly?: boolean): boolean {
  if (a === b || Object.is(a, b)) return true;
  const type = findType(a);
  const otherType = findType(b);
  if (!type && otherType) return equal(b, a, fieldsOnly);
  if (!isObject(a)) return false;
  if (open.some((pair) => pair[0] === a && pair[1] === b)) return true;
  if (open.length > 4 * MAX_DEPTH) throw new RangeError(`equals(): the value ${TOO_DEEP}`);
  open.push([a, b]);
  try {
    if (!type) return isObject(b) && equalObjects(a, b, fieldsOnly);
    if (fieldsOnly) return equal(plainOf(a), plainOf(b), true);
    // A base's own `equals` knows nothing of newtypes, and may throw on a value of another kind.
    if (otherType ? !related(type, otherType) : !type.base.is(b)) return false;
    // From the prototype, because an Object newtype may hold data under "equals".
    return !!(type.class.prototype.equals as Method).call(a, b);
  } finally {
    open.pop();
  }
}

/** Whether nothing was edited. An `equals` may overlook a field, but only it knows of private state. */
export function unchanged(a: unknown, b: unknown): boolean {
  return equal(a, b) && equal(a, b, true);
}

function equalObjects(a: Bag, b: Bag, fieldsOnly?: boolean): boolean {
  const tag = Object.prototype.toString;
  if (tag.call(a) !== tag.call(b)) return false;
  const content = contentOf(a);
  if (content !== undefined) return content === contentOf(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && [...a].every((x, i) => equal(x, b[i], fieldsOnly));
  const ours = entriesOf(a);
  const theirs = entriesOf(b);
  if (ours && theirs) return equalEntries(ours, theirs, fieldsOnly);
  const prototype: object = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (fieldsOnly) return equal({ ...a }, { ...b }, true);
  if (typeof a.equals === "function") return !!a.equals(b);
  return !hidesState(prototype) && equal({ ...a }, { ...b });
}

/** Pairs each entry with an equal one, in any order. */
function equalEntries(ours: Entry[], theirs: Entry[], fieldsOnly?: boolean): boolean {
  if (ours.length !== theirs.length) return false;
  const unmatched = new Map<unknown, Entry[]>();
  for (const entry of theirs) pushTo(unmatched, outline(entry[0]), entry);
  return ours.every(([key, item]) => {
    const group = unmatched.get(outline(key)) ?? [];
    // A set's entry holds its member twice; comparing both would double the work at every level.
    const at = group.findIndex(
      ([k, v]) => equal(key, k, fieldsOnly) && ((key === item && k === v) || equal(item, v, fieldsOnly)),
    );
    return at >= 0 && group.splice(at, 1);
  });
}

/** A Map key that equal values share. Unequal ones may share it too, so `equal` has the last word. */
export function outline(value: unknown, room = 3): unknown {
  if (findType(value)?.base.equal) return "";
  const plain = plainOf(value);
  if (!isObject(plain)) return plain;
  const parts = room ? entriesOf(plain)?.map((entry) => entry.map((part) => String(outline(part, room - 1)))) : [];
  return contentOf(plain) ?? `${parts?.sort() ?? ""}`;
}

export function pushTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
