import type { TSESTree } from "@typescript-eslint/utils";
import type { Expression, Type } from "typescript";
import { createRule, type TypedFile } from "../create-rule.js";
import { ts } from "../peers.js";
import { plainArrayItems, plainKeys } from "../queries/collections.js";
import { initializerOf } from "../queries/declarations.js";
import { arePartsInRule } from "../queries/holder-rules.js";
import { findMismatch } from "../queries/identity.js";
import {
  type Box,
  isAlwaysBox,
  isBoxOrNullish,
  isOpaque,
  mayBeNullish,
  nameOf,
  possibilitiesOf,
} from "../queries/possibilities.js";
import { alternativesOf, kindOf, kindOfClass } from "../queries/traits.js";
import { all, type Fix, readValue, receiverText, replace, suggestions } from "../syntax/fixes.js";
import { type MethodCall, memberName, methodCall } from "../syntax/nodes.js";
import { isGlobal } from "../syntax/variables.js";

const ARRAY_METHODS = ["includes", "indexOf", "lastIndexOf"];
const KEYED_METHODS = ["has", "get", "set", "add", "delete", "getOrInsert", "getOrInsertComputed"];

/** The box by which a new Set or Map is keyed, unless it is interned. */
function keyOfNew(file: TypedFile, made: Expression): Box | undefined {
  const { checker } = file;
  let keys = plainKeys(file, checker.getTypeAtLocation(made));
  // `new Map()` is a map of anything, whatever it is assigned to.
  const expected = keys.some(isOpaque) ? checker.getContextualType(made) : undefined;
  if (expected) keys = plainKeys(file, expected);
  return keys.flatMap((key) => possibilitiesOf(checker, key).boxes).find(({ interned }) => !interned);
}

/** Whether a value goes straight to a newtype, which copies it and finds its members by value. */
function isInputOfNewtype(file: TypedFile, node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "ArrayExpression":
    case "ObjectExpression":
    case "Property":
      return isInputOfNewtype(file, parent);
    case "CallExpression":
    case "NewExpression": {
      const target = file.typeOf(
        parent.callee.type === "MemberExpression" && parent.type === "CallExpression"
          ? parent.callee.object
          : parent.callee,
      );
      return (kindOfClass(file.checker, target) ?? kindOf(file.checker, target)) !== undefined;
    }
    default:
      return false;
  }
}

/** What a receiver was made by: itself, or the initializer of its variable or field. */
function originOf(file: TypedFile, receiver: TSESTree.Node): Expression | undefined {
  const node = file.services.esTreeNodeToTSNodeMap.get(receiver);
  return ts.isNewExpression(node) ? node : initializerOf(file.checker, node);
}

function isNewtypeAtOrigin(file: TypedFile, receiver: TSESTree.Node): boolean {
  const origin = originOf(file, receiver);
  return origin !== undefined && kindOf(file.checker, file.checker.getTypeAtLocation(origin)) !== undefined;
}

/** The box that a lookup among these members would miss. */
function missedBox(file: TypedFile, members: Type[], needle: TSESTree.Node): Box | undefined {
  if (members.length === 0) return undefined;
  const sought = possibilitiesOf(file.checker, file.typeOf(needle));
  return members
    .map((type) => findMismatch(file.checker, isOpaque(type) ? sought : possibilitiesOf(file.checker, type), sought))
    .find(Boolean)?.box;
}

/** Searches the values of an array for the value of the needle. */
function searchValues(file: TypedFile, { callee }: MethodCall, item: Type, needle: TSESTree.Node): Fix | undefined {
  const { checker } = file;
  const member = possibilitiesOf(checker, item);
  const sought = possibilitiesOf(checker, file.typeOf(needle));
  const [box] = [...member.boxes, ...sought.boxes];
  const isOfOneKind = [member, sought].every(
    (side) => side.others.length === 0 && [...side.boxes, ...side.primitives].every(({ kind }) => kind === box?.kind),
  );
  if (!box || !isOfOneKind || mayBeNullish(sought) || callee.computed) return undefined;
  if (sought.boxes.length > 0 && !isAlwaysBox(sought)) return undefined;
  const areBothBoxes = member.boxes.length > 0 && sought.boxes.length > 0;
  if (areBothBoxes && !checker.isTypeAssignableTo(file.typeOf(needle), item)) return undefined;
  const fixes = sought.boxes.length > 0 ? [readValue(file, needle)] : [];
  if (member.boxes.length === 0) return member.primitives.some(({ literal }) => literal) ? undefined : all(fixes);
  if (!isBoxOrNullish(member)) return undefined;
  const read = mayBeNullish(member) ? "item?.value" : "item.value";
  // A primitive has no brand, so the array of values must have none either.
  const result = fixes.length > 0 ? "" : `<${box.kind}${mayBeNullish(member) ? " | undefined" : ""}>`;
  return all([(fixer) => [fixer.insertTextBefore(callee.property, `map${result}((item) => ${read}).`)], ...fixes]);
}

