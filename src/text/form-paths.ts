// Gives an issue the path that its input had in the form. The reader closes the gaps between a list's indices, so the
// rule knows `lines[7]` as item 1, say.

import type { PartRules } from "../kernel/contract.js";
import { isObject } from "../kernel/properties.js";
import { copyIssue, type Refusal, withIssues } from "../kernel/refusal.js";

/** Where the parts of a value came from. */
interface Origin {
  /** For a list: the index that each item had in the form. */
  readonly indices?: readonly number[] | undefined;
  /** The rules that its parts were read for, if it has any. */
  readonly rules: PartRules | undefined;
  /** The value's parts, by the keys that paths have for them. */
  readonly parts: unknown;
}

/** For each object that has been read from a form. */
export const origins: WeakMap<object, Origin> = /* @__PURE__ */ new WeakMap();

function pathInForm(path: readonly PropertyKey[], value: unknown): PropertyKey[] {
  let holder = value;
  return path.map((step) => {
    const origin = isObject(holder) ? origins.get(holder) : undefined;
    const parts = Object(origin ? origin.parts : holder);
    // A rule for a whole record writes a path with the fields' own names.
    const key =
      (typeof step === "string" && !Object.hasOwn(parts, step) && origin?.rules?.aliases?.outerNames.get(step)) || step;
    holder = parts[key];
    return (typeof key !== "symbol" ? origin?.indices?.[+key] : undefined) ?? key;
  });
}

/** `refusal` is what a rule says of `value`, which has been read from a form. */
export function withFormPaths(refusal: Refusal, value: unknown): Refusal {
  return withIssues(
    refusal,
    refusal.issues.map((issue) => (issue.path ? copyIssue(issue, { path: pathInForm(issue.path, value) }) : issue)),
  );
}
