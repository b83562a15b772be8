// `partial`: makes each of a record's field rules optional.

import type { PartRule } from "../kernel/rule.js";
import { isShape } from "../kernel/rule-structure.js";
import { readFields } from "../models/given-rules.js";
import { toPartRule } from "../parts/part-rule.js";
import type { Fields, PartialFields } from "../types/index.js";
import { allowMissing, optionalRule } from "./optional.js";
import { shapeFor } from "./wrap-rule.js";

/** The same rule, with no fallback in any shape of it. */
function withoutFallback(rule: PartRule): PartRule {
  if (!isShape(rule)) return rule;
  switch (rule.kind) {
    case "defaulted": {
      const inner = withoutFallback(rule.inner);
      return rule.annotate?.(inner) ?? inner;
    }
    case "plainBox":
    case "dictionaryKey":
    case "both":
      return rule;
    default:
      return rule.withInnerRules(withoutFallback);
  }
}

function partialRule(rule: PartRule): PartRule {
  const inner = optionalRule(withoutFallback(rule));
  return {
    ...inner,
    describe(request) {
      // Another library's default is not applied either.
      const { default: unused, ...schema } = inner.describe(request);
      return schema;
    },
  };
}

/**
 * The same fields, each optional, with no fallback applied: a PATCH body must not reset what it omits.
 *
 * @example
 * class UserPatch extends NewType(Object, { name: "UserPatch", fields: partial(fieldsOf(User)) }) {}
 */
export function partial<const F extends Fields>(fields: F): PartialFields<F>;
export function partial(fields: unknown): unknown {
  const entries = Object.entries(readFields(fields, "partial()", "the fields must be")).map(([key, given]) => {
    const rule = toPartRule(given);
    return [key, shapeFor("optional", allowMissing(rule, partialRule(rule)), rule)];
  });
  return Object.fromEntries(entries);
}
