// The edits that several rules make.
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { TypedFile } from "../create-rule.js";
import { ASTUtils } from "../peers.js";
import { isUncheckedRead, tracksNull } from "../queries/missing.js";
import { mayBeNullish, possibilitiesOf } from "../queries/possibilities.js";

type Source = Readonly<TSESLint.SourceCode>;

/** An edit that is ready to be made. */
export type Fix = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[];

/** The expressions that a `.` can follow without parentheses. */
const TIGHT: readonly string[] = [
  "ArrayExpression",
  "CallExpression",
  "ChainExpression",
  "Identifier",
  "MemberExpression",
  "TaggedTemplateExpression",
  "ThisExpression",
  "TSNonNullExpression",
];

function isTight(source: Source, node: TSESTree.Node): boolean {
  return TIGHT.includes(node.type) || (node.type === "NewExpression" && source.getText(node).endsWith(")"));
}

/** The text of an expression, ready for a `.` after it. */
export function receiverText(source: Source, node: TSESTree.Node): string {
  return isTight(source, node) ? source.getText(node) : `(${source.getText(node)})`;
}

/** The text of an expression, ready to be one argument. */
export function argumentText(source: Source, node: TSESTree.Node): string {
  return node.type === "SequenceExpression" ? `(${source.getText(node)})` : source.getText(node);
}

/** Replaces an expression, and spells out the key of a shorthand property. */
export function replace(source: Source, node: TSESTree.Node, text: string): Fix {
  const key = node.parent?.type === "Property" && node.parent.shorthand ? `${source.getText(node)}: ` : "";
  return (fixer) => [fixer.replaceText(node, key + text)];
}

export function all(fixes: Fix[]): Fix {
  return (fixer) => fixes.flatMap((fix) => fix(fixer));
}

/** Adds `.value` to a box, or `?.value` if it may be missing. */
export function readValue(file: TypedFile, node: TSESTree.Node): Fix {
  const { checker, source } = file;
  const needsGuard =
    mayBeNullish(possibilitiesOf(checker, file.typeOf(node))) || !tracksNull(file) || isUncheckedRead(file, node);
  const access = needsGuard ? "?.value" : ".value";
  if (isTight(source, node) || !ASTUtils.isParenthesized(node, source)) {
    return replace(source, node, receiverText(source, node) + access);
  }
  const closing = source.getTokenAfter(node) ?? node;
  return (fixer) => [fixer.insertTextAfter(closing, access)];
}

const ENTRIES_WITH_UNWRAP = ["newtyped", "newtyped/models"];

function importsNewtyped(statement: TSESTree.Node): statement is TSESTree.ImportDeclaration {
  return statement.type === "ImportDeclaration" && ENTRIES_WITH_UNWRAP.includes(statement.source.value);
}

/** Wraps an expression in `unwrap`, and imports that. Undefined if the name is taken, or the file is no module. */
export function callUnwrap(source: Source, node: TSESTree.Node): Fix | undefined {
  const call = replace(source, node, `unwrap(${argumentText(source, node)})`);
  const { body } = source.ast;
  const existing = ASTUtils.findVariable(source.getScope(node), "unwrap");
  if (existing) {
    const specifier = existing.defs[0]?.node;
    const isOurs =
      specifier?.type === "ImportSpecifier" &&
      importsNewtyped(specifier.parent) &&
      source.getText(specifier) === "unwrap";
    return isOurs ? call : undefined;
  }
  const imports = body.filter((statement) => statement.type === "ImportDeclaration");
  const specifier = imports.find((line) => importsNewtyped(line) && line.importKind === "value")?.specifiers.at(-1);
  if (specifier?.type === "ImportSpecifier")
    return all([(fixer) => [fixer.insertTextAfter(specifier, ", unwrap")], call]);

  // From the entry that the file uses, so that the fix does not bring the main one into a program without it.
  const line = `import { unwrap } from "${imports.find(importsNewtyped)?.source.value ?? "newtyped"}";`;
  const [firstImport] = imports;
  if (firstImport) return all([(fixer) => [fixer.insertTextBefore(firstImport, `${line}\n`)], call]);
  const first = body.find((statement) => !(statement.type === "ExpressionStatement" && statement.directive));
  if (!first || !body.some(({ type }) => type.startsWith("Export"))) return undefined;
  // Above the statement's comments, which belong to it.
  const start = source.getCommentsBefore(first).find(({ range }) => !source.text.startsWith("#!", range[0])) ?? first;
  return all([(fixer) => [fixer.insertTextBefore(start, `${line}\n`)], call]);
}

/** The suggestions that have a fix. */
export function suggestions<MessageId extends string>(
  ...offers: [MessageId, Fix | undefined][]
): TSESLint.SuggestionReportDescriptor<MessageId>[] {
  return offers.flatMap(([messageId, fix]) => (fix ? [{ messageId, fix }] : []));
}
