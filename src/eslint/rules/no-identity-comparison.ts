import type { TSESTree } from "@typescript-eslint/utils";
import type { Type } from "typescript";
import { createRule, type TypedFile } from "../create-rule.js";
import { arePartsInRule } from "../queries/holder-rules.js";
import { findMismatch, type Mismatch } from "../queries/identity.js";
import {
  isAlwaysBox,
  isBoxOrNullish,
  mayBeNullish,
  nameOf,
  type Possibilities,
  possibilitiesOf,
} from "../queries/possibilities.js";
import { alternativesOf, isBranded, plainTypeOf, propertyType } from "../queries/traits.js";
import { all, argumentText, type Fix, readValue, receiverText, replace, suggestions } from "../syntax/fixes.js";
import { ancestorsOf, memberName, methodCall } from "../syntax/nodes.js";
import { isGlobal } from "../syntax/variables.js";

interface Operand extends Possibilities {
  readonly node: TSESTree.Node;
}

function operand(file: TypedFile, node: TSESTree.Node): Operand {
  return { node, ...possibilitiesOf(file.checker, file.typeOf(node)) };
}

function mismatchOf(file: TypedFile, left: Operand, right: Operand): Mismatch | undefined {
  const mismatch = findMismatch(file.checker, left, right);
  if (mismatch?.against !== "instance") return mismatch;
  const areOfOneClass = left.boxes.every(({ type }) => right.boxes.some((box) => box.type === type));
  return areOfOneClass && arePartsInRule(file, [left.node, right.node], left.boxes) ? undefined : mismatch;
}

/** A comparison with one of these is right whatever the other side is, so no type need be asked for. */
function isNullOrUndefined(side: TSESTree.Node): boolean {
  return side.type === "Identifier" ? side.name === "undefined" : side.type === "Literal" && side.raw === "null";
}

/** `this === other` in an `equals` method asks for identity on purpose. */
function isShortCutInEquals(node: TSESTree.BinaryExpression): boolean {
  if (node.left.type !== "ThisExpression" && node.right.type !== "ThisExpression") return false;
  const method = ancestorsOf(node).find((outer) => outer.type === "MethodDefinition");
  return method !== undefined && memberName(method) === "equals";
}

/** Whether the compiler will let the two be compared once each box has become its `value`. */
function haveComparableValues({ checker }: TypedFile, left: Operand, right: Operand): boolean {
  const hasBrand = ({ boxes, primitives }: Operand): boolean =>
    boxes.length > 0 || primitives.some(({ type }) => isBranded(checker, type));
  // A brand does not keep a value from being compared with a primitive that has none.
  const withBrands = hasBrand(left) && hasBrand(right);
  const valuesOf = ({ boxes, primitives }: Operand): Type[] => [
    ...primitives.map(({ type }) => type),
    ...boxes.flatMap(({ type }) => {
      const value = withBrands ? propertyType(checker, type, "value") : plainTypeOf(checker, type);
      return value ? alternativesOf(checker, value) : [];
    }),
  ];
  const theirs = valuesOf(right);
  return valuesOf(left).some((a) =>
    theirs.some((b) => checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a)),
  );
}

/** Adds `.value` to each box among a subject and what it is compared with. */
function compareValues(file: TypedFile, subject: Operand, others: Operand[]): Fix | undefined {
  const operands = [subject, ...others];
  const boxed = operands.filter(({ boxes }) => boxes.length > 0);
  if (!boxed.every(isBoxOrNullish)) return undefined;
  // `?.value` turns null into undefined.
  const turnsNull = boxed.some(({ mayBeNull }) => mayBeNull);
  if (turnsNull && operands.some((side) => side.boxes.length === 0 && mayBeNullish(side))) return undefined;
  const values = others.filter(({ boxes, primitives }) => boxes.length + primitives.length > 0);
  if (!values.every((other) => haveComparableValues(file, subject, other))) return undefined;
  return all(boxed.map((side) => readValue(file, side.node)));
}

/** The places where later code may rely on what a comparison has told the compiler. */
const MAY_NARROW: readonly string[] = [
  "ConditionalExpression",
  "ForStatement",
  "IfStatement",
  "LogicalExpression",
  "UnaryExpression",
  "VariableDeclarator",
  "WhileStatement",
];

