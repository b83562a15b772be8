// Reads and writes the native Set or Map behind an instance. A set is handled as a map whose keys are its members.

import type { Hashing } from "../../data/hash.js";
import type { PartRules } from "../../kernel/contract.js";
import type { PartRule } from "../../kernel/rule.js";
import { KeyIndex } from "../../parts/lookup.js";
import type { ContainerGuard } from "../contract.js";
import { openChanges, recordUndo } from "../journal.js";
import { dropPlainCopy } from "../plain-copy.js";
import { setStagedChange } from "../staged.js";

export type Keyed = Map<unknown, unknown>;

export interface KeyedGuard extends ContainerGuard<Keyed> {
  /** Finds newtype keys by value. Undefined until a search needs it, and again once dropped. Read by the lookups. */
  readonly index?: KeyIndex | undefined;
  /** The value that every read sees while a change is staged; undefined at other times. */
  readonly staged?: Keyed | undefined;
}

/** The flags that only this module writes. */
interface KeyedFlags extends KeyedGuard {
  index?: KeyIndex | undefined;
  staged?: Keyed | undefined;
}

/** To be called when the keys have changed in a way that the index has not followed. */
export function dropIndex(guard: KeyedFlags): void {
  guard.index = undefined;
}

// One call site for each, so that V8 can see which built-in it is.
const { has: mapHas, set: mapSet, delete: mapDelete } = Map.prototype;
const { has: setHas, add: setAdd, delete: setDelete } = Set.prototype;

/** The native methods, which no user's class can override. */
export class KeyedStorage {
  readonly native: MapConstructor;
  readonly #size: () => number;

  constructor(readonly isMap: boolean) {
    // A Set has all that is used of a Map here, with `add` for `set`.
    this.native = (isMap ? Map : Set) as MapConstructor;
    this.#size = Object(Object.getOwnPropertyDescriptor(this.native.prototype, "size")).get;
  }

  keyRule({ keys, items }: PartRules): PartRule | undefined {
    return this.isMap ? keys : items;
  }

  /** The collection as its readers see it now. */
  of(guard: KeyedGuard): Keyed {
    return guard.staged ?? guard.storage;
  }

  has(value: Keyed, key: unknown): boolean {
    return this.isMap ? mapHas.call(value, key) : setHas.call(value, key);
  }

  get(value: Keyed, key: unknown): unknown {
    return this.isMap ? Map.prototype.get.call(value, key) : undefined;
  }

  set(value: Keyed, key: unknown, item: unknown): void {
    if (this.isMap) mapSet.call(value, key, item);
    else setAdd.call(value, key);
  }

  delete(value: Keyed, key: unknown): void {
    if (this.isMap) mapDelete.call(value, key);
    else setDelete.call(value, key);
  }

  clear(value: Keyed): void {
    this.native.prototype.clear.call(value);
  }

  sizeOf(value: Keyed): number {
    return this.#size.call(value);
  }

  keysOf(value: Keyed): unknown[] {
    return [...this.native.prototype.keys.call(value)];
  }

  /** The collection's keys, and then a map's values. */
  partsOf(value: Keyed): unknown[] {
    return this.isMap ? [...this.keysOf(value), ...Map.prototype.values.call(value)] : this.keysOf(value);
  }

  copy(value: Keyed): Keyed {
    const { entries, keys } = this.native.prototype;
    return new this.native((this.isMap ? entries : keys).call(value));
  }

  indexOf(guard: KeyedFlags): KeyIndex {
    if (guard.index) return guard.index;
    const index = new KeyIndex(this.keyRule(guard.type.parts));
    const hashing: Hashing = { hashes: new Map() };
    for (const key of this.keysOf(this.of(guard))) index.add(key, hashing);
    guard.index = index;
    return index;
  }

  write(guard: KeyedGuard, value: Keyed): void {
    const { storage } = guard;
    for (const key of this.keysOf(storage)) if (!value.has(key)) this.delete(storage, key);
    // Cleared only if the order changed: that sends a loop over the collection back to its start.
    const wanted = value.keys();
    if (this.keysOf(storage).some((key) => !Object.is(key, wanted.next().value))) this.clear(storage);
    for (const [key, item] of value.entries()) this.set(storage, key, item);
    dropIndex(guard);
  }

  /**
   * Shows `value` to readers, and holds `apply` back until every rule has agreed. A key that was removed cannot be put
   * back in its place without refilling the collection, which costs its size and disturbs a loop over it.
   */
  stage(guard: KeyedFlags, value: Keyed, apply: () => void): void {
    const unstage = (): void => {
      guard.staged = undefined;
      setStagedChange(guard, undefined);
    };
    const forget = (): void => {
      dropPlainCopy(guard);
      dropIndex(guard);
    };
    guard.staged = value;
    recordUndo(() => {
      unstage();
      forget();
    });
    setStagedChange(guard, () => {
      unstage();
      // An outer change may still be discarded.
      const old = openChanges() > 1 && this.copy(guard.storage);
      apply();
      if (old) recordUndo(() => this.write(guard, old));
    });
  }
}
