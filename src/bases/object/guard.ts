// Checks each write to an Object newtype.

import { change, needsNoUndo, partsMoved, validateAs } from "../../change/change.js";
import { contextForParts } from "../../change/input-context.js";
import { openChanges, recordUndo } from "../../change/journal.js";
import { isFrozen } from "../../change/lock.js";
import { dropPlainCopy, existingPlainCopy, plainCopyOf } from "../../change/plain-copy.js";
import { isAccessor, SlotGuard } from "../../change/slot-guard.js";
import { commitWhole } from "../../change/whole.js";
import type { ContainerBase } from "../../core/contract.js";
import { findType } from "../../core/identity.js";
import { type Bag, put } from "../../core/properties.js";
import { badDefinition, nest, orThrow, type Refusal } from "../../core/refusal.js";
import { refill } from "../../data/copy.js";
import { equal } from "../../data/equal.js";
import { cannotTellMembers, MEMBERS_ADVICE } from "../../data/members.js";
import { convertAlone, convertNewPart } from "../../parts/convert.js";
import { existingKey, reservedKey } from "../../parts/dictionary-keys.js";
import { ruleFor, STRAY, unknownKey } from "./fields.js";
import { layoutOf } from "./layout.js";

function editSlot(value: Bag, key: string, item: unknown, isPresent: boolean): void {
  if (isPresent) put(value, key, item);
  else delete value[key];
}

export class ObjectGuard extends SlotGuard<Bag, ContainerBase<Bag>> {
  static {
    // A Proxy looks for its trap on every read. Missing it takes half as long again as finding it to be undefined.
    Object.defineProperty(ObjectGuard.prototype, "get", { value: undefined });
  }

  isSlot(key: string, defining?: boolean): boolean {
    const { type, storage } = this;
    if (Object.hasOwn(storage, key)) return Object.prototype.propertyIsEnumerable.call(storage, key);
    const { fields } = type.parts;
    if (fields?.has(key)) return true;
    const { declared, mentioned } = layoutOf(type);
    // Where any key is welcome, `this.count = 1` is data, and only a declared field is a member.
    const isMember = declared.has(key) || (mentioned.has(key) && (defining || fields || type.options.frozen));
    return !isMember && !isAccessor(type, key);
  }

  override defineProperty(target: Bag, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const { type } = this;
    const isOverwritten =
      type.parts.fields?.has(String(key)) &&
      layoutOf(type).declared.has(key) &&
      "value" in descriptor &&
      Object.hasOwn(target, key);
    if (isOverwritten && !equal(target[key], descriptor.value)) {
      throw badDefinition(
        type.name,
        `the class's field ${String(key)} would overwrite the input; for a default, use optional(rule, fallback)`,
      );
    }
    return super.defineProperty(target, key, descriptor);
  }

  override defineMember(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    // A member that became enumerable would join the value unchecked. The Proxy may not report a property that it
    // was asked to make enumerable and fixed, so that is refused.
    if (descriptor.enumerable && descriptor.configurable === false) return false;
    return super.defineMember(key, { ...descriptor, enumerable: false });
  }

  /** The refusal, if any, for a key that the value does not have yet. */
  refuseNewKey(key: string): Refusal | undefined {
    const { type } = this;
    const layout = layoutOf(type);
    if (layout.reserved.has(key)) return reservedKey();
    if (layout.knowsMembers && (type.hasNoConstructor || type.rewrites)) return undefined;
    if (ruleFor(type.parts, key) === STRAY) return unknownKey(`; ${MEMBERS_ADVICE}`);
    if (layout.knowsMembers || type.parts.fields) return undefined;
    throw cannotTellMembers(type);
  }

  convertField(operation: string, key: string, given: unknown): unknown {
    return convertNewPart(this, operation, given, ruleFor(this.type.parts, key), key, false, contextForParts(this));
  }

  /** The key under which an assignment stores its value: in a dictionary, what the rule for keys makes of `given`. */
  convertKey(given: string): string {
    const { storage, type } = this;
    const { keys } = type.parts;
    // A new key of a type that rewrites its value is converted with the whole value.
    if (!keys || type.rewrites || Object.hasOwn(storage, given) || isFrozen(this))
      return existingKey(storage, given, type.parts);
    return String(convertNewPart(this, "set", given, keys, given, true, contextForParts(this)));
  }

  setSlot(givenKey: string, given: unknown): void {
    const { storage, type } = this;
    const key = this.convertKey(givenKey);
    const isNew = !Object.hasOwn(storage, key);
    FAST_PATH: if (!isNew && needsNoUndo(this) && !this.hasAccessors() && !findType(given)) {
      put(storage, key, convertAlone(this, "set", given, ruleFor(type.parts, key), key));
      return;
    }
    // A frozen value refuses the change itself, unless the key may be a member that could not be recognised.
    const refusal = isNew && !(isFrozen(this) && layoutOf(type).knowsMembers) ? this.refuseNewKey(key) : undefined;
    if (refusal) orThrow(nest(undefined, refusal, key), type, "set");
    change(this, "set", () => {
      if (!isNew && storage[key] === given && findType(given)) return false;
      return this.edit(key, this.convertField("set", key, given), true);
    });
  }

  deleteSlot(givenKey: string): void {
    change(this, "delete", () => {
      const { parts } = this.type;
      const key = existingKey(this.storage, givenKey, parts);
      if (!Object.hasOwn(this.storage, key)) return false;
      // The field's rule decides whether it may be missing, and may fill in a default.
      const fallback = parts.fields && this.convertField("delete", key, undefined);
      return this.edit(key, fallback, fallback !== undefined);
    });
  }

  edit(key: string, item: unknown, isPresent: boolean): boolean | Refusal {
    const { storage, type } = this;
    if (type.rewrites) {
      const draft = type.base.plain(this.self);
      editSlot(draft, key, item, isPresent);
      return commitWhole(this, draft);
    }
    const wasPresent = Object.hasOwn(storage, key);
    const old = wasPresent ? storage[key] : undefined;
    if (wasPresent === isPresent && Object.is(old, item)) return false;

    if (type.validate) {
      // The plain copy is changed first: dropping it costs less than restoring the storage's key order.
      const copy = plainCopyOf(this);
      editSlot(copy, key, item, isPresent);
      recordUndo(() => {
        if (isPresent && existingPlainCopy(this) === copy) editSlot(copy, key, old, wasPresent);
        else dropPlainCopy(this);
      });
      const refusal = validateAs(this, copy);
      if (refusal) return refusal;
    }
    if (isPresent) recordUndo(() => this.editStorage(() => editSlot(storage, key, old, wasPresent)));
    else if (this.owner || openChanges() > 1) {
      const whole = { ...storage };
      recordUndo(() => this.write(whole));
    }
    this.editStorage(() => editSlot(storage, key, item, isPresent));
    partsMoved(this, [item], [old]);
    return true;
  }

  write(value: Bag): void {
    this.editStorage((storage) => refill(storage, value, "object"));
  }
}
