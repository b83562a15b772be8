// Follows a name to where it is declared, in this file or in another.
import type { TSESTree } from "@typescript-eslint/utils";
import type { CallExpression, Declaration, Expression, Node, Type, TypeChecker } from "typescript";
import type { TypedFile } from "../create-rule.js";
import { ts } from "../peers.js";
import { kindOfClass } from "./traits.js";

export function declarationOf(checker: TypeChecker, name: Node): Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

/** What a variable or a class's field starts as. */
export function initializerOf(checker: TypeChecker, name: Node): Expression | undefined {
  const declaration = declarationOf(checker, name);
  const holdsValue = declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
  return holdsValue ? declaration.initializer : undefined;
}

export function isNewTypeCall(checker: TypeChecker, node: Node): node is CallExpression {
  if (!ts.isCallExpression(node) || !kindOfClass(checker, checker.getTypeAtLocation(node))) return false;
  const declaration = declarationOf(checker, node.expression);
  const name = declaration && ts.getNameOfDeclaration(declaration);
  return name !== undefined && ts.isIdentifier(name) && name.text === "NewType";
}

/** The type that the place of an expression asks for. */
export function expectedTypeOf({ checker, services }: TypedFile, node: TSESTree.Node): Type | undefined {
  const expression = services.esTreeNodeToTSNodeMap.get(node);
  return ts.isExpression(expression) ? checker.getContextualType(expression) : undefined;
}
