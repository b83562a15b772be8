// What an Object newtype's class means for the keys of its value.

import { knowsMembers, mayHaveMembers, memberNames } from "../../data/members.js";
import type { Class, RecordLayout, Type } from "../../kernel/contract.js";
import type { Bag } from "../../kernel/properties.js";

function storageFor({ prototype }: Class): new () => Bag {
  // A class cannot be given another prototype, and a function is no constructor to the compiler.
  return Object.assign(function Storage() {}, { prototype }) as unknown as new () => Bag;
}

function readLayout(type: Type<Bag>): RecordLayout {
  const { fields } = type.parts;
  // Without rules there is no Proxy to keep fields apart, and a field is one more key.
  const names = (pick: Parameters<typeof memberNames>[1]): Set<PropertyKey> =>
    type.canRefuseChange ? memberNames(type, pick) : new Set();
  const declared = names((outline) => outline.declared);
  const inherited = type.userClasses.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype));
  return {
    declared,
    mentioned: names((outline) => [...outline.declared, ...outline.constructed, ...outline.assigned]),
    reserved: new Set(fields ? [] : [...declared, ...inherited.filter((key) => key !== "constructor")]),
    knowsMembers: !type.canRefuseChange || knowsMembers(type),
    canFreeze: type.hasNoConstructor && !mayHaveMembers(type),
    Storage: storageFor(type.class),
    assigns: !!fields && ![...fields.keys()].some((key) => key in type.class.prototype),
  };
}

export function layoutOf(type: Type<Bag>): RecordLayout {
  type.recordLayout ??= readLayout(type);
  return type.recordLayout;
}
