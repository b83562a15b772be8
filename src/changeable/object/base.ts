// What an Object newtype that can change adds to the base of records.

import type { ContainerType, Extra, InputContext } from "../../kernel/contract.js";
import { showGuard } from "../../kernel/identity.js";
import { isFrozen } from "../../kernel/lock.js";
import { type Bag, install } from "../../kernel/properties.js";
import { makeSealedObject, storageOf } from "../../models/object/base.js";
import { ObjectGuard } from "../../models/object/guard.js";
import { layoutOf } from "../../models/object/layout.js";
import { isSealed } from "../../parts/context.js";
import { installAccessors } from "../accessors.js";
import type { ContainerChanges, ContainerGuard } from "../contract.js";
import { TRAPS_BEHIND_VIEWS } from "../foreign-view.js";
import { changeableKeeper } from "../keeper.js";
import { finishInstance, needsWatching } from "../new-instance.js";
import { plainCopyOf } from "../plain-copy.js";
import { recheckContainer } from "../whole.js";
import { type ChangingObject, deleteField, setField, writeObject } from "./writes.js";

class ChangingObjectGuard extends ObjectGuard {
  declare readonly type: ContainerGuard<Bag>["type"];

  static {
    install(ChangingObjectGuard.prototype, TRAPS_BEHIND_VIEWS);
  }

  override setSlot(key: string, value: unknown): void {
    if (isFrozen(this)) super.setSlot(key, value);
    else setField(this, key, value);
  }

  override deleteSlot(key: string): void {
    deleteField(this, key);
  }
}

function make(value: Bag, type: ContainerType<Bag>, extra: Extra, context?: InputContext): object {
  if (isSealed(type, context)) return makeSealedObject(value, type, extra);
  const hasProxy = needsWatching(type, context);
  const guard = new ChangingObjectGuard(storageOf(value, layoutOf(type)), type, extra, hasProxy);
  return finishInstance(hasProxy ? guard : showGuard(guard), context);
}

export const OBJECT_CHANGES: ContainerChanges<Bag> = {
  keeper: changeableKeeper,
  make,
  write: writeObject,
  recheck: (guard: ChangingObject) => recheckContainer<Bag>(guard, plainCopyOf),
  watchWrites: (guard: ChangingObject) => installAccessors(guard),
};
