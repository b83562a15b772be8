// The one copier for plain data. It keeps shared references and cycles, and so is linear in distinct objects.
import { isBoxType } from "../kernel/base-kinds.js";
import { findType } from "../kernel/identity.js";
import { asBag, type Bag, isObject, put } from "../kernel/properties.js";
import {
  type DataKind,
  dataKindOf,
  isMap,
  isSet,
  isTypedArray,
  MAX_WALK,
  sameSlots,
  stateKeysOf,
  TOO_DEEP,
} from "./kinds.js";
import { RealDate, timeOf } from "./real-date.js";

type Convert = (item: unknown, key?: PropertyKey) => unknown;

/** How one deep copy is to be made. */
export interface Copying {
  /** What stands for each object that has been met. */
  readonly copies: Map<unknown, unknown>;
  /** What stands for a newtype. Without this, it stays. */
  readonly newtype?: (instance: object, copy: Convert) => unknown;
  /** What stands for a small object that is quicker to copy again than to remember, if it is one. */
  readonly quickCopy?: (item: Bag) => unknown;
  /** What stands for an object that is not to be looked into, if anything. */
  readonly standIn?: (item: object) => unknown;
  /** Whether an object is copied, or stays. Without this, all but instances of other classes are copied. */
  readonly isCopied?: (item: object, kind: DataKind) => boolean;
  /** Whether map keys and set members stay, as they are found by identity. */
  readonly keepsKeys?: boolean;
  /** An object that exists already and is to be filled, in place of a new one. */
  readonly into?: (source: object) => object | undefined;
  /** Hears of each copy once it is complete. */
  readonly done?: (made: object, source: object, kind: DataKind) => void;
  /** Whether a cycle is an error. */
  readonly refusesCycles?: boolean;
  readonly maxDepth?: number;
}

function same(item: unknown): unknown {
  return item;
}

/** An object of the same kind, to be filled. */
function blankLike(source: object, kind: DataKind): object {
  if (kind === "array") return [];
  if (kind === "object") return Object.getPrototypeOf(source) ? {} : Object.create(null);
  if (kind === "map") return new Map();
  if (kind === "set") return new Set();
  if (kind === "date") return new RealDate(0);
  if (kind === "url") return new URL(`${source}`);
  // Not `source.slice()`: on a Node Buffer that shares memory.
  return kind === "bytes" ? Uint8Array.prototype.slice.call(source) : Object.create(Object.getPrototypeOf(source));
}

/** Removes what it must from `held`, so that adding the rest of `wanted` gives that order. */
function dropOutOfOrder(target: object, held: PropertyKey[], wanted: PropertyKey[]): void {
  let next = 0;
  for (const key of held) {
    if (key === wanted[next]) next++;
    else Reflect.deleteProperty(target, key);
  }
}

/** Makes one level of `target` what `source` is, passing each part through `convert`. They may be the same object. */
export function refill(
  target: object,
  source: object,
  kind: DataKind,
  convert: Convert = same,
  convertKey = convert,
): void {
  if (kind === "array" && Array.isArray(target) && Array.isArray(source)) {
    for (let at = 0; at < source.length; at++) target[at] = convert(source[at]);
    target.length = source.length;
  } else if (kind === "object" && target === source) {
    for (const key of Object.keys(source)) put(asBag(target), key, convert(asBag(source)[key], key));
  } else if (kind === "object") {
    const keys = Object.keys(source);
    const items = keys.map((key) => convert(asBag(source)[key], key));
    dropOutOfOrder(target, Object.keys(target), keys);
    for (const [at, key] of keys.entries()) put(asBag(target), key, items[at]);
  } else if (kind === "instance") refillInstance(asBag(target), source, convert);
  else if (isMap(target) && isMap(source)) {
    const entries = new Map(Array.from(source, ([key, item]) => [convertKey(key), convert(item)]));
    // Clearing sends a loop over the collection back to its start.
    if (target.size && sameSlots(target, entries)) return;
    target.clear();
    for (const [key, item] of entries) target.set(key, item);
  } else if (isSet(target) && isSet(source)) {
    const members = new Set(Array.from(source, (member) => convertKey(member)));
    if (target.size && sameSlots(target, members)) return;
    target.clear();
    for (const member of members) target.add(member);
  } else if (isTypedArray(target) && isTypedArray(source)) target.set(source);
  else if (kind === "date") RealDate.prototype.setTime.call(target, timeOf(source));
  else asBag(target).href = asBag(source).href;
}

/** Own properties keep their attributes, except that they can be changed. */
function refillInstance(target: Bag, source: object, convert: Convert): void {
  const keys = stateKeysOf(source);
  dropOutOfOrder(target, stateKeysOf(target), keys);
  for (const key of keys) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key) ?? {};
    descriptor.configurable = true;
    if ("value" in descriptor) {
      descriptor.value = convert(descriptor.value, key);
      descriptor.writable = true;
    }
    // A sealed target takes the value, but not the attributes.
    if (!Reflect.defineProperty(target, key, descriptor) && descriptor.writable)
      Reflect.set(target, key, descriptor.value);
  }
}

/** A copy that shares its parts with the source. */
export function shallowCopy(source: object, kind: DataKind): object {
  if (kind === "array") return Array.prototype.slice.call(source);
  const made = blankLike(source, kind);
  refill(made, source, kind);
  return made;
}

/** Returns a function that copies deeply. What is shared between its calls stays shared. */
export function copier(how: Copying): (value: unknown) => unknown {
  const { copies, maxDepth = MAX_WALK } = how;
  let depth = 0;

  const copyData = (source: object): unknown => {
    const kind = dataKindOf(source);
    if (!(how.isCopied?.(source, kind) ?? kind !== "instance")) return source;
    const made = how.into?.(source) ?? blankLike(source, kind);
    // Noted before its parts are visited, or only afterwards, which lets a cycle run into the limit.
    if (!how.refusesCycles) copies.set(source, made);
    refill(made, source, kind, copy, how.keepsKeys ? same : copy);
    how.done?.(made, source, kind);
    return made;
  };

  const copy = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const known = how.quickCopy?.(value) ?? copies.get(value) ?? how.standIn?.(value);
    if (known !== undefined) return known;
    if (++depth > maxDepth) throw new RangeError(`the value ${TOO_DEEP}`);
    const type = findType(value);
    const made = !type ? copyData(value) : how.newtype ? how.newtype(value, copy) : value;
    depth--;
    if (!isBoxType(type)) copies.set(value, made);
    return made;
  };
  return copy;
}
