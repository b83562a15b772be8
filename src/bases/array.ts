import { announce } from "../core/announce.js";
import type { Base, Class, Extra, Method, Type } from "../core/contract.js";
import { keep } from "../core/derive.js";
import { equal } from "../core/equal.js";
import { assertOpen, attach, change, rewrite } from "../core/guard.js";
import { findType, guardOf, INSPECT } from "../core/identity.js";
import { itemsOf } from "../core/iterable.js";
import { asStored } from "../core/lookup.js";
import { define, isObject, wrapMethods } from "../core/objects.js";
import { admit } from "../core/parts.js";
import { ProxyGuard } from "../core/proxy.js";
import { orThrow, refuse } from "../core/refusal.js";
import { inspect } from "../core/root.js";

const KEEPS = ["slice", "filter", "concat", "with", "toSorted", "toReversed", "toSpliced"];
const REORDERS = ["sort", "reverse", "fill", "copyWithin"];
const SEARCHES = ["includes", "indexOf", "lastIndexOf"];
const CALLS_BACK = /^(every|some|forEach|map|flatMap|filter|find|reduce)/;
/** A guarded array has no holes, so writing far past its end would allocate all that lies between. */
const MAX_GAP = 1e6;

/** From `start`, so many items go and these come. */
type Splice = [start: number, count: number, added: unknown[]];

/** The changing methods that are one splice. Each returns the removed items, and `result` makes its answer of them. */
const SPLICES: Record<string, [locate: (length: number, args: unknown[]) => Splice, result: "length" | "one" | "all"]> =
  {
    push: [(length, args) => [length, 0, args], "length"],
    unshift: [(_, args) => [0, 0, args], "length"],
    pop: [(length) => [Math.max(length - 1, 0), 1, []], "one"],
    shift: [() => [0, 1, []], "one"],
    splice: [
      (length, args) => [
        clampIndex(args[0], length),
        args.length === 1 ? length : Math.max(toInteger(args[1]), 0),
        args.slice(2),
      ],
      "all",
    ],
  };

function toInteger(value: unknown): number {
  return Math.trunc(Number(value)) || 0;
}

