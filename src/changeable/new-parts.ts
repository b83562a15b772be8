// Converts one part on its way into an instance that exists already.

import type { ContainerBase, Guard, InputContext, Type } from "../kernel/contract.js";
import { isObject } from "../kernel/properties.js";
import { orThrow, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { convertPart, nestPart } from "../parts/convert.js";
import { isBusy, whileIdle } from "./busy.js";
import { assertChangeable, standsAlone } from "./change.js";
import { contextAlone } from "./context.js";
import { closeChange, discardChange, openChange } from "./journal.js";

/** Whether each change to a container is checked as a new whole value: with `normalize` or `schema`, and in a tuple. */
export function isCheckedWhole({ rewrites, parts }: Type): boolean {
  return rewrites || !!parts.positions;
}

/**
 * Converts one part on its way into an instance, such as `x` in `lines.push(x)`, or throws. For a type that
 * `isCheckedWhole`, returns the part as it is: the check of the whole value converts it later.
 */
export function convertNewPart(
  guard: Guard,
  operation: string,
  item: unknown,
  rule: PartRule | undefined,
  key: PropertyKey,
  isKey: boolean,
  context: InputContext,
): unknown {
  const { type } = guard;
  if (isCheckedWhole(type) || !(rule || isObject(item))) return item;
  // The part's rule is a user's code, and may change this very instance. With no owner and no rule for the whole value
  // that is safe, and counts as an earlier change.
  const stored =
    isBusy(guard) && standsAlone(guard)
      ? convertWhileIdle(guard, item, rule, context)
      : convertPart(item, rule, context);
  return stored instanceof Refusal
    ? orThrow(nestPart(undefined, stored, item, rule, key, isKey), type, operation)
    : stored;
}

/** Apart from `convertNewPart`, where the closure would slow every call down. */
function convertWhileIdle(guard: Guard, item: unknown, rule: PartRule | undefined, context: InputContext): unknown {
  return whileIdle(guard, () => convertPart(item, rule, context));
}

/**
 * `convertNewPart` for a fast path, which stores the part without `change` because the instance `needsNoUndo`. The
 * part's rule is a user's code all the same: as in `change`, a refusal undoes whatever the rule has changed.
 */
export function convertAlone(
  guard: Guard<unknown, ContainerBase>,
  operation: string,
  item: unknown,
  rule: PartRule | undefined,
  key: PropertyKey,
): unknown {
  assertChangeable(guard, operation);
  const context = contextAlone(guard);
  const mark = openChange();
  try {
    const stored = convertPart(item, rule, context);
    return stored instanceof Refusal
      ? orThrow(nestPart(undefined, stored, item, rule, key), guard.type, operation)
      : stored;
  } catch (error) {
    throw discardChange(mark, error);
  } finally {
    closeChange();
  }
}
