// Gives an issue the path that its input had in the form. The reader closes the gaps between a list's indices, so the
// rule knows `lines[7]` as item 1, say.

import { pushTo } from "../data/equal.js";
import { isContainerType, isKeyedType } from "../kernel/base-kinds.js";
import type { ContainerType, PartRules, Type } from "../kernel/contract.js";
import { NO_EXTRA } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { copyIssue, type Refusal, withIssues } from "../kernel/refusal.js";
import { newContext } from "../parts/context.js";
import { decodeParts } from "../parts/json-forms-of-parts.js";

/** Where the parts of a value came from. */
interface Origin {
  /** For a list: the index that each item had in the form. */
  readonly indices?: readonly number[] | undefined;
  readonly listType?: Type | undefined;
  /** The rules that its parts were read for, if it has any. */
  readonly rules: PartRules | undefined;
  /** The value's parts, by the keys that paths have for them. */
  readonly parts: unknown;
}

/** For each object that has been read from a form. */
export const origins: WeakMap<object, Origin> = /* @__PURE__ */ new WeakMap();

/**
 * A list's `normalize` may drop or move items, and a Set merges equal ones. A path counts the items that are left. So
 * this does the same to the items, and returns where each of those stood before; undefined for one that it cannot tell.
 */
function positionsBefore(type: ContainerType, items: readonly unknown[]): (number | undefined)[] {
  const decoded = decodeParts(items, type, newContext(), {});
  const positions = new Map<unknown, number[]>();
  for (const [at, item] of (Array.isArray(decoded) ? decoded : items).entries()) pushTo(positions, item, at);
  // Backwards, so that the first of equal items is cheap to take out.
  for (const equals of positions.values()) equals.reverse();
  try {
    let left = type.base.accept(decoded, type, NO_EXTRA);
    for (const { normalize } of type.levels) if (normalize) left = normalize(left);
    const after: unknown[] = Array.from(Object(left));
    const before = after.map((item) => positions.get(item)?.pop());
    // A `normalize` that only rewrites items leaves each in its place.
    return after.length === items.length ? before.map((position, at) => position ?? at) : before;
  } catch {
    return [];
  }
}

/** Returns a function that gives the path in the form for a path in `value`. */
function pathFinder(value: unknown): (path: readonly PropertyKey[]) => PropertyKey[] {
  const moved = new Map<Origin, (number | undefined)[]>();
  const keyBefore = (origin: Origin | undefined, step: PropertyKey): PropertyKey | undefined => {
    const { listType: type, parts, rules } = origin ?? {};
    if (origin && isContainerType(type) && (type.options.normalize || isKeyedType(type)) && Array.isArray(parts)) {
      if (!moved.has(origin)) moved.set(origin, positionsBefore(type, parts));
      return moved.get(origin)?.[Number(step)];
    }
    // A rule for a whole record writes a path with the fields' own names.
    return (
      (typeof step === "string" && !Object.hasOwn(Object(parts), step) && rules?.aliases?.outerNames.get(step)) || step
    );
  };
  return (path) => {
    const inForm: PropertyKey[] = [];
    let holder = value;
    for (const step of path) {
      const origin = isObject(holder) ? origins.get(holder) : undefined;
      const key = keyBefore(origin, step);
      // An issue of the whole list is better than one beside the wrong input.
      if (key === undefined) break;
      holder = Object(origin ? origin.parts : holder)[key];
      inForm.push((typeof key !== "symbol" ? origin?.indices?.[+key] : undefined) ?? key);
    }
    return inForm;
  };
}

/** `refusal` is what a rule says of `value`, which has been read from a form. */
export function withFormPaths(refusal: Refusal, value: unknown): Refusal {
  const pathInForm = pathFinder(value);
  return withIssues(
    refusal,
    refusal.issues.map((issue) => (issue.path ? copyIssue(issue, { path: pathInForm(issue.path) }) : issue)),
  );
}
