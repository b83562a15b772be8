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

/** The declared name of the function that a call runs, if the call gives a newtype class. */
function classMakerOf(checker: TypeChecker, call: CallExpression): string | undefined {
  if (!kindOfClass(checker, checker.getTypeAtLocation(call))) return undefined;
  const declaration = declarationOf(checker, call.expression);
  const name = declaration && ts.getNameOfDeclaration(declaration);
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

export function isNewTypeCall(checker: TypeChecker, node: Node): node is CallExpression {
  return ts.isCallExpression(node) && classMakerOf(checker, node) === "NewType";
}

/** For each function that defines a type, which of its arguments holds the options. */
const OPTIONS_POSITIONS = new Map<string | undefined, number>([
  ["NewType", 1],
  ["record", 1],
  ["list", 1],
  ["tuple", 1],
  ["dictionary", 2],
]);

/** The options that are given to `NewType`, or to the function that makes a model. Undefined for any other node. */
export function optionsArgumentOf(checker: TypeChecker, node: Node): Expression | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const position = OPTIONS_POSITIONS.get(classMakerOf(checker, node));
  return position === undefined ? undefined : node.arguments[position];
}

/** The type that the place of an expression asks for. */
export function expectedTypeOf({ checker, services }: TypedFile, node: TSESTree.Node): Type | undefined {
  const expression = services.esTreeNodeToTSNodeMap.get(node);
  return ts.isExpression(expression) ? checker.getContextualType(expression) : undefined;
}
