import type { TSESTree } from "@typescript-eslint/utils";
import { createRule, type TypedFile } from "../create-rule.js";
import { ASTUtils, ts } from "../peers.js";
import { canChange } from "../queries/changeable.js";
import { newtypeConstructor } from "../queries/constructors.js";
import { ancestorsOf, isInside, memberName, methodCall, nodesIn } from "../syntax/nodes.js";
import {
  flowInto,
  initialValueOf,
  type Variable,
  variableOf,
  variablesOfParameter,
  variablesReadIn,
} from "../syntax/variables.js";

/** Code that runs while an instance is made: the constructor, or a function of this file that it calls. */
interface Run {
  readonly owner: TSESTree.ClassBody;
  readonly body: TSESTree.Node;
  /** The parameters that hold the value, or something made from it. */
  readonly inputs: Variable[];
  /** The bodies of the runs that led here, so that recursion ends. */
  readonly callers: TSESTree.Node[];
}

/** The fields that the class declares, which are no part of its value. */
function fieldNamesOf(owner: TSESTree.ClassBody): (string | undefined)[] {
  return owner.body.flatMap((member) => {
    if (member.type === "PropertyDefinition") return [memberName(member)];
    if (member.type !== "MethodDefinition") return [];
    return member.value.params.flatMap((property) => {
      if (property.type !== "TSParameterProperty") return [];
      const name = property.parameter.type === "AssignmentPattern" ? property.parameter.left : property.parameter;
      return name.type === "Identifier" ? [name.name] : [];
    });
  });
}

function thisMemberName(node: TSESTree.Node | undefined): string | undefined {
  return node?.type === "MemberExpression" && node.object.type === "ThisExpression" ? memberName(node) : undefined;
}

function dependsOnValue(file: TypedFile, run: Run, node: TSESTree.Node, followed: string[] = []): boolean {
  const { source } = file;
  const readsValue = (self: TSESTree.Node): boolean => {
    const name = thisMemberName(self.parent);
    if (name === "constructor") return false;
    if (name === undefined || !fieldNamesOf(run.owner).includes(name)) return true;
    // A field depends on the value if what was stored in it does.
    if (followed.includes(name)) return false;
    return [...nodesIn(source, run.body)].some(
      (write) =>
        write.type === "AssignmentExpression" &&
        thisMemberName(write.left) === name &&
        dependsOnValue(file, run, write.right, [...followed, name]),
    );
  };
  return flowInto(source, node, run.body).some(
    (expression) =>
      variablesReadIn(source, expression).some((variable) => run.inputs.includes(variable)) ||
      [...nodesIn(source, expression)].some((inner) => inner.type === "ThisExpression" && readsValue(inner)),
  );
}

function runsLater(node: TSESTree.Node): boolean {
  if (node.type === "ClassBody") return true;
  if (!ASTUtils.isFunction(node)) return false;
  const name = node.parent.type === "CallExpression" ? methodCall(node.parent)?.name : undefined;
  return !["every", "filter", "find", "flatMap", "forEach", "map", "reduce", "some"].includes(name ?? "");
}

function mayLeave(file: TypedFile, statement: TSESTree.Node): boolean {
  const nodes = [...nodesIn(file.source, statement, (node) => !ASTUtils.isFunction(node))];
  return nodes.some(({ type }) => type === "ReturnStatement" || type === "ContinueStatement");
}

function callsSuper(statement: TSESTree.Node): boolean {
  const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
  return expression?.type === "CallExpression" && expression.callee.type === "Super";
}

/** The expressions in `outer` that decide whether the `node` inside it is reached. */
function decidersIn(file: TypedFile, outer: TSESTree.Node, node: TSESTree.Node): TSESTree.Node[] {
  switch (outer.type) {
    case "ConditionalExpression":
    case "IfStatement":
    case "SwitchCase":
    case "WhileStatement":
      return outer.test ? [outer.test] : [];
    case "LogicalExpression":
      return [outer.left];
    case "SwitchStatement":
      return [outer.discriminant];
    case "ForInStatement":
    case "ForOfStatement":
      return [outer.right];
    case "CallExpression":
      return outer.callee.type === "MemberExpression" ? [outer.callee.object] : [];
    case "TryStatement":
      // A handler that rewords the refusal of `super` adds no check of its own.
      return outer.handler && isInside(node, outer.handler) ? outer.block.body.filter((step) => !callsSuper(step)) : [];
    case "BlockStatement":
      return outer.body.flatMap((earlier) =>
        earlier.type === "IfStatement" && earlier.range[1] <= node.range[0] && mayLeave(file, earlier)
          ? [earlier.test]
          : [],
      );
    default:
      return [];
  }
}

