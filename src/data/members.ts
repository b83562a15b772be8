// Which properties of an instance belong to the user's class, and so are no part of the value.

import { mayInitializeFields, sourceOf } from "../kernel/constructor-hints.js";
import type { Expectation, Type } from "../kernel/contract.js";
import { typeByName } from "../kernel/identity.js";
import { badDefinition } from "../kernel/refusal.js";
import { type ClassOutline, codeIn, outlineOf } from "./class-source.js";

export const MEMBERS: Expectation = [
  (value) => Array.isArray(value) && value.every((name) => typeof name === "string" || typeof name === "symbol"),
  "an array of field names",
];
export const MEMBERS_ADVICE = "if it is a field of your class, list it in the members option";

/**
 * The names from the `members` options, and those that `pick` finds in the source of the user's classes. An option
 * speaks for the classes that extend its own level directly, whose source is not read.
 */
export function memberNames(type: Type, pick: (outline: ClassOutline) => string[]): Set<PropertyKey> {
  const listed = type.levels.flatMap((level) => level.members ?? []);
  return new Set([...listed, ...unlistedClasses(type).map(outlineOf).flatMap(pick)]);
}

function unlistedClasses({ userClasses }: Type): object[] {
  return userClasses.filter((target) => !typeByName(target).levels.at(-1)?.members);
}

/** Whether the library can know the fields of the user's classes. */
export function knowsMembers(type: Type): boolean {
  return unlistedClasses(type).every((target) => outlineOf(target).isReadable);
}

export function cannotTellMembers({ name }: Type): TypeError {
  return badDefinition(
    name,
    "there is no source text to tell its fields from data; list them in members, even if none",
  );
}

/** Whether the user's classes do nothing when an instance is made, so that their constructors can be skipped. */
export function isInert(type: Type): boolean {
  const mayAct = (source: string): boolean => codeIn(source).includes("#") || mayInitializeFields(source);
  type.isInert ??= type.hasNoConstructor && !type.userClasses.map(sourceOf).some(mayAct) && !mayHaveMembers(type);
  return type.isInert;
}

/** Whether a user's class may keep anything on an instance besides its value. */
export function mayHaveMembers(type: Type): boolean {
  type.mayHaveMembers ??=
    !knowsMembers(type) ||
    memberNames(type, ({ declared, assigned, constructed }) => [...declared, ...assigned, ...constructed]).size > 0;
  return type.mayHaveMembers;
}
