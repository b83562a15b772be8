// Values that may be `undefined` although their type does not say so.
import type { TSESTree } from "@typescript-eslint/utils";
import type { Declaration, Node, Type } from "typescript";
import type { TypedFile } from "../create-rule.js";
import { ASTUtils, ts } from "../peers.js";
import { ancestorsOf, methodCall, nodesIn, withoutWrappers } from "../syntax/nodes.js";
import { initialValueOf, variableOf } from "../syntax/variables.js";
import { mayBeNullish, possibilitiesOf } from "./possibilities.js";
import { alternativesOf } from "./traits.js";

/** Without `strictNullChecks` any value may be missing. */
export function tracksNull({ checker }: TypedFile): boolean {
  return !checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getStringType());
}

function declares({ checker }: TypedFile, object: Type, key: string | null): boolean {
  const objects = alternativesOf(checker, checker.getNonNullableType(object));
  return key !== null && objects.every((type) => checker.getPropertyOfType(type, key) !== undefined);
}

function isUncheckedBinding(file: TypedFile, name: TSESTree.Identifier): boolean {
  const { parent } = name;
  if (parent.type === "ArrayPattern") {
    return !declares(file, file.typeOf(parent), String(parent.elements.indexOf(name)));
  }
  return parent.type === "Property" && !declares(file, file.typeOf(parent.parent), ASTUtils.getPropertyName(parent));
}

function readsIndex(file: TypedFile, expression: TSESTree.Node): boolean {
  const node = withoutWrappers(expression);
  switch (node.type) {
    case "MemberExpression": {
      if (node.property.type === "PrivateIdentifier") return false;
      const keys = node.computed
        ? alternativesOf(file.checker, file.typeOf(node.property)).map((key) =>
            key.isStringLiteral() || key.isNumberLiteral() ? String(key.value) : null,
          )
        : [node.property.name];
      return !keys.every((key) => declares(file, file.typeOf(node.object), key));
    }
    case "Identifier": {
      const variable = variableOf(file.source, node);
      const name = variable?.identifiers[0];
      if (name && isUncheckedBinding(file, name)) return true;
      const initial = initialValueOf(file.source, node);
      if (initial && readsIndex(file, initial)) return true;
      // What is assigned later. Names are not followed from here, because they may lead back.
      return (variable?.references ?? []).some(
        ({ writeExpr, identifier }) =>
          identifier.parent.type === "AssignmentExpression" &&
          writeExpr?.type === "MemberExpression" &&
          readsIndex(file, writeExpr),
      );
    }
    case "AssignmentExpression":
    case "LogicalExpression":
      return readsIndex(file, node.right);
    case "ConditionalExpression":
      return readsIndex(file, node.consequent) || readsIndex(file, node.alternate);
    default:
      return false;
  }
}

/** Whether a value is read by index, as `list[0]` is, under options that leave `undefined` out of its type. */
export function isUncheckedRead(file: TypedFile, node: TSESTree.Node): boolean {
  return !file.program.getCompilerOptions().noUncheckedIndexedAccess && readsIndex(file, node);
}

function isComparedWithNull({ source }: TypedFile, node: TSESTree.Node): boolean {
  const scope = ancestorsOf(node).find(ASTUtils.isFunction) ?? source.ast;
  const text = source.getText(node);
  return [...nodesIn(source, scope, ({ range }) => range[0] < node.range[0])].some((test) => {
    if (test.type !== "BinaryExpression" || test.range[1] > node.range[0]) return false;
    const sides = [source.getText(test.left), source.getText(test.right)];
    return sides.includes(text) && (sides.includes("undefined") || sides.includes("null"));
  });
}

/** Whether the compiler takes on trust that a variable or a field is set by the time that it is read here. */
function isSetLater(declaration: Declaration, use: Node): boolean {
  if (ts.isPropertyDeclaration(declaration)) return declaration.exclamationToken !== undefined;
  if (!ts.isVariableDeclaration(declaration) || declaration.initializer) return false;
  if (declaration.getSourceFile().isDeclarationFile) return false;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) return false;
  const isLet = ts.isVariableStatement(declaration.parent.parent) && !(declaration.parent.flags & ts.NodeFlags.Const);
  return isLet && ts.findAncestor(declaration, ts.isFunctionLike) !== ts.findAncestor(use, ts.isFunctionLike);
}

/** Whether testing a value may be a test for its presence, although its type at this place has no `undefined`. */
export function mayBeMissing(file: TypedFile, node: TSESTree.Node): boolean {
  const { checker } = file;
  if (isUncheckedRead(file, node)) return true;
  const use = file.services.esTreeNodeToTSNodeMap.get(node);
  const symbol = checker.getSymbolAtLocation(use);
  if (!symbol) return false;
  if (symbol.valueDeclaration && isSetLater(symbol.valueDeclaration, use)) return true;
  // After `x !== undefined`, a test of `x` can only be meant for its value.
  return mayBeNullish(possibilitiesOf(checker, checker.getTypeOfSymbol(symbol))) && !isComparedWithNull(file, node);
}

/** Whether the elements of an array are unchecked reads, as in `ids.map((id) => byId[id])`. */
export function holdsUncheckedReads(file: TypedFile, expression: TSESTree.Node): boolean {
  const node = withoutWrappers(expression);
  if (node.type === "ArrayExpression") return node.elements.some((item) => !item || isUncheckedRead(file, item));
  const initial = node.type === "Identifier" ? initialValueOf(file.source, node) : undefined;
  if (initial) return holdsUncheckedReads(file, initial);
  const mapper = node.type === "CallExpression" && methodCall(node)?.name === "map" ? node.arguments[0] : undefined;
  return mapper?.type === "ArrowFunctionExpression" && isUncheckedRead(file, mapper.body);
}
