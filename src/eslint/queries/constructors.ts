// The constructors of newtype classes.
import type { TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "../create-rule.js";
import { kindOfClass } from "./traits.js";

export interface Constructor {
  readonly owner: TSESTree.ClassBody;
  readonly parentClass: TSESTree.Expression;
  readonly parameters: TSESTree.Parameter[];
  readonly body: TSESTree.BlockStatement;
}

/** Undefined for any other method, for an overload's signature, and in a class that is no newtype. */
export function newtypeConstructor(file: TypedFile, method: TSESTree.MethodDefinition): Constructor | undefined {
  const { params: parameters, body } = method.value;
  const parentClass = method.parent.parent.superClass;
  if (method.kind !== "constructor" || !body || !parentClass) return undefined;
  if (!kindOfClass(file.checker, file.typeOf(parentClass))) return undefined;
  return { owner: method.parent, parentClass, parameters, body };
}
