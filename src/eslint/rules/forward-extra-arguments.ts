import type { TSESTree } from "@typescript-eslint/utils";
import type { Type, TypeReference } from "typescript";
import { createRule, type TypedFile } from "../create-rule.js";
import { ASTUtils, ts } from "../peers.js";
import { type Constructor, newtypeConstructor } from "../queries/constructors.js";
import { isBoxKind, kindOf, plainTypeOf } from "../queries/traits.js";
import { type Fix, suggestions } from "../syntax/fixes.js";
import { isInside, memberName, methodCall, nodesIn, withoutWrappers } from "../syntax/nodes.js";
import { flowInto, type Variable, variablesOfParameter, variablesReadIn } from "../syntax/variables.js";

/** Whether an expression is, or is inside, a field: a member of `this` that is no part of the value. */
function isField(file: TypedFile, expression: TSESTree.Node): boolean {
  const { checker } = file;
  const node = withoutWrappers(expression);
  if (node.type !== "MemberExpression") return false;
  if (withoutWrappers(node.object).type !== "ThisExpression") return isField(file, node.object);
  const name = memberName(node);
  const self = checker.getApparentType(file.typeOf(node.object));
  if (isBoxKind(kindOf(checker, self)) || name?.startsWith("#")) return true;
  const value = plainTypeOf(checker, self);
  return name !== undefined && self.getProperty(name) !== undefined && value?.getProperty(name) === undefined;
}

/** The methods of collections that keep their arguments. */
const STORING_METHODS = ["add", "push", "set", "unshift"];
/** The functions of `Object` and `Reflect` that write to their first argument, and a WeakMap's `set`. */
const ATTACHING_METHODS = ["assign", "defineProperties", "defineProperty", "set"];

/** The expressions that a node stores in the instance's own state. */
function storedBy(file: TypedFile, node: TSESTree.Node): TSESTree.Node[] {
  if (node.type === "AssignmentExpression") return isField(file, node.left) ? [node.right] : [];
  const call = node.type === "CallExpression" ? methodCall(node) : undefined;
  if (node.type !== "CallExpression" || !call) return [];
  const [first, ...rest] = node.arguments;
  if (first?.type === "ThisExpression" && ATTACHING_METHODS.includes(call.name)) {
    // The properties of a record or of a class base may be its value.
    const mayWriteValue =
      call.name !== "set" && ["object", "class"].includes(kindOf(file.checker, file.typeOf(first)) ?? "");
    return mayWriteValue ? [] : rest;
  }
  return STORING_METHODS.includes(call.name) && isField(file, call.receiver) ? node.arguments : [];
}

/** Arrow functions share the `this` around them. */
function sharesThis({ type }: TSESTree.Node): boolean {
  return type !== "FunctionExpression" && type !== "FunctionDeclaration" && type !== "ClassBody";
}

function variablesBehind({ source }: TypedFile, node: TSESTree.Node, body: TSESTree.Node): Variable[] {
  return flowInto(source, node, body).flatMap((expression) => variablesReadIn(source, expression));
}

/** Whether a variable of the parameter at `position` reaches the same position of a `super` call. */
function isForwarded(file: TypedFile, call: TSESTree.CallExpression, position: number, variable: Variable): boolean {
  const spread = call.arguments.slice(0, position + 1).find(({ type }) => type === "SpreadElement");
  // Past a spread the positions are unknown.
  const candidates = spread ? call.arguments.slice(call.arguments.indexOf(spread)) : [call.arguments[position]];
  const behind = candidates.flatMap((argument) =>
    argument ? variablesBehind(file, argument, variable.scope.block) : [],
  );
  return behind.some((other) => other === variable || other.name === "arguments");
}

