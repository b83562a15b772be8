import { createRule } from "../create-rule.js";
import { arrayItems } from "../queries/collections.js";
import { isAlwaysBox, nameOf, type Possibilities, possibilitiesOf } from "../queries/possibilities.js";
import { type Fix, suggestions } from "../syntax/fixes.js";
import { methodCall } from "../syntax/nodes.js";
import { isGlobal } from "../syntax/variables.js";

function comparatorFor(item: Possibilities): string | undefined {
  if (!isAlwaysBox(item)) return undefined;
  if (item.boxes.every(({ kind }) => kind === "number")) return "(a, b) => a.value - b.value";
  if (item.boxes.every(({ kind }) => kind === "bigint")) return "(a, b) => Number(a.value - b.value)";
  return undefined;
}

export const requireSortComparator = createRule({
  meta: {
    type: "problem",
    docs: { description: "Sort Number and BigInt instances with a comparator" },
    hasSuggestions: true,
    schema: [],
    messages: {
      asText:
        "{{name}} is numeric, but `{{method}}` without a comparator orders as text, with 10 before 9. Pass one, such as `(a, b) => a.compare(b)`.",
      ascending: "Sort from the smallest value to the largest.",
    },
  },
  create(context, file) {
    const { checker, source } = file;
    return {
      CallExpression(node) {
        const call = methodCall(node);
        const [given] = node.arguments;
        if (call?.name !== "sort" && call?.name !== "toSorted") return;
        if (given && !isGlobal(source, given, "undefined")) return;
        const items = arrayItems(file, file.typeOf(call.receiver), call.name).map((item) =>
          possibilitiesOf(checker, item),
        );
        const box = items.flatMap(({ boxes }) => boxes).find(({ kind }) => kind !== "string");
        if (!box) return;

        const [comparator, ...others] = new Set(items.map(comparatorFor));
        const closing = source.getLastToken(node);
        let fix: Fix | undefined;
        if (comparator && closing && others.length === 0) {
          fix = (fixer) => [given ? fixer.replaceText(given, comparator) : fixer.insertTextBefore(closing, comparator)];
        }
        const data = { name: nameOf(checker, box), method: call.name };
        context.report({ node, messageId: "asText", data, suggest: suggestions(["ascending", fix]) });
      },
    };
  },
});