function clampIndex(value: unknown, length: number): number {
  const index = toInteger(value);
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** `splice`, for any number of items: spreading many into a call overflows the stack. */
function spliceIn(array: unknown[], start: number, count: number, added: unknown[]): void {
  if (count !== added.length && start + count < array.length) {
    if (added.length < 1000) {
      array.splice(start, count, ...added);
      return;
    }
    spliceIn(array, start, array.length, added.concat(array.slice(start + count)));
    return;
  }
  let at = start;
  for (const item of added) array[at++] = item;
  if (count > added.length) while (array.length > at) array.pop();
}

/** The storage is a plain array: scanning an Array subclass takes several times as long. */
class ArrayGuard extends ProxyGuard<unknown[]> {
  /** False while it has held primitives only, which the native searches can find. */
  declare objects: boolean;

  isSlot(key: string): boolean {
    return key === "length" || (`${+key >>> 0}` === key && +key < 2 ** 32 - 1);
  }

  setSlot(key: string, value: unknown): void {
    const { length } = this.storage;
    // Not `Number(value)` alone: this throws the base's RangeError for a length that cannot be.
    const end = key === "length" ? new Array(Number(value)).length : +key;
    if (end - length > MAX_GAP) orThrow(refuse(`cannot grow by more than ${MAX_GAP} empty slots`), this.type, "set");
    // Explicit `undefined`s, because a rule that uses `every` would not see holes.
    const added = Array.from({ length: end - length });
    if (key !== "length") added.push(value);
    this.splice("set", [Math.min(end, length), key === "length" ? length : 1, added]);
  }

  deleteSlot(key: string): void {
    if (key === "length") throw new TypeError(`${this.type.name}: length cannot be deleted`);
    if (+key < this.storage.length) this.splice("delete", [+key, 1, [undefined]]);
  }

  splice(operation: string, [start, count, given]: Splice): unknown[] {
    const added = given.map((item, at) => admit(this, operation, item, this.type.items, start + at));
    const removed = this.storage.slice(start, start + count);
    this.objects ||= added.some(isObject);
    change(
      this,
      operation,
      (array) => spliceIn(array, start, removed.length, added),
      (array) => spliceIn(array, start, added.length, removed),
    );
    return removed;
  }
}

/** The guard of an array with rules. One without is its own storage. */
function arrayGuard(self: unknown): ArrayGuard | undefined {
  const guard = guardOf(self);
  return guard instanceof ArrayGuard ? guard : undefined;
}

/** Runs a method that only reads: on the storage, unless another Proxy stands in front and wants to see the reads. */
function read(self: object, native: Method, name: string, args: unknown[]): unknown {
  const guard = arrayGuard(self);
  if (guard?.self !== self) return native.apply(self, args);
  const [callback] = args;
  if (typeof callback === "function" && CALLS_BACK.test(name)) {
    // Its last argument would be the storage.
    args[0] = name.startsWith("reduce")
      ? (sum: unknown, item: unknown, at: number) => callback(sum, item, at, self)
      : (item: unknown, at: number) => callback.call(args[1], item, at, self);
  }
  return native.apply(guard.storage, args);
}

function search(self: unknown[], native: Method, name: string, args: unknown[]): unknown {
  const guard = arrayGuard(self);
  const array = guard?.self === self ? guard.storage : self;
  const [needle, ...from] = args;
  const stored = asStored(needle, guard?.type.items);
  if (guard && !guard.objects && Object.is(stored, needle) && !isObject(needle)) return native.apply(array, args);
  const matches = (item: unknown): boolean =>
    item === needle ||
    item === stored ||
    (name === "includes" && Object.is(item, needle)) ||
    (!!(findType(item) ?? findType(stored)) && equal(item, stored));
  const step = name === "lastIndexOf" ? -1 : 1;
  const { length } = array;
  let at = toInteger(from.length || step > 0 ? from[0] : -1);
  if (at < 0) at += length;
  at = step > 0 ? Math.max(at, 0) : Math.min(at, length - 1);
  while (at >= 0 && at < length && !(matches(array[at]) && (name === "includes" || at in array))) at += step;
  const found = at >= 0 && at < length;
  return name === "includes" ? found : found ? at : -1;
}

function wrap(native: Method, name: string): object {
  const splice = Object.hasOwn(SPLICES, name) && SPLICES[name];
  if (splice || REORDERS.includes(name)) {
    return function (this: object, ...args: unknown[]) {
      const guard = arrayGuard(this);
      if (!guard) return native.apply(this, args);
      assertOpen(guard, name);
      if (!splice) {
        announce(guard, this, () => rewrite(guard, name, (draft) => native.apply(draft, args)));
        return this;
      }
      const [locate, result] = splice;
      const where = locate(guard.storage.length, args);
      const removed = announce(guard, this, () => guard.splice(name, where), guard.type.rewrites ? 0 : where[0]);
      return result === "length" ? guard.storage.length : result === "one" ? removed[0] : removed;
    };
  }
  const run = SEARCHES.includes(name) ? search : read;
  const keeps = KEEPS.includes(name);
  return function (this: unknown[], ...args: unknown[]) {
    const result = run(this, native, name, args);
    return keeps ? keep(this, result, name) : result;
  };
}

function make(value: unknown[], type: Type<unknown[]>, extra: Extra): object {
  if (!type.guarded) return attach(Object.setPrototypeOf(value, type.class.prototype), type, extra);
  // console.log looks past a Proxy, at its target.
  const guard = new ArrayGuard(define(value.slice(), INSPECT, inspect), type, extra);
  guard.trial = guard.storage;
  guard.objects = value.some(isObject);
  return guard.self;
}

export function arrayBase(): Base<unknown[]> {
  return {
    // ArrayConstructor's overloads do not fit a Class.
    native: Array as unknown as Class,
    options: ["items", "frozen"],
    keeps: KEEPS,
    methods: wrapMethods(Array.prototype, wrap),
    factories: true,
    is: Array.isArray,
    accept: (input) => itemsOf(input, "an array"),
    jsonSchema: (_type, describe) => ({ type: "array", items: describe((level) => level.items) }),
    make,
    plain: (self) => Array.prototype.slice.call(arrayGuard(self)?.self === self ? guardOf(self)?.storage : self),
    mapParts: (value, type, visit) => value.map((item, at) => visit(item, type.items, at)),
    write(guard, value) {
      const { storage } = guard;
      storage.length = value.length;
      spliceIn(storage, 0, value.length, value);
      if (guard instanceof ArrayGuard) guard.objects = value.some(isObject);
    },
  };
}
