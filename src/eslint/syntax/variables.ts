// Follows names within a file.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { ASTUtils } from "../peers.js";
import { isInside, nodesIn } from "./nodes.js";

type Source = Readonly<TSESLint.SourceCode>;
export type Variable = TSESLint.Scope.Variable;

export function variableOf(source: Source, name: TSESTree.Identifier): Variable | undefined {
  return ASTUtils.findVariable(source.getScope(name), name.name) ?? undefined;
}

export function isGlobal(source: Source, node: TSESTree.Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name && !variableOf(source, node)?.defs.length;
}

/** The `value` of an earlier `const name = value`. Being earlier, it cannot lead back to the name. */
export function initialValueOf(source: Source, name: TSESTree.Identifier): TSESTree.Expression | undefined {
  const declarator = variableOf(source, name)?.defs[0]?.node;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined;
  return declarator.range[1] <= name.range[0] ? (declarator.init ?? undefined) : undefined;
}

/** The variables that one parameter of a function declares: several, if it is a pattern. */
export function variablesOfParameter(source: Source, parameter: TSESTree.Parameter): Variable[] {
  return source
    .getDeclaredVariables(parameter.parent)
    .filter(({ identifiers }) => identifiers.some((name) => isInside(name, parameter)));
}

/** The variables that are read in a node. */
export function variablesReadIn(source: Source, node: TSESTree.Node): Variable[] {
  return [...nodesIn(source, node)].flatMap((name) => {
    const variable = name.type === "Identifier" ? variableOf(source, name) : undefined;
    const isRead = variable?.references.some((use) => use.identifier === name && use.isRead());
    return variable && isRead ? [variable] : [];
  });
}

/** A node, and every expression that flows into it through the variables of `body`. */
export function flowInto(source: Source, node: TSESTree.Node, body: TSESTree.Node): TSESTree.Node[] {
  const found = new Set([node]);
  // A set's iterator also visits what is added on the way.
  for (const expression of found) {
    for (const { references } of variablesReadIn(source, expression)) {
      for (const { writeExpr } of references) if (writeExpr && isInside(writeExpr, body)) found.add(writeExpr);
    }
  }
  return [...found];
}
