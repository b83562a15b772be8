import { assertOpen, commit } from "../change/change.js";
import { announce } from "../change/foreign-view.js";
import type { Guard } from "../core/contract.js";
import { derive, requireType } from "../core/derive.js";
import { guardOf, isMutable, typeOf } from "../core/identity.js";
import { orThrow } from "../core/refusal.js";
import { synchronous } from "../core/verdict.js";
import { unchanged } from "../data/equal.js";
import { copyDeep } from "../data/unwrap.js";
import { dispatch } from "../intercept/dispatch.js";
import type { AnyInstance, DraftOf } from "../types/instance.js";

/** A stand-in for a newtype that no rule would make again. One that can change is copied, so it can be thrown away. */
function detach(instance: object): unknown {
  const type = typeOf(instance);
  if (!isMutable(type) || type.options.frozen) return instance;
  // Both casts: `instance` is a newtype, and its own value is what `derive` takes.
  return derive(instance as AnyInstance, copyDeep(type.base.plain(instance), detach) as never);
}

function transact(guard: Guard, edit: (draft: unknown) => unknown): void {
  assertOpen(guard, "transaction");
  const { type, self } = guard;
  const { base, name } = type;
  // By rule, the stored part behind each part of the draft. One that was left alone is put back as it was.
  const originals = new Map<unknown, Map<unknown, unknown>>();
  const whole = base.plain(self);
  const draft =
    base.mapParts?.(whole, type, (item, part, _key, isKey) => {
      const copy = part?.type ? copyDeep(item) : isKey ? item : copyDeep(item, detach);
      originals.set(part, (originals.get(part) ?? new Map()).set(copy, item));
      return copy;
    }) ?? whole;

  synchronous(edit(draft), name, "a transaction");

  // The caller may keep the draft, so nothing of it is stored.
  const outcome =
    base.mapParts?.(orThrow(base.accept(draft, type, []), type, "transaction"), type, (item, part, _key, isKey) => {
      const original = originals.get(part)?.get(item);
      if (original !== undefined && unchanged(original, item)) return original;
      return isKey ? item : copyDeep(item, detach);
    }) ?? draft;
  commit(guard, "transaction", outcome);
}

/**
 * Several changes with one check. `edit` gets a plain copy; its outcome is checked and written into `instance`,
 * which is returned. A throw or a refusal leaves `instance` as it was.
 *
 * @example
 * transaction(range, (draft) => {
 *   draft.start = new Date("2030-01-01"); // past the old end, for a moment
 *   draft.end = new Date("2030-02-01");
 * });
 */
export function transaction<T extends AnyInstance>(instance: T, edit: (draft: DraftOf<T>) => unknown): T {
  const type = requireType(instance, "transaction");
  const guard = guardOf(instance);
  if (!guard || !isMutable(type)) throw new TypeError(`${type.name} cannot change in place; use derive()`);
  dispatch(guard.self, "transaction", [edit], (given: (draft: unknown) => unknown) =>
    announce(guard, instance, () => transact(guard, given)),
  );
  return instance;
}
