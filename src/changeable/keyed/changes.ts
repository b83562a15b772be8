// Finds, adds and removes the keys of a Set or Map.

import type { InputContext } from "../../kernel/contract.js";
import { isBox, plainOf } from "../../kernel/identity.js";
import { isObject } from "../../kernel/properties.js";
import { orThrow, Refusal } from "../../kernel/refusal.js";
import { undoSideEffects } from "../../parts/context.js";
import { convertPart, nestPart } from "../../parts/convert.js";
import { toSearchValue } from "../../parts/lookup.js";
import { mayHoldParts } from "../../parts/parts-of.js";
import { assertChangeable, change, needsNoUndo, partsMoved, validateAs } from "../change.js";
import { contextAlone, contextForParts, undoOnDiscard } from "../context.js";
import { closeChange, discardChange, openChange, recordUndo } from "../journal.js";
import { convertNewPart } from "../new-parts.js";
import { dropPlainCopy, existingPlainCopy, plainCopyOf } from "../plain-copy.js";
import { commitWhole } from "../whole.js";
import { dropIndex, type Keyed, type KeyedGuard, KeyedStorage } from "./storage.js";

/** A key as a step of an issue's path: itself if it can be one, else its position. */
export function pathOf(key: unknown, position: number): PropertyKey {
  const plain = isBox(key) ? plainOf(key) : key;
  return typeof plain === "string" || typeof plain === "number" ? plain : position;
}

export class KeyedChanges extends KeyedStorage {
  /** The collection's own key that equals `key`, or `key` itself if there is none. */
  held(guard: KeyedGuard, key: unknown): unknown {
    const value = this.of(guard);
    // A primitive can be equal to a newtype only, and there may be none.
    if ((!isObject(key) && guard.index?.isEmpty()) || this.has(value, key)) return key;
    return this.indexOf(guard).find(key, (other) => this.has(value, other));
  }

  /** As `held`, but also tries `needle` as the rule for keys would store it, such as trimmed or in lower case. */
  find(guard: KeyedGuard, needle: unknown): unknown {
    const key = this.held(guard, needle);
    if (this.has(this.of(guard), key)) return key;
    const stored = toSearchValue(needle, this.keyRule(guard.type.parts));
    return stored === needle ? key : this.held(guard, stored);
  }

  /** Returns the key under which the entry went in. */
  insert(guard: KeyedGuard, operation: string, givenKey: unknown, givenItem?: unknown): unknown {
    FAST_PATH: if (needsNoUndo(guard) && !mayHoldParts(givenItem))
      return this.insertDirectly(guard, operation, givenKey, givenItem);
    return this.insertUndoably(guard, operation, givenKey, givenItem);
  }

  insertDirectly(guard: KeyedGuard, operation: string, givenKey: unknown, givenItem: unknown): unknown {
    assertChangeable(guard, operation);
    const context = contextAlone(guard);
    // As in `convertAlone`, but for two parts.
    const mark = openChange();
    try {
      const key = this.convertKey(guard, operation, givenKey, context);
      // The item may yet be refused.
      if (context.sideEffects) undoOnDiscard(context);
      const item = this.isMap ? convertPart(givenItem, guard.type.parts.items, context) : undefined;
      if (item instanceof Refusal) {
        const { items } = guard.type.parts;
        orThrow(nestPart(undefined, item, givenItem, items, this.pathFor(guard, givenKey)), guard.type, operation);
      }
      if (typeof key === "object" && !this.has(guard.storage, key)) guard.index?.add(key);
      this.set(guard.storage, key, item);
      dropPlainCopy(guard);
      return key;
    } catch (error) {
      throw discardChange(mark, error);
    } finally {
      closeChange();
    }
  }

  pathFor({ storage }: KeyedGuard, key: unknown): PropertyKey {
    return this.isMap ? pathOf(key, this.sizeOf(storage)) : this.sizeOf(storage);
  }

  /** The key that the collection holds already, or else the converted one. */
  convertKey(guard: KeyedGuard, operation: string, given: unknown, context: InputContext): unknown {
    const rule = this.keyRule(guard.type.parts);
    if (!rule && !isObject(given)) return this.held(guard, given);
    const key = this.held(
      guard,
      convertNewPart(guard, operation, given, rule, this.pathFor(guard, given), true, context),
    );
    if (context.sideEffects && this.has(guard.storage, key)) undoSideEffects(context);
    return key;
  }

