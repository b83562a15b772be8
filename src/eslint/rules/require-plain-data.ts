import type { TSESTree } from "@typescript-eslint/utils";
import type { Declaration, Signature, Type } from "typescript";
import { createRule, type TypedFile } from "../create-rule.js";
import { ASTUtils, ts } from "../peers.js";
import { boxesIn, type Contents, directItems, holdsBox, items, itemsAndFields, nothing } from "../queries/contents.js";
import { expectedTypeOf } from "../queries/declarations.js";
import { isBoxOrNullish, isOpaque, nameOf, possibilitiesOf } from "../queries/possibilities.js";
import { callUnwrap, type Fix, readValue, suggestions } from "../syntax/fixes.js";
import { memberName, withoutWrappers } from "../syntax/nodes.js";
import { variableOf } from "../syntax/variables.js";

type Options = [{ functions?: string[] }?];
type Problem = "child" | "queryKey" | "dependency" | "cloned" | "listed";

/** A place that needs plain data. */
interface Place {
  readonly problem: Problem;
  /** The function that takes the data, for the message. */
  readonly callee?: string;
  /** Whether plain data would compile there. */
  takesPlain(): boolean;
  /** Whether an instance can have no purpose there, so that the fix needs no asking. */
  readonly isCertain?: boolean;
}

/** By a function's name: which argument needs plain data, and why. */
const FUNCTIONS = new Map<string, [position: number, problem: Problem]>([
  ["structuredClone", [0, "cloned"]],
  ["postMessage", [0, "cloned"]],
  ["useEffect", [1, "dependency"]],
  ["useLayoutEffect", [1, "dependency"]],
  ["useInsertionEffect", [1, "dependency"]],
  ["useMemo", [1, "dependency"]],
  ["useCallback", [1, "dependency"]],
  ["useImperativeHandle", [2, "dependency"]],
  ["useSWR", [0, "queryKey"]],
  ["useSWRImmutable", [0, "queryKey"]],
  ["useSWRMutation", [0, "queryKey"]],
  ["getQueryData", [0, "queryKey"]],
  ["setQueryData", [0, "queryKey"]],
  ["getQueryState", [0, "queryKey"]],
  ["setQueryDefaults", [0, "queryKey"]],
  ["setMutationDefaults", [0, "queryKey"]],
]);

const KEY_PROPERTIES = ["queryKey", "mutationKey"];

/** A callee as it is written, such as `log.info`, and under the name that it was imported by. */
function namesOf(file: TypedFile, callee: TSESTree.Node): string[] {
  const node = withoutWrappers(callee);
  if (node.type === "ThisExpression") return ["this"];
  if (node.type === "Identifier") {
    const specifier = variableOf(file.source, node)?.defs[0]?.node;
    const imported = specifier?.type === "ImportSpecifier" ? specifier.imported : undefined;
    return imported?.type === "Identifier" ? [node.name, imported.name] : [node.name];
  }
  const name = node.type === "MemberExpression" ? memberName(node) : undefined;
  if (node.type !== "MemberExpression" || name === undefined) return [];
  return [name, ...namesOf(file, node.object).map((path) => `${path}.${name}`)];
}

/** The innermost expressions that make up a value, so that a report points at the instance itself. */
function piecesOf(node: TSESTree.Node): TSESTree.Node[] {
  switch (node.type) {
    case "ArrayExpression":
      return node.elements.flatMap((element) => (element ? piecesOf(element) : []));
    case "ObjectExpression":
      return node.properties.flatMap(piecesOf);
    case "Property":
      return node.kind === "init" ? piecesOf(node.value) : [];
    case "SpreadElement":
      return piecesOf(node.argument);
    case "ConditionalExpression":
      return [...piecesOf(node.consequent), ...piecesOf(node.alternate)];
    case "LogicalExpression":
      // An instance on the left of `&&` is truthy, and so is never the result.
      return [...(node.operator === "&&" ? [] : piecesOf(node.left)), ...piecesOf(node.right)];
    case "TSAsExpression": {
      const { typeAnnotation: type } = node;
      const isConst =
        type.type === "TSTypeReference" && ASTUtils.isIdentifier(type.typeName) && type.typeName.name === "const";
      return isConst ? piecesOf(node.expression) : [node];
    }
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "JSXElement":
    case "JSXEmptyExpression":
    case "JSXFragment":
    case "Literal":
    case "TemplateLiteral":
      return [];
    default:
      return [node];
  }
}

