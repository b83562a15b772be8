// What an Array newtype that can change adds to the base of lists.

import type { ContainerType, Extra, InputContext } from "../../kernel/contract.js";
import { install, isObject, type Method } from "../../kernel/properties.js";
import { makeSealedArray } from "../../models/array/base.js";
import { ArrayGuard } from "../../models/array/guard.js";
import { isSealed } from "../../parts/context.js";
import { editStorage, installAccessors } from "../accessors.js";
import type { ContainerChanges, ContainerGuard } from "../contract.js";
import { TRAPS_BEHIND_VIEWS } from "../foreign-view.js";
import { changeableKeeper } from "../keeper.js";
import { finishInstance, needsWatching } from "../new-instance.js";
import { recheckContainer } from "../whole.js";
import { callMethod } from "./methods.js";
import { type ChangingArray, deleteItem, setItem, spliceIn } from "./splice.js";

class ChangingArrayGuard extends ArrayGuard {
  declare readonly type: ContainerGuard<unknown[]>["type"];

  static {
    install(ChangingArrayGuard.prototype, TRAPS_BEHIND_VIEWS);
  }

  override setSlot(key: string, value: unknown): void {
    setItem(this, key, value);
  }

  override deleteSlot(key: string): void {
    deleteItem(this, key);
  }

  override callMethod(view: object, native: Method, name: string, args: unknown[]): unknown {
    return callMethod(this, view, native, name, args);
  }
}

function make(value: unknown[], type: ContainerType<unknown[]>, extra: Extra, context?: InputContext): object {
  if (isSealed(type, context)) return makeSealedArray(value, type, extra);
  // A copy, because a rule may still hold the value.
  const storage = type.isHolder ? value.slice() : value;
  const hasProxy = needsWatching(type, context);
  if (!hasProxy) Object.setPrototypeOf(storage, type.class.prototype);
  const guard = new ChangingArrayGuard(storage, type, extra, hasProxy).show();
  guard.noteItems(!hasProxy || value.some(isObject));
  return finishInstance(guard, context);
}

export const ARRAY_CHANGES: ContainerChanges<unknown[]> = {
  keeper: changeableKeeper,
  make,
  write(guard: ChangingArray, value) {
    editStorage(guard, (storage) => spliceIn(storage, 0, storage.length, value));
    guard.noteItems(value.some(isObject));
  },
  recheck: (guard: ChangingArray) => recheckContainer<unknown[]>(guard, ({ storage }) => storage),
  watchWrites: (guard: ChangingArray) => installAccessors(guard),
};
