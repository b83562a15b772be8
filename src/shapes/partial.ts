// `partial`: makes each of a record's field rules optional.

import type { Bag } from "../kernel/properties.js";
import type { PartRule } from "../kernel/rule.js";
import { isShape } from "../kernel/rule-structure.js";
import type { Fields, PartialFields } from "../types/index.js";
import type { RecordWith, Subset } from "../types/subset.js";
import { allowMissing, optionalRule } from "./optional.js";
import { withFieldsChanged } from "./subset.js";
import { ruleFrom, shapeFor } from "./wrap-rule.js";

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

function allOptional(fields: Bag): Bag {
  const entries = Object.entries(fields).map(([key, given]) => {
    const rule = ruleFrom(given, "partial");
    return [key, shapeFor("optional", allowMissing(rule, partialRule(rule)), rule)];
  });
  return Object.fromEntries(entries);
}

/**
 * A record model with a record type's fields, each optional and with no fallback applied. It has their aliases and the
 * type's `unknownKeys`, with `"drop"` for `"keep"`, and none of the type's other options or members.
 *
 * @example
 * class UserPatch extends partial(omit(User, "id")) {}
 */
export function partial<F extends object, I>(type: RecordWith<F, I>): Subset<PartialFields<F>, keyof F, I>;
/**
 * The same fields, each optional, with no fallback applied: a PATCH body must not reset what it omits.
 *
 * @example
 * class UserPatch extends NewType(Object, { name: "UserPatch", fields: partial(fieldsOf(User)) }) {}
 */
export function partial<const F extends Fields>(fields: F): PartialFields<F>;
export function partial(fields: unknown): unknown {
  return withFieldsChanged(fields, "partial()", allOptional);
}