/** The expressions in a dependency list, and how far to look into each: React compares the elements as they are. */
function dependenciesOf(list: TSESTree.Node): [TSESTree.Node, Contents][] {
  const node = withoutWrappers(list);
  if (node.type !== "ArrayExpression") return [[list, directItems]];
  return node.elements.flatMap((element): [TSESTree.Node, Contents][] => {
    if (!element || element.type === "ArrayExpression" || element.type === "ObjectExpression") return [];
    return element.type === "SpreadElement"
      ? dependenciesOf(element.argument)
      : piecesOf(element).map((piece) => [piece, nothing]);
  });
}

function asksForBox(file: TypedFile, type: Type | undefined): boolean {
  return type !== undefined && holdsBox(file, type, itemsAndFields);
}

/** As declared, because a type parameter takes plain data whatever it is inferred to be here. */
function declaresBox(file: TypedFile, declaration: Declaration | undefined): boolean {
  return asksForBox(file, declaration && file.checker.getTypeAtLocation(declaration));
}

/** Whether other code may rely on the instances in a call's result, as in that of `structuredClone`. */
function passesBoxesOn(file: TypedFile, call: TSESTree.CallExpression): boolean {
  if (!asksForBox(file, file.typeOf(call)) || call.parent.type === "ExpressionStatement") return false;
  const { parent } = call;
  if (parent.type === "VariableDeclarator" && !parent.id.typeAnnotation) {
    const variables = file.source.getDeclaredVariables(parent);
    const isExported = parent.parent.parent.type === "ExportNamedDeclaration";
    return isExported || variables.some(({ references }) => references.some((use) => use.isRead()));
  }
  const expected = expectedTypeOf(file, call);
  return !expected || !isOpaque(expected);
}

function signatureOf({ checker, services }: TypedFile, call: TSESTree.CallExpression): Signature | undefined {
  return checker.getResolvedSignature(services.esTreeNodeToTSNodeMap.get(call));
}

function argumentAsksForBox(file: TypedFile, call: TSESTree.CallExpression, position: number): boolean {
  const parameters = signatureOf(file, call)?.parameters;
  const parameter = parameters?.[position] ?? parameters?.at(-1);
  if (!parameter) return false;
  // Type arguments that are written out hold whatever is passed.
  if (call.typeArguments) return asksForBox(file, file.checker.getTypeOfSymbol(parameter));
  return declaresBox(file, parameter.valueDeclaration);
}

/** Whether a call is to the user's own function, which only shares its name with a known one. */
function isNamesake(file: TypedFile, call: TSESTree.CallExpression, position: number): boolean {
  const signature = signatureOf(file, call);
  const declaration = signature?.declaration;
  if (declaration && "body" in declaration && declaration.body) return true;
  return declaresBox(file, signature?.parameters[position]?.valueDeclaration);
}

function isHostElement(element: TSESTree.Node): boolean {
  if (element.type !== "JSXElement") return element.type === "JSXFragment";
  const { name } = element.openingElement;
  return name.type === "JSXIdentifier" && /^[a-z]/.test(name.name);
}

