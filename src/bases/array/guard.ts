// Every change to a guarded array is one splice.
import { change } from "../../change/change.js";
import { ProxyGuard } from "../../change/proxy-guard.js";
import { guardOf } from "../../core/identity.js";
import { isObject } from "../../core/properties.js";
import { orThrow, refuse } from "../../core/refusal.js";
import { admit } from "../../parts/convert.js";

/** A guarded array has no holes, so writing far past its end would allocate all that lies between. */
const MAX_GAP = 1e6;

/** From `start`, so many items go and these come. */
export type Splice = [start: number, count: number, added: unknown[]];

/** `splice`, for any number of items: spreading many into a call overflows the stack. */
export function spliceIn(array: unknown[], start: number, count: number, added: unknown[]): void {
  if (count !== added.length && start + count < array.length) {
    if (added.length < 1000) array.splice(start, count, ...added);
    else spliceIn(array, start, array.length, added.concat(array.slice(start + count)));
    return;
  }
  let at = start;
  for (const item of added) array[at++] = item;
  if (count > added.length) while (array.length > at) array.pop();
}

/** The storage is a plain array, as scanning a subclass takes several times as long. The Proxy supplies the class. */
export class ArrayGuard extends ProxyGuard<unknown[]> {
  /** False while it has held primitives only, which the native searches can find. */
  declare objects: boolean;

  override ownerOf(key: PropertyKey): object {
    return Object.hasOwn(this.storage, key) ? this.storage : this.getPrototypeOf();
  }

  has(_target: object, key: PropertyKey): boolean {
    return key in this.ownerOf(key);
  }

  getPrototypeOf(): object {
    return this.type.class.prototype;
  }

  isSlot(key: string): boolean {
    return key === "length" || (`${+key >>> 0}` === key && +key < 2 ** 32 - 1);
  }

  setSlot(key: string, value: unknown): void {
    const { length } = this.storage;
    const isLength = key === "length";
    const end = Number(isLength ? value : key);
    if (end >>> 0 !== end) throw new RangeError("Invalid array length");
    if (end - length > MAX_GAP) orThrow(refuse(`cannot grow by more than ${MAX_GAP} empty slots`), this.type, "set");
    // Explicit `undefined`s, because a rule that uses `every` would not see holes.
    const added: unknown[] = end > length ? new Array(end - length).fill(undefined) : [];
    if (!isLength) added.push(value);
    this.splice("set", [Math.min(end, length), isLength ? length : 1, added]);
  }

  deleteSlot(key: string): void {
    if (key === "length") throw new TypeError(`${this.type.name}: length cannot be deleted`);
    if (+key < this.storage.length) this.splice("delete", [+key, 1, [undefined]]);
  }

  admitItem(operation: string, given: unknown, at: number): unknown {
    const item = admit(this, operation, given, this.type.items, at);
    this.objects ||= isObject(item);
    return item;
  }

  /** Returns the removed items. */
  splice(operation: string, [start, count, given]: Splice): unknown[] {
    const added = given.map((item, at) => this.admitItem(operation, item, start + at));
    const removed = this.storage.slice(start, start + count);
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
export function arrayGuard(self: unknown): ArrayGuard | undefined {
  const guard = guardOf(self);
  return guard instanceof ArrayGuard ? guard : undefined;
}

/** Where to read from: the storage, unless another library's Proxy stands in front and wants to see the reads. */
export function sourceFor(self: unknown[], guard = arrayGuard(self)): unknown[] {
  return guard?.self === self ? guard.storage : self;
}