function callEquals({ source }: TypedFile, node: TSESTree.Node, left: Operand, right: Operand): Fix | undefined {
  const [receiver, argument] = isAlwaysBox(left) ? [left, right] : [right, left];
  if (!isAlwaysBox(receiver) || source.getCommentsInside(node).length > 0) return undefined;
  const isUnion = argument.boxes.length > 0 && !isAlwaysBox(argument);
  if (isUnion && MAY_NARROW.includes(node.parent?.type ?? "")) return undefined;
  const not = node.type === "BinaryExpression" && node.operator.startsWith("!") ? "!" : "";
  const call = `${receiverText(source, receiver.node)}.equals(${argumentText(source, argument.node)})`;
  return replace(source, node, not + call);
}

/** With a primitive, identity cannot be what was meant. */
function isCertain(subject: Operand, others: Operand[]): boolean {
  return others.every(
    (other) =>
      (subject.boxes.length === 0 || other.boxes.length === 0) &&
      subject.others.length + other.others.length === 0 &&
      !(mayBeNullish(subject) && mayBeNullish(other)),
  );
}

export const noIdentityComparison = createRule({
  meta: {
    type: "problem",
    docs: { description: "Compare String, Number and BigInt instances by value, not by identity" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      instance:
        "{{name}} is an object, so `{{operator}}` takes two equal instances for different. Compare their `.value`, or use `equals`.",
      primitive:
        "{{name}} is an object, so `{{operator}}` never finds it equal to a primitive. Compare its `.value`, or use `equals`.",
      coerced:
        "{{name}} is an object, so `{{operator}}` matches it with a primitive only by coercion, and never with an equal instance. Compare its `.value`, or use `equals`.",
      switch: "{{name}} is an object, so `switch` misses a case that is equal to it. Switch on `.value`.",
      useValue: "Compare `.value`.",
      useEquals: "Use `equals`.",
    },
  },
  create(context, file) {
    function checkPair(node: TSESTree.Node, operator: string, first: TSESTree.Node, second: TSESTree.Node): void {
      const [left, right] = [operand(file, first), operand(file, second)];
      const mismatch = mismatchOf(file, left, right);
      if (!mismatch) return;
      const isCoerced = mismatch.against === "primitive" && (operator === "==" || operator === "!=");
      if (isCoerced && mismatch.box.interned) return;
      const useValue = compareValues(file, left, [right]);
      const fix = isCertain(left, [right]) ? useValue : undefined;
      context.report({
        node,
        messageId: isCoerced ? "coerced" : mismatch.against,
        data: { name: nameOf(file.checker, mismatch.box), operator },
        fix,
        suggest: fix ? [] : suggestions(["useValue", useValue], ["useEquals", callEquals(file, node, left, right)]),
      });
    }

    return {
      BinaryExpression(node) {
        if (!["===", "!==", "==", "!="].includes(node.operator)) return;
        if (isNullOrUndefined(node.left) || isNullOrUndefined(node.right)) return;
        if (!isShortCutInEquals(node)) checkPair(node, node.operator, node.left, node.right);
      },
      CallExpression(node) {
        const call = methodCall(node);
        const [first, second] = node.arguments;
        if (call?.name !== "is" || !isGlobal(file.source, call.receiver, "Object")) return;
        if (!first || !second || first.type === "SpreadElement" || second.type === "SpreadElement") return;
        checkPair(node, "Object.is", first, second);
      },
      SwitchStatement(node) {
        const subject = operand(file, node.discriminant);
        const cases = node.cases.flatMap(({ test }) => (test ? [operand(file, test)] : []));
        const mismatch = cases.map((test) => mismatchOf(file, subject, test)).find(Boolean);
        if (!mismatch) return;
        const useValue = compareValues(file, subject, cases);
        const fix = isCertain(subject, cases) ? useValue : undefined;
        context.report({
          node: node.discriminant,
          messageId: "switch",
          data: { name: nameOf(file.checker, mismatch.box) },
          fix,
          suggest: fix ? [] : suggestions(["useValue", useValue]),
        });
      },
    };
  },
});
