// Reads from the `NewType` calls behind a class whether its instances can change.
import type { Expression, Node, TypeChecker } from "typescript";
import { ts } from "../peers.js";
import { declarationOf, initializerOf, isNewTypeCall } from "./declarations.js";
import { isBoxKind, kindOfClass, propertyType } from "./traits.js";

/**
 * The options of each level, the class's own first. Undefined if a level is no `NewType` call: it is a model, which
 * cannot change, or it is out of sight, as in a `.d.ts` file.
 */
function optionsBehind(checker: TypeChecker, start: Node): Expression[] | undefined {
  const options: Expression[] = [];
  const seen = new Set<Node>();
  let node: Node | undefined = start;
  while (node && !seen.has(node)) {
    seen.add(node);
    if (isNewTypeCall(checker, node)) {
      const [base, own]: readonly Expression[] = node.arguments;
      if (own) options.push(own);
      if (base && !kindOfClass(checker, checker.getTypeAtLocation(base))) return options;
      node = base;
    } else if (ts.isClassLike(node)) {
      node = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
    } else if (ts.isParenthesizedExpression(node)) {
      node = node.expression;
    } else {
      node = initializerOf(checker, node) ?? declarationOf(checker, node);
    }
  }
  return undefined;
}

function mayFreeze(checker: TypeChecker, options: Expression): boolean {
  const type = checker.getTypeAtLocation(options);
  const frozen = propertyType(checker, type, "frozen");
  if (type.flags & ts.TypeFlags.Any || type.isUnion()) return true;
  return frozen !== undefined && checker.isTypeAssignableTo(checker.getTrueType(), frozen);
}

function mayListNoMutators(checker: TypeChecker, options: Expression): boolean {
  const mutators = checker.getPropertyOfType(checker.getTypeAtLocation(options), "mutators");
  if (!mutators) return false;
  const declaration = mutators.valueDeclaration;
  let list = declaration && ts.isPropertyAssignment(declaration) ? declaration.initializer : undefined;
  if (list && ts.isAsExpression(list)) list = list.expression;
  return !(list && ts.isArrayLiteralExpression(list) && list.elements.some((name) => !ts.isSpreadElement(name)));
}

/** True only where the source shows that the instances of a class can change. */
export function canChange(checker: TypeChecker, parentClass: Node): boolean {
  const kind = kindOfClass(checker, checker.getTypeAtLocation(parentClass));
  if (kind === undefined || isBoxKind(kind)) return false;
  const levels = optionsBehind(checker, parentClass);
  return levels?.every((options) => !mayFreeze(checker, options) && !mayListNoMutators(checker, options)) ?? false;
}
