// The guard of an Object newtype. It tells the keys of the value from the members of the user's class.

import { equal } from "../../data/equal.js";
import { cannotTellMembers, MEMBERS_ADVICE } from "../../data/members.js";
import type { ContainerBase } from "../../kernel/contract.js";
import type { Bag } from "../../kernel/properties.js";
import { badDefinition, nest, orThrow, type Refusal } from "../../kernel/refusal.js";
import { reservedKey } from "../../parts/dictionary-keys.js";
import { isAccessor, SlotGuard } from "../slot-guard.js";
import { ruleFor, UNKNOWN_KEY, unknownKey } from "./fields.js";
import { layoutOf } from "./layout.js";

export class ObjectGuard extends SlotGuard<Bag, ContainerBase<Bag>> {
  static {
    // A Proxy looks for its trap on every read. Missing it takes half as long again as finding it to be undefined.
    Object.defineProperty(ObjectGuard.prototype, "get", { value: undefined });
  }

  isSlot(key: string, defining?: boolean): boolean {
    const { type, storage } = this;
    const { fields } = type.parts;
    if (fields?.has(key)) return true;
    if (Object.hasOwn(storage, key)) return Object.prototype.propertyIsEnumerable.call(storage, key);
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
    if (ruleFor(type.parts, key) === UNKNOWN_KEY) return unknownKey(`; ${MEMBERS_ADVICE}`);
    if (layout.knowsMembers || type.parts.fields) return undefined;
    throw cannotTellMembers(type);
  }

  assertKeyIsAllowed(key: string): void {
    const refusal = this.refuseNewKey(key);
    if (refusal) orThrow(nest(undefined, refusal, key), this.type, "set");
  }

  override setSlot(key: string, value: unknown): void {
    // The key may be a member that could not be recognised, which has an error of its own.
    if (!layoutOf(this.type).knowsMembers && !Object.hasOwn(this.storage, key)) this.assertKeyIsAllowed(key);
    super.setSlot(key, value);
  }
}
