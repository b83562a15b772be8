// The array methods that change it.

import { assertOpen, rewrite } from "../../change/change.js";
import { announce } from "../../change/foreign-view.js";
import type { Method } from "../../core/contract.js";
import { SAME_PARTS } from "../../parts/convert.js";
import { type ArrayGuard, arrayGuard, type Splice } from "./guard.js";

export function toInteger(value: unknown): number {
  return Math.trunc(Number(value)) || 0;
}

function clampIndex(value: unknown, length: number): number {
  const index = toInteger(value);
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** Makes a change and returns the method's result. `view` is the array as its caller holds it. */
type Change = (guard: ArrayGuard, view: object, name: string, args: unknown[]) => unknown;

function splicing(
  locate: (length: number, args: unknown[]) => Splice,
  answer: (removed: unknown[], length: number) => unknown,
): Change {
  return (guard, view, name, args) => {
    const where = locate(guard.storage.length, args);
    const removed = announce(guard, view, () => guard.splice(name, where), guard.type.rewrites ? 0 : where[0]);
    return answer(removed, guard.storage.length);
  };
}

const reordering: Change = (guard, view, name, args) => {
  const previous = name === "fill" || guard.type.rewrites ? guard.self : SAME_PARTS;
  announce(guard, view, () => rewrite(guard, name, (draft) => Reflect.get(draft, name).apply(draft, args), previous));
  return view;
};

function changeFor(name: string): Change | undefined {
  const newLength = (_removed: unknown[], length: number): number => length;
  const theItem = (removed: unknown[]): unknown => removed[0];
  switch (name) {
    case "push":
      return splicing((length, args) => [length, 0, args], newLength);
    case "unshift":
      return splicing((_length, args) => [0, 0, args], newLength);
    case "pop":
      return splicing((length) => [Math.max(length - 1, 0), 1, []], theItem);
    case "shift":
      return splicing(() => [0, 1, []], theItem);
    case "splice":
      return splicing(
        (length, args) => [
          clampIndex(args[0], length),
          args.length === 1 ? length : Math.max(toInteger(args[1]), 0),
          args.slice(2),
        ],
        (removed) => removed,
      );
    default:
      return /^(sort|reverse|fill|copyWithin)$/.test(name) ? reordering : undefined;
  }
}

/** Wraps a method that changes the array; undefined for any other. */
export function wrapChange(native: Method, name: string): object | undefined {
  const run = changeFor(name);
  if (!run) return undefined;
  const isPush = name === "push";
  const isPop = name === "pop";
  return function (this: object, ...args: unknown[]) {
    const guard = arrayGuard(this);
    if (!guard) return native.apply(this, args);
    assertOpen(guard, name);
    // The commonest changes, where there can be nothing to undo.
    if (!guard.type.rewrites && !guard.type.validate && guard.self === this) {
      const { storage } = guard;
      if (isPop) return storage.pop();
      if (isPush && args.length === 1) return storage.push(guard.admitItem(name, args[0], storage.length));
    }
    return run(guard, this, name, args);
  };
}