function isCaught(outer: TSESTree.Node, node: TSESTree.Node): boolean {
  if (outer.type !== "TryStatement" || !outer.handler || !isInside(node, outer.block)) return false;
  return !outer.handler.body.body.some(({ type }) => type === "ThrowStatement");
}

function isAssertion({ checker, services }: TypedFile, call: TSESTree.CallExpression): boolean {
  const signature = checker.getResolvedSignature(services.esTreeNodeToTSNodeMap.get(call));
  const kind = signature && checker.getTypePredicateOfSignature(signature)?.kind;
  return kind === ts.TypePredicateKind.AssertsIdentifier;
}

/** The function behind a call, if it is a method of the class or is declared in this file. */
function functionBehind(
  { source }: TypedFile,
  run: Run,
  { callee }: TSESTree.CallExpression,
): TSESTree.Node | undefined {
  if (callee.type === "Identifier") return initialValueOf(source, callee) ?? variableOf(source, callee)?.defs[0]?.node;
  const name = thisMemberName(callee);
  const methods = run.owner.body.filter((member) => member.type === "MethodDefinition");
  return methods.find((method) => name !== undefined && memberName(method) === name && method.value.body)?.value;
}

function callRefuses(file: TypedFile, run: Run, call: TSESTree.CallExpression): boolean {
  const [first] = call.arguments;
  if (first && isAssertion(file, call)) return dependsOnValue(file, run, first);
  const called = functionBehind(file, run, call);
  if (!called || !ASTUtils.isFunction(called) || !called.body || run.callers.includes(called.body)) return false;
  const inputs = called.params.flatMap((parameter, position) => {
    const argument = call.arguments[position];
    return argument && dependsOnValue(file, run, argument) ? variablesOfParameter(file.source, parameter) : [];
  });
  const callers = [...run.callers, called.body];
  return refusalsIn(file, { owner: run.owner, body: called.body, inputs, callers }).length > 0;
}

/** The statements and calls that throw for some values and not for others. */
function refusalsIn(file: TypedFile, run: Run): TSESTree.Node[] {
  return [...nodesIn(file.source, run.body, (node) => !runsLater(node))].filter((node) => {
    if (node.type !== "ThrowStatement" && node.type !== "CallExpression") return false;
    const around = ancestorsOf(node).filter((outer) => isInside(outer, run.body));
    if (around.some((outer) => isCaught(outer, node))) return false;
    const alwaysThrows = node.type === "ThrowStatement" || file.typeOf(node).flags & ts.TypeFlags.Never;
    if (node.type === "CallExpression" && !alwaysThrows) return callRefuses(file, run, node);
    return around.flatMap((outer) => decidersIn(file, outer, node)).some((test) => dependsOnValue(file, run, test));
  });
}

export const noConstructorValidation = createRule({
  meta: {
    type: "problem",
    docs: { description: "Check a value that can change in `validate`, not in the constructor" },
    schema: [],
    messages: {
      bypassed:
        "A change to an instance does not run its constructor, so it gets past this check. Move the check to the `validate` option.",
    },
  },
  create(context, file) {
    return {
      MethodDefinition(method) {
        const definition = newtypeConstructor(file, method);
        if (!definition) return;
        const { owner, body, parameters, parentClass } = definition;
        if (!canChange(file.checker, file.services.esTreeNodeToTSNodeMap.get(parentClass))) return;
        const inputs = parameters.slice(0, 1).flatMap((value) => variablesOfParameter(file.source, value));
        for (const node of refusalsIn(file, { owner, body, inputs, callers: [] })) {
          context.report({ node, messageId: "bypassed" });
        }
      },
    };
  },
});