export const requirePlainData = createRule<Problem | "useValue" | "useUnwrap", Options>({
  meta: {
    type: "problem",
    docs: { description: "Give plain data, not instances, to the places that take anything and need it" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          functions: {
            description: "More functions whose arguments must be plain data, such as `track` or `log.info`.",
            type: "array",
            items: { type: "string", minLength: 1 },
            uniqueItems: true,
          },
        },
        additionalProperties: false,
      },
    ],
    messages: {
      child: "{{name}} is an object, so React writes it letter by letter or throws. Render {{advice}}.",
      queryKey: "{{name}} is an object, so a cache can miss an equal key or match another. Use {{advice}}.",
      dependency: "{{name}} is an object, so an equal one counts as a change and runs the hook again. List {{advice}}.",
      cloned: "{{name}} is an object whose class `{{callee}}` drops. Send {{advice}}, and `parse` it afterwards.",
      listed: "{{name}} is an object, and `{{callee}}` needs plain data. Pass {{advice}}.",
      useValue: "Use `.value`.",
      useUnwrap: "Use `unwrap`.",
    },
  },
  create(context, file) {
    const { checker, source } = file;
    const listed = context.options[0]?.functions ?? [];

    function check(node: TSESTree.Node, place: Place, contents: Contents): void {
      const type = file.typeOf(node);
      const box = [...boxesIn(file, type, contents)].find(
        ({ interned }) => !interned || place.problem !== "dependency",
      );
      if (!box) return;
      const value = possibilitiesOf(checker, type);
      const isBox = isBoxOrNullish(value) && node.parent?.type !== "SpreadElement";
      let fix: Fix | undefined;
      if (place.takesPlain()) {
        // The compiler cannot tell what `unwrap` makes of a type parameter.
        if (isBox) fix = readValue(file, node);
        else if (!(type.flags & ts.TypeFlags.Instantiable)) fix = callUnwrap(source, node);
      }
      const isAutomatic = isBox && place.isCertain;
      context.report({
        node,
        messageId: place.problem,
        data: {
          name: nameOf(checker, box),
          callee: place.callee,
          advice: isBox ? "its `.value`" : "`unwrap(…)` of this",
        },
        fix: isAutomatic ? fix : undefined,
        suggest: isAutomatic ? [] : suggestions([isBox ? "useValue" : "useUnwrap", fix]),
      });
    }

    function checkArgument(call: TSESTree.CallExpression, position: number, problem: Problem, callee: string): void {
      const argument = call.arguments[position];
      if (!argument) return;
      if (problem === "dependency") {
        const place = { problem, takesPlain: () => true };
        for (const [piece, contents] of dependenciesOf(argument)) check(piece, place, contents);
        return;
      }
      const takesPlain = (): boolean =>
        !argumentAsksForBox(file, call, position) && (problem === "queryKey" || !passesBoxesOn(file, call));
      for (const piece of piecesOf(argument)) check(piece, { problem, callee, takesPlain }, itemsAndFields);
    }

    function checkCall(call: TSESTree.CallExpression, name: string): void {
      const known = FUNCTIONS.get(name);
      const [tag, , ...children] = call.arguments;
      if (known && !isNamesake(file, call, known[0])) checkArgument(call, ...known, name);
      if (name !== "createElement" || tag?.type !== "Literal") return;
      for (const piece of children.flatMap(piecesOf)) check(piece, { problem: "child", takesPlain: () => true }, items);
    }

    return {
      JSXExpressionContainer(node) {
        const { parent } = node;
        const isAttribute = parent.type === "JSXAttribute";
        if (isAttribute && parent.name.name !== "children") return;
        const place: Place = { problem: "child", takesPlain: () => true, isCertain: isHostElement(parent) };
        const pieces = piecesOf(node.expression).filter((piece) => holdsBox(file, file.typeOf(piece), items));
        // A component may ask for an instance.
        if (pieces.length === 0 || asksForBox(file, expectedTypeOf(file, node.expression))) return;
        for (const piece of pieces) check(piece, place, items);
      },
      Property(node) {
        const name = ASTUtils.getPropertyName(node);
        const { parent } = node;
        if (parent.type !== "ObjectExpression" || name === null || !KEY_PROPERTIES.includes(name)) return;
        const takesPlain = (): boolean => {
          const expected = expectedTypeOf(file, parent);
          const declaration = expected && checker.getNonNullableType(expected).getProperty(name)?.valueDeclaration;
          return !declaration || ts.isObjectLiteralElement(declaration) || !declaresBox(file, declaration);
        };
        for (const piece of piecesOf(node)) check(piece, { problem: "queryKey", takesPlain }, itemsAndFields);
      },
      CallExpression(node) {
        const names = namesOf(file, node.callee);
        const own = names.find((name) => listed.includes(name));
        if (own === undefined) for (const name of new Set(names)) checkCall(node, name);
        else for (const position of node.arguments.keys()) checkArgument(node, position, "listed", own);
      },
    };
  },
});