  convertItem(guard: KeyedGuard, operation: string, key: unknown, given: unknown, context: InputContext): unknown {
    if (!this.isMap) return undefined;
    return convertNewPart(guard, operation, given, guard.type.parts.items, this.pathFor(guard, key), false, context);
  }

  insertUndoably(guard: KeyedGuard, operation: string, givenKey: unknown, givenItem: unknown): unknown {
    let key: unknown;
    change(guard, operation, () => {
      if (guard.type.rewrites) {
        // A new key is converted only with the whole value, but it must not duplicate an existing key.
        const known = this.find(guard, givenKey);
        key = this.has(guard.storage, known) ? known : givenKey;
        return this.rewrite(guard, (draft) => this.set(draft, key, givenItem));
      }
      const context = contextForParts(guard);
      key = this.convertKey(guard, operation, givenKey, context);
      return this.store(guard, key, this.convertItem(guard, operation, givenKey, givenItem, context));
    });
    return key;
  }

  store(guard: KeyedGuard, key: unknown, item: unknown): boolean | Refusal {
    const { storage, type } = guard;
    const existed = this.has(storage, key);
    const old = this.get(storage, key);
    if (existed && Object.is(old, item)) return false;
    const copy = type.validate ? plainCopyOf(guard) : existingPlainCopy(guard);
    for (const value of copy ? [storage, copy] : [storage]) {
      this.set(value, key, item);
      recordUndo(() => {
        if (existed) this.set(value, key, old);
        else this.delete(value, key);
        if (existingPlainCopy(guard) !== copy) dropPlainCopy(guard);
      });
    }
    if (!existed && guard.index) {
      guard.index.add(key);
      recordUndo(() => guard.index?.remove(key));
    }
    partsMoved(guard, existed ? [item] : [key, item], [old]);
    return (copy && validateAs(guard, copy)) ?? true;
  }

  rewrite(guard: KeyedGuard, edit: (draft: Keyed) => void): boolean | Refusal {
    const draft = this.copy(guard.storage);
    edit(draft);
    return commitWhole(guard, draft, guard.self, (_guard, value) => {
      this.stage(guard, value, () => this.write(guard, value));
      dropPlainCopy(guard);
      dropIndex(guard);
    });
  }

  /** `edit` takes the `removed` parts out of a collection. */
  takeOut(guard: KeyedGuard, removed: unknown[], edit: (value: Keyed) => void): boolean | Refusal {
    if (guard.type.rewrites) return this.rewrite(guard, edit);
    const copy = plainCopyOf(guard);
    edit(copy);
    this.stage(guard, copy, () => edit(guard.storage));
    partsMoved(guard, [], removed);
    return validateAs(guard, copy) ?? true;
  }

  remove(guard: KeyedGuard, needle: unknown): boolean {
    FAST_PATH: if (needsNoUndo(guard)) return this.removeDirectly(guard, needle);
    let key: unknown;
    let isHeld = false;
    change(guard, "delete", () => {
      key = this.find(guard, needle);
      isHeld = this.has(guard.storage, key);
      return isHeld && this.takeOut(guard, [key, this.get(guard.storage, key)], (value) => this.delete(value, key));
    });
    if (isHeld && !this.has(this.of(guard), key)) guard.index?.remove(key);
    return isHeld;
  }

  removeDirectly(guard: KeyedGuard, needle: unknown): boolean {
    assertChangeable(guard, "delete");

    const key = this.has(guard.storage, needle) ? needle : this.find(guard, needle);
    if (!this.has(guard.storage, key)) return false;
    this.delete(guard.storage, key);
    dropPlainCopy(guard);
    guard.index?.remove(key);
    return true;
  }

  removeAll(guard: KeyedGuard): void {
    change(guard, "clear", () => {
      const removed = this.partsOf(guard.storage);
      dropIndex(guard);
      return removed.length > 0 && this.takeOut(guard, removed, (value) => this.clear(value));
    });
  }
}
