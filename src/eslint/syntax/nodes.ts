// Walks and reads the syntax tree.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { ASTUtils } from "../peers.js";

/** The nodes around a node, nearest first. */
export function ancestorsOf(node: TSESTree.Node): TSESTree.Node[] {
  const ancestors: TSESTree.Node[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** A node and all inside it, but for the inside of those that `enters` refuses. */
export function* nodesIn(
  source: Readonly<TSESLint.SourceCode>,
  node: TSESTree.Node,
  enters: (node: TSESTree.Node) => boolean = () => true,
): Generator<TSESTree.Node> {
  yield node;
  if (!enters(node)) return;
  for (const key of source.visitorKeys[node.type] ?? []) {
    const children: (TSESTree.Node | null | undefined)[] = [Reflect.get(node, key)].flat();
    for (const child of children) if (child) yield* nodesIn(source, child, enters);
  }
}

export function isInside(inner: TSESTree.Node, outer: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** An expression without the nodes around it that leave its value as it is, such as `as` and `!`. */
export function withoutWrappers(node: TSESTree.Node): TSESTree.Node {
  switch (node.type) {
    case "ChainExpression":
    case "TSAsExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
      return withoutWrappers(node.expression);
    default:
      return node;
  }
}

export interface MethodCall {
  readonly name: string;
  readonly receiver: TSESTree.Expression;
  readonly callee: TSESTree.MemberExpression;
}

export function methodCall({ callee }: TSESTree.CallExpression): MethodCall | undefined {
  if (callee.type !== "MemberExpression") return undefined;
  const name = memberName(callee);
  return name === undefined ? undefined : { name, receiver: callee.object, callee };
}

/** The name of a member that is read or declared, with the `#` of a private one. */
export function memberName(
  node: TSESTree.MemberExpression | TSESTree.MethodDefinition | TSESTree.PropertyDefinition,
): string | undefined {
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  if (key.type === "Identifier" && !node.computed) return key.name;
  return ASTUtils.getStringIfConstant(key) ?? undefined;
}

/** Whether an expression can be written twice without doing anything twice. */
export function isReference(node: TSESTree.Node): boolean {
  if (node.type === "MemberExpression") return !node.computed && isReference(node.object);
  return node.type === "Identifier" || node.type === "ThisExpression";
}
