// To a container's own rules, equal boxes of one class are one object. Identity is sound there, among its parts.
import type { TSESTree } from "@typescript-eslint/utils";
import type { Type } from "typescript";
import type { TypedFile } from "../create-rule.js";
import { ASTUtils, ts } from "../peers.js";
import { ancestorsOf, isInside, withoutWrappers } from "../syntax/nodes.js";
import { initialValueOf, variableOf } from "../syntax/variables.js";
import { optionsArgumentOf } from "./declarations.js";
import { type Box, possibilitiesOf } from "./possibilities.js";
import { isBoxKind, kindOfClass } from "./traits.js";

const RULE_OPTIONS = ["validate", "normalize", "schema"];

function isRuleOption(file: TypedFile, node: TSESTree.Node): boolean {
  if (node.type !== "Property" || !RULE_OPTIONS.includes(ASTUtils.getPropertyName(node) ?? "")) return false;
  const call = node.parent.parent;
  const tsNodes = file.services.esTreeNodeToTSNodeMap;
  return (
    call !== undefined &&
    optionsArgumentOf(file.checker, tsNodes.get(call)) === tsNodes.get(node.parent) &&
    !isBoxKind(kindOfClass(file.checker, file.typeOf(call)))
  );
}

/** Whether a node declares something that a definition in this file takes as a rule by its name. */
function declaresRule(file: TypedFile, node: TSESTree.Node): boolean {
  if (node.type !== "FunctionDeclaration" && node.type !== "VariableDeclarator") return false;
  const [variable] = file.source.getDeclaredVariables(node);
  return variable?.references.some(({ identifier }) => isRuleOption(file, identifier.parent)) ?? false;
}

/** Whether an expression reads what the rule was given, rather than an instance from outside or a new one. */
function readsParts(file: TypedFile, expression: TSESTree.Node, rule: TSESTree.Node): boolean {
  const node = withoutWrappers(expression);
  const reads = (inner: TSESTree.Node | null): boolean => inner === null || readsParts(file, inner, rule);
  switch (node.type) {
    case "Identifier": {
      const name = variableOf(file.source, node)?.identifiers[0];
      if (!name || !isInside(name, rule)) return false;
      return reads(initialValueOf(file.source, node) ?? null);
    }
    case "MemberExpression":
      return reads(node.object);
    case "SpreadElement":
      return reads(node.argument);
    case "ArrayExpression":
      return node.elements.every(reads);
    case "NewExpression":
      return !kindOfClass(file.checker, file.typeOf(node.callee)) && node.arguments.every(reads);
    case "CallExpression": {
      if (node.callee.type !== "MemberExpression") return false;
      const { object } = node.callee;
      const [first] = node.arguments;
      if (object.type === "Identifier" && ["Object", "Array"].includes(object.name)) return reads(first ?? null);
      // A box's methods derive new instances.
      if (possibilitiesOf(file.checker, file.typeOf(object)).boxes.length > 0 || !reads(object)) return false;
      const maps = ["map", "flatMap"].includes(ASTUtils.getPropertyName(node.callee) ?? "");
      if (!maps) return true;
      return first?.type === "ArrowFunctionExpression" && (first.body.type === "BlockStatement" || reads(first.body));
    }
    default:
      return false;
  }
}

/** Instances with fields of their own stay apart, even to a rule. */
function hasFields(type: Type): boolean {
  return type.getProperties().some(({ valueDeclaration: field }) => {
    if (!field || !(ts.isPropertyDeclaration(field) || ts.isParameter(field))) return false;
    return ts.findAncestor(field, ts.isClassLike)?.heritageClauses !== undefined;
  });
}

/** Whether these expressions, which give or hold these boxes, are all parts that a container's rule is looking at. */
export function arePartsInRule(file: TypedFile, expressions: TSESTree.Node[], boxes: readonly Box[]): boolean {
  const [first] = expressions;
  const rule = first && ancestorsOf(first).find((node) => isRuleOption(file, node) || declaresRule(file, node));
  return (
    rule !== undefined &&
    !boxes.some(({ type }) => hasFields(type)) &&
    expressions.every((expression) => readsParts(file, expression, rule))
  );
}
