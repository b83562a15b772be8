// Recognises newtypes. Only this file knows the members that the library declares for the compiler.
import type { Type, TypeChecker } from "typescript";

export function propertyType(checker: TypeChecker, type: Type, name: string): Type | undefined {
  const property = checker.getPropertyOfType(type, name);
  return property && checker.getTypeOfSymbol(property);
}

/** The types that a value may have: the members of a union, with each type parameter replaced by its constraint. */
export function alternativesOf(checker: TypeChecker, type: Type): readonly Type[] {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

/** The kind of an instance's base, such as "string" or "array". Undefined for what is no instance, or may be any. */
export function kindOf(checker: TypeChecker, type: Type): string | undefined {
  const traits = propertyType(checker, checker.getBaseConstraintOfType(type) ?? type, "~traits");
  const kind = traits && propertyType(checker, traits, "kind");
  return kind?.isStringLiteral() ? kind.value : undefined;
}

/** The kind of the instances that a class makes. */
export function kindOfClass(checker: TypeChecker, type: Type): string | undefined {
  const prototype = propertyType(checker, checker.getApparentType(type), "prototype");
  return prototype && kindOf(checker, prototype);
}

/** The type of an instance's plain value, without a brand. */
export function plainTypeOf(checker: TypeChecker, instance: Type): Type | undefined {
  const traits = propertyType(checker, instance, "~traits");
  return traits && propertyType(checker, traits, "value");
}

export function isInterned(checker: TypeChecker, instance: Type): boolean {
  return checker.getPropertyOfType(instance, "~interned") !== undefined;
}

/** Told by `~related`, which only a brand has. A model's inputs have an optional `~brand`, and need not be branded. */
export function isBranded(checker: TypeChecker, type: Type): boolean {
  return checker.getPropertyOfType(type, "~related") !== undefined;
}

export type BoxKind = "string" | "number" | "bigint";

/** A box is an instance whose base is String, Number or BigInt. */
export function isBoxKind(kind: string | undefined): kind is BoxKind {
  return kind === "string" || kind === "number" || kind === "bigint";
}