/** Counts the distinct values in `new Set(list).size`. Elsewhere, a set of another type would not compile. */
function countValues(file: TypedFile, node: TSESTree.NewExpression | TSESTree.CallExpression): Fix | undefined {
  const [list] = node.arguments;
  const isCounted = node.parent.type === "MemberExpression" && memberName(node.parent) === "size";
  if (!isCounted || !list || node.typeArguments || !isGlobal(file.source, node.callee, "Set")) return undefined;
  const holdsBoxes = alternativesOf(file.checker, file.typeOf(list)).every((array) => {
    const item = file.checker.isArrayLikeType(array) ? array.getNumberIndexType() : undefined;
    return item !== undefined && isAlwaysBox(possibilitiesOf(file.checker, item));
  });
  if (!holdsBoxes || list.type === "SpreadElement") return undefined;
  return replace(file.source, list, `${receiverText(file.source, list)}.map((item) => item.value)`);
}

export const noIdentityLookup = createRule({
  meta: {
    type: "problem",
    docs: { description: "Do not look String, Number or BigInt instances up in a plain array, Set or Map" },
    hasSuggestions: true,
    schema: [],
    messages: {
      array:
        "{{name}} is an object, so `{{method}}` on a plain array misses an equal one. Search by `.value`, or use a `NewType(Array, { items })`.",
      keyed:
        "{{name}} is an object, so a plain Set or Map takes equal ones for different keys. Key it by `.value`, or use a `NewType(Set, { items })` or `NewType(Map, { keys })`.",
      useValue: "Use `.value`.",
    },
  },
  create(context, file) {
    function checkNew(node: TSESTree.NewExpression | TSESTree.CallExpression): void {
      const box = keyOfNew(file, file.services.esTreeNodeToTSNodeMap.get(node));
      if (!box || isInputOfNewtype(file, node)) return;
      if (arePartsInRule(file, node.type === "NewExpression" ? [node] : node.arguments.slice(0, 1), [box])) return;
      const data = { name: nameOf(file.checker, box) };
      context.report({ node, messageId: "keyed", data, suggest: suggestions(["useValue", countValues(file, node)]) });
    }

    function isSound(receiver: TSESTree.Node, needle: TSESTree.Node, box: Box): boolean {
      const isInstance = possibilitiesOf(file.checker, file.typeOf(needle)).boxes.length > 0;
      return isNewtypeAtOrigin(file, receiver) || (isInstance && arePartsInRule(file, [receiver, needle], [box]));
    }

    function checkArray(node: TSESTree.Node, call: MethodCall, needle: TSESTree.Node): void {
      const itemTypes = plainArrayItems(file, file.typeOf(call.receiver), call.name);
      const box = missedBox(file, itemTypes, needle);
      if (!box || isSound(call.receiver, needle, box)) return;
      const [item, ...more] = itemTypes;
      const fix = item && more.length === 0 ? searchValues(file, call, item, needle) : undefined;
      const data = { name: nameOf(file.checker, box), method: call.name };
      context.report({ node, messageId: "array", data, suggest: suggestions(["useValue", fix]) });
    }

    function checkKeyed(node: TSESTree.Node, { receiver, name }: MethodCall, needle: TSESTree.Node): void {
      const box = missedBox(file, plainKeys(file, file.typeOf(receiver), name), needle);
      if (!box || isSound(receiver, needle, box)) return;
      // One report, where the collection is made, is enough.
      const origin = originOf(file, receiver);
      const isReported = origin && ts.isNewExpression(origin) && keyOfNew(file, origin);
      if (isReported && !arePartsInRule(file, [receiver], [box])) return;
      context.report({ node, messageId: "keyed", data: { name: nameOf(file.checker, box) } });
    }

    return {
      NewExpression: checkNew,
      CallExpression(node) {
        const call = methodCall(node);
        const [needle] = node.arguments;
        if (!call || !needle || needle.type === "SpreadElement") return;
        if (ARRAY_METHODS.includes(call.name)) checkArray(node, call, needle);
        else if (KEYED_METHODS.includes(call.name)) checkKeyed(node, call, needle);
        else if (call.name === "groupBy" && isGlobal(file.source, call.receiver, "Map")) checkNew(node);
      },
    };
  },
});
