// Narrows a type or a guard by the kind of its base. Testing `type.base.kind` narrows only `base`, not `type`.
import type { Base, BoxType, ClassBase, ContainerBase, ContainerType, Type } from "./contract.js";

export function isBoxType(type: Type | undefined): type is BoxType {
  return type?.base.kind === "box";
}

export function isContainerType(type: Type | undefined): type is ContainerType {
  return type?.base.kind === "container";
}

/** Whether the base is Array, Set or Map. */
export function isCollectionType(type: Type | undefined): type is ContainerType {
  return isContainerType(type) && type.base.container !== "object";
}

/** Whether the base is Set or Map. */
export function isKeyedType(type: Type): boolean {
  return isCollectionType(type) && type.base.container !== "array";
}

/** Whether the base is a container or a class. */
export function hasParts(base: Base): base is ContainerBase | ClassBase {
  return base.kind === "container" || base.kind === "class";
}

/** Whether `super(value)` makes an instance, which is the fastest way there is. BigInt has no constructor to call. */
export function isMadeBySuper(base: Base): boolean {
  return base.kind === "box" && base.primitive !== "bigint";
}

/** Whether a type's JSON is its value itself, one level deep, as a String's is and a Date's is not. */
export function isOwnJsonForm({ base, options }: Type): boolean {
  return !base.encode && !options.jsonForm;
}