/** The type that the parent's constructor takes at a position, if it takes an argument there. */
function parameterTypeAt(
  { checker, typeOf }: TypedFile,
  parentClass: TSESTree.Node,
  position: number,
): Type | undefined {
  const parameters = typeOf(parentClass).getConstructSignatures()[0]?.parameters ?? [];
  const at = Math.min(position, parameters.length - 1);
  const parameter = parameters[at];
  if (!parameter) return undefined;
  const type = checker.getTypeOfSymbol(parameter);
  const declaration = parameter.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration) || !declaration.dotDotDotToken)
    return at === position ? type : undefined;
  if (!checker.isTupleType(type)) return type.getNumberIndexType();
  // The cast: a tuple is a reference to a generic tuple of its length.
  const elements = checker.getTypeArguments(type as TypeReference);
  const endsInRest = type.getProperty(String(elements.length - 1)) === undefined;
  return elements[position - at] ?? (endsInRest ? elements.at(-1) : undefined);
}

function bindingOf(parameter: TSESTree.Node): TSESTree.Node {
  if (parameter.type === "TSParameterProperty") return bindingOf(parameter.parameter);
  return parameter.type === "AssignmentPattern" ? parameter.left : parameter;
}

/** Appends the parameters up to `position` to a `super` call that stops short, if the parent takes them. */
function appendArguments(
  file: TypedFile,
  { parameters, parentClass }: Constructor,
  call: TSESTree.CallExpression,
  position: number,
): Fix | undefined {
  const given = call.arguments.length;
  const last = call.arguments.at(-1);
  const names = parameters.slice(0, position + 1).map(bindingOf);
  const fits = names.every((name, at) => {
    const argument = call.arguments[at];
    if (at === 0) return argument?.type !== "SpreadElement";
    if (name.type !== "Identifier") return false;
    if (argument) return argument.type === "Identifier" && argument.name === name.name;
    const wanted = parameterTypeAt(file, parentClass, at);
    return wanted !== undefined && file.checker.isTypeAssignableTo(file.typeOf(name), wanted);
  });
  if (!fits || !last || ASTUtils.isParenthesized(last, file.source)) return undefined;
  const text = names.slice(given).map((name) => (name.type === "Identifier" ? `, ${name.name}` : ""));
  return (fixer) => [fixer.insertTextAfter(last, text.join(""))];
}

export const forwardExtraArguments = createRule({
  meta: {
    type: "problem",
    docs: { description: "Pass the extra arguments that a constructor keeps on to `super`" },
    hasSuggestions: true,
    schema: [],
    messages: {
      lost: "`{{name}}` is kept but not passed on, so derived values lose it. Pass it to `super` as argument {{position}}, and declare it in `validate` if there is one.",
      forward: "Pass it to `super`.",
    },
  },
  create(context, file) {
    const { source } = file;
    return {
      MethodDefinition(method) {
        const definition = method.value.params.length > 1 ? newtypeConstructor(file, method) : undefined;
        if (!definition) return;
        const { parameters, body } = definition;
        const nodes = [...nodesIn(source, body, sharesThis)];
        const calls = nodes
          .filter((node) => node.type === "CallExpression")
          .filter(({ callee }) => callee.type === "Super");
        const kept = new Set(
          nodes.flatMap((node) => storedBy(file, node)).flatMap((stored) => variablesBehind(file, stored, body)),
        );

        for (const [position, parameter] of parameters.entries()) {
          if (position === 0) continue;
          for (const variable of variablesOfParameter(source, parameter)) {
            if (parameter.type !== "TSParameterProperty" && !kept.has(variable)) continue;
            const call = calls.find((candidate) => !isForwarded(file, candidate, position, variable));
            if (!call) continue;
            context.report({
              node: variable.identifiers.find((name) => isInside(name, parameter)) ?? parameter,
              messageId: "lost",
              data: { name: variable.name, position: position + 1 },
              suggest: suggestions([
                "forward",
                calls.length === 1 ? appendArguments(file, definition, call, position) : undefined,
              ]),
            });
          }
        }
      },
    };
  },
});
