// Writes types and steps as text, for the report of a failure.
import { UNKNOWN } from "./ownership.js";
import { Box, Crate, isObject, Node } from "./values.js";

function showValue(value) {
  if (value instanceof Node) return `n${value.id}`;
  if (value instanceof Box) return `box(${showValue(value.value)})`;
  if (!isObject(value)) return JSON.stringify(value) ?? "undefined";
  if (value instanceof Date) return `Date(${+value})`;
  if (value instanceof URL) return `URL(${value.href})`;
  if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
  if (Symbol.iterator in value) return `${value.constructor.name}(${showValue([...value])})`;
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${showValue(item)}`);
  return `${value instanceof Crate ? "Crate" : ""}{ ${fields.join(", ")} }`;
}

function showRule(rule) {
  if (rule.kind === "type") return rule.name;
  if (rule.isLeaf) return rule.kind === "literal" ? showValue(rule.value) : rule.kind;
  const inner = (rule.members ?? [rule.inner ?? rule.guest]).filter(Boolean).map(showRule);
  return `${rule.kind}(${[...inner, ...(rule.fallback ? [rule.fallback] : [])].join(", ")})`;
}

export function showType(type) {
  const rules = Object.entries({ keys: type.keys, items: type.items, ...type.positions, ...type.fields }).filter(
    ([, rule]) => rule,
  );
  const options = [
    ...rules.map(([key, rule]) => `${key}: ${showRule(rule)}`),
    type.check && `check: ${type.check} by ${type.verdict}`,
    type.normalizer && `normalize: ${type.normalizer}`,
    type.aliases && `aliases: ${type.aliases}`,
    type.shorthand && "shorthand",
    type.deep && "deep",
    type.frozen && "frozen",
    type.layout !== "flat" && type.layout,
  ];
  return `${type.name} = ${type.base}(${options.filter(Boolean).join(", ")})`;
}

export function showNode(node) {
  const owner = node.owner === UNKNOWN ? "an unknown owner" : node.owner && showValue(node.owner);
  return `n${node.id} = ${node.type.name}(${showValue(node.data)})${owner ? `, of ${owner}` : ""}`;
}

const showEdit = ([name, ...args]) => `${name}(${args.map(showValue).join(", ")})`;

export function showStep(step) {
  const target = showValue(step.target);
  switch (step.kind) {
    case "create": {
      const name = `${step.type.name}${step.subclass ? "Subclass" : ""}`;
      const args = [step.input, ...(step.salt ? [step.salt] : [])].map(showValue).join(", ");
      return step.parses ? `${name}.parse(${args})` : `new ${name}(${args})`;
    }
    case "change": {
      const { sabotage } = step;
      const aside = sabotage ? `, with a ${sabotage.how} in the rule of ${showValue(sabotage.holder)}` : "";
      return `${target}.${showEdit(step.edit)}${aside}`;
    }
    case "update":
    case "transact": {
      if (step.changes) return `update(${target}, ${showValue(step.changes)})`;
      const { edits, meanwhile, throws } = step;
      const body = edits.map(({ node, edit }) => `draft of ${showValue(node)}.${showEdit(edit)}`);
      if (step.moved) body.push(`with the draft of ${showValue(step.moved.node)}`);
      if (meanwhile) body.push(`${meanwhile.isCaught ? "try " : ""}${showStep(meanwhile.step)}`);
      return `${step.kind === "update" ? "update" : "transaction"}(${target}, { ${[...body, ...(throws ? ["throw"] : [])].join("; ")} })`;
    }
    default: {
      const args = [step.other, step.amount, step.how, step.path].filter((arg) => arg !== undefined);
      return `${target}.${showEdit([step.kind, ...args])}`;
    }
  }
}
