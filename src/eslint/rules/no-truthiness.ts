import type { TSESTree } from "@typescript-eslint/utils";
import type { Type } from "typescript";
import { createRule, type TypedFile } from "../create-rule.js";
import { ASTUtils } from "../peers.js";
import { arrayItems } from "../queries/collections.js";
import { expectedTypeOf } from "../queries/declarations.js";
import { holdsUncheckedReads, mayBeMissing, tracksNull } from "../queries/missing.js";
import { type Box, isAlwaysBox, mayBeNullish, nameOf, possibilitiesOf } from "../queries/possibilities.js";
import { type Fix, readValue, receiverText, replace, suggestions } from "../syntax/fixes.js";
import { isReference, methodCall, nodesIn } from "../syntax/nodes.js";
import { isGlobal } from "../syntax/variables.js";

/** The array methods that test what their callback returns. */
const PREDICATE_METHODS = ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"];

const FALSY = { string: '""', number: "0", bigint: "0n" };

/** The box that a test is wrong about. There is none if the test may be for a missing value, as in `Email | false`. */
function testedBox({ checker }: TypedFile, type: Type): Box | undefined {
  const value = possibilitiesOf(checker, type);
  const marksMissing = value.primitives.some(
    ({ kind, literal }) => literal || !value.boxes.some((box) => box.kind === kind),
  );
  return mayBeNullish(value) || marksMissing ? undefined : value.boxes[0];
}

function returnedBy({ source }: TypedFile, callback: TSESTree.Node): TSESTree.Node[] {
  if (callback.type !== "ArrowFunctionExpression" && callback.type !== "FunctionExpression") return [];
  if (callback.body.type !== "BlockStatement") return [callback.body];
  return [...nodesIn(source, callback.body, (node) => !ASTUtils.isFunction(node))].flatMap((node) =>
    node.type === "ReturnStatement" && node.argument ? [node.argument] : [],
  );
}

/** For `a && b` whose result is used: the result may now be `false`, so its place has to allow that. */
function fixAnd(file: TypedFile, node: TSESTree.LogicalExpression): Fix | undefined {
  const { checker, source } = file;
  const fits = [expectedTypeOf(file, node), file.typeOf(node)].some(
    (type) => type && checker.isTypeAssignableTo(checker.getFalseType(), type),
  );
  if (!fits && node.parent.type !== "JSXExpressionContainer") return undefined;
  return replace(source, node.left, `Boolean(${receiverText(source, node.left)}.value)`);
}

/** For `a || b` whose result is used: the result stays an instance. */
function fixOr({ source }: TypedFile, node: TSESTree.LogicalExpression): Fix | undefined {
  const operator = source.getTokenAfter(node.left);
  if (!isReference(node.left) || operator?.value !== "||" || node.parent.type === "LogicalExpression") return undefined;
  const text = source.getText(node.left);
  return (fixer) => [fixer.insertTextAfter(node.left, ".value"), fixer.replaceText(operator, `? ${text} :`)];
}

export const noTruthiness = createRule({
  meta: {
    type: "problem",
    docs: { description: "Test the value of a String, Number or BigInt instance, which itself is always truthy" },
    hasSuggestions: true,
    schema: [],
    messages: {
      truthy: "{{name}} is an object, so it is truthy even when its value is {{falsy}}. Test its `.value`.",
      useValue: "Test `.value`.",
    },
  },
  create(context, file) {
    if (!tracksNull(file)) return {};
    const { checker, source } = file;
    /** The logical expressions that `checkCondition` has dealt with. It meets each before ESLint does. */
    const conditions = new Set<TSESTree.Node>();

    function report(node: TSESTree.Node, type: Type, box: Box, fix: Fix | undefined): void {
      context.report({
        node,
        messageId: "truthy",
        data: { name: nameOf(checker, box), falsy: FALSY[box.kind] },
        suggest: isAlwaysBox(possibilitiesOf(checker, type)) ? suggestions(["useValue", fix]) : [],
      });
    }

    function check(node: TSESTree.Node, makeFix: () => Fix | undefined): void {
      const type = file.typeOf(node);
      const box = testedBox(file, type);
      if (box && !mayBeMissing(file, node)) report(node, type, box, makeFix());
    }

    /** Checks an expression of which nothing but the truthiness is used. */
    function checkCondition(node: TSESTree.Node): void {
      // These give primitives, so their types need not be asked for.
      if (node.type === "BinaryExpression" || node.type === "UnaryExpression") return;
      if (node.type === "LogicalExpression" && node.operator !== "??") {
        conditions.add(node);
        checkCondition(node.left);
        checkCondition(node.right);
      } else check(node, () => readValue(file, node));
    }

    function checkPredicate(receiver: TSESTree.Node, method: string, predicate: TSESTree.Node): void {
      const itemTypes = arrayItems(file, file.typeOf(receiver), method);
      if (itemTypes.length === 0 || holdsUncheckedReads(file, receiver)) return;
      for (const result of returnedBy(file, predicate)) checkCondition(result);
      if (!isGlobal(source, predicate, "Boolean")) return;
      const [item, ...more] = itemTypes;
      const box = item && testedBox(file, item);
      if (!item || !box || !more.every((type) => testedBox(file, type))) return;
      const areBoxes = more.every((type) => isAlwaysBox(possibilitiesOf(checker, type)));
      report(predicate, item, box, areBoxes ? replace(source, predicate, "(item) => item.value") : undefined);
    }

    function checkTest({ test }: { test: TSESTree.Expression | null }): void {
      if (test) checkCondition(test);
    }

    return {
      IfStatement: checkTest,
      WhileStatement: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      ConditionalExpression: checkTest,
      UnaryExpression(node) {
        if (node.operator === "!") checkCondition(node.argument);
      },
      LogicalExpression(node) {
        if (node.operator === "??" || conditions.has(node)) return;
        if (node.parent.type === "ExpressionStatement") checkCondition(node.left);
        else check(node.left, () => (node.operator === "&&" ? fixAnd(file, node) : fixOr(file, node)));
      },
      AssignmentExpression(node) {
        if (node.operator === "&&=" || node.operator === "||=") check(node.left, () => undefined);
      },
      CallExpression(node) {
        const [first] = node.arguments;
        if (!first || first.type === "SpreadElement") return;
        if (isGlobal(source, node.callee, "Boolean")) checkCondition(first);
        const call = methodCall(node);
        if (call && PREDICATE_METHODS.includes(call.name)) checkPredicate(call.receiver, call.name, first);
      },
    };
  },
});
