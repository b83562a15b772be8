// Whether the parts of a real instance are of the kinds that its rules give. It needs no prediction, so it also holds
// after a step whose outcome is open.
import { Count, Tag } from "./classes.js";
import { itemsOf } from "./values.js";

function fits(classes, rule, part) {
  switch (rule.kind) {
    case "type":
      return part instanceof classes.of({ type: rule });
    case "tag":
      return part instanceof Tag;
    case "count":
      return part instanceof Count;
    case "handle":
      return part instanceof Date;
    case "literal":
      return part === rule.value;
    case "list":
      return Array.isArray(part);
    case "plain":
      return part !== undefined && !part?.toPostgres;
    case "optional":
      return part === undefined || fits(classes, rule.inner, part);
    case "nullable":
      return part === null || fits(classes, rule.inner, part);
    case "lazy":
      return fits(classes, rule.inner, part);
    case "oneOf":
      return rule.members.some((member) => fits(classes, member, part));
    default:
      return typeof part === rule.kind;
  }
}

export function partsFit(classes, { base, positions, fields, keys, items }, instance) {
  if (positions) {
    return instance.length === positions.length && positions.every((rule, at) => fits(classes, rule, instance[at]));
  }
  if (fields) return Object.entries(fields).every(([key, rule]) => fits(classes, rule, instance[key]));
  const isNormalKey = (key) => key !== "!" && key === key.toLowerCase();
  if (base === "dictionary" && keys.kind === "tag" && !Object.keys(instance).every(isNormalKey)) return false;
  return !items || itemsOf(instance).every((item) => fits(classes, items, item));
}
