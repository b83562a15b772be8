// The array methods that change it.

import { assertChangeable, needsNoUndo } from "../../change/change.js";
import { isReadOnlyView, notifyingView } from "../../change/foreign-view.js";
import { editWhole, SAME_PARTS } from "../../change/whole.js";
import type { PartRule } from "../../core/contract.js";
import { findType, typeOf } from "../../core/identity.js";
import type { Method } from "../../core/properties.js";
import { nest, orThrow, type Refusal, refuse } from "../../core/refusal.js";
import { isInstanceFor, typesOf } from "../../data/structure.js";
import { isCheckedWhole } from "../../parts/convert.js";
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
    const isAtEnd = (name === "push" || name === "pop") && !guard.type.rewrites && !guard.owner;
    const from = isAtEnd ? Math.max(guard.storage.length - 1, 0) : 0;
    const removed = notifyingView(guard, view, () => guard.splice(name, (length) => locate(length, args)), from);
    return answer(removed, guard.storage.length);
  };
}

/** In a tuple of a `Usd` and a `Eur`, `reverse` would otherwise turn each into the other. */
function refuseMisplaced(draft: unknown[], { type, storage }: ArrayGuard): Refusal | undefined {
  const isMisplaced = (rule: PartRule, at: number): boolean =>
    !!findType(draft[at]) && storage.includes(draft[at]) && typesOf(rule).length > 0 && !isInstanceFor(rule, draft[at]);
  const at = type.parts.positions?.findIndex(isMisplaced) ?? -1;
  return at < 0
    ? undefined
    : nest(undefined, refuse("type", `cannot hold an instance of ${typeOf(draft[at]).name}`), at);
}

function rewriting(origin?: object): Change {
  return (guard, view, name, args) => {
    const edit = (draft: unknown[]): void => {
      Reflect.get(draft, name).apply(draft, args);
      orThrow(refuseMisplaced(draft, guard), guard.type, name);
    };
    notifyingView(guard, view, () => editWhole(guard, name, edit, isCheckedWhole(guard.type) ? undefined : origin));
    return view;
  };
}

function changes(): Map<string, Change> {
  const newLength = (_removed: unknown[], length: number): number => length;
  const theItem = (removed: unknown[]): unknown => removed[0];
  const locateSplice = (length: number, args: unknown[]): Splice => [
    clampIndex(args[0], length),
    args.length === 1 ? length : Math.max(toInteger(args[1]), 0),
    args.slice(2),
  ];
  return new Map([
    ["push", splicing((_length, args) => [Infinity, 0, args], newLength)],
    ["unshift", splicing((_length, args) => [0, 0, args], newLength)],
    ["pop", splicing((length) => [Math.max(length - 1, 0), 1, []], theItem)],
    ["shift", splicing(() => [0, 1, []], theItem)],
    ["splice", splicing(locateSplice, (removed) => removed)],
    ["sort", rewriting(SAME_PARTS)],
    ["reverse", rewriting(SAME_PARTS)],
    ["fill", rewriting()],
    ["copyWithin", rewriting()],
  ]);
}

/** Wraps a method that changes the array; undefined for any other. */
export function wrapChange(native: Method, name: string): object | undefined {
  const run = changes().get(name);
  if (!run) return undefined;
  const isPush = name === "push";
  const isPop = name === "pop";
  return function (this: object, ...args: unknown[]) {
    const guard = arrayGuard(this);
    if (!guard) return native.apply(this, args);
    // With no rule above or in it, the instance behaves as its base does.
    if (guard.storage === guard.self && !guard.hasAccessors() && needsNoUndo(guard)) {
      assertChangeable(guard, name);
      return native.apply(this, args);
    }
    FAST_PATH: if (guard.self === this && !guard.type.parts.positions && !guard.hasAccessors() && needsNoUndo(guard)) {
      const { storage } = guard;
      if (isPush && args.length === 1) return storage.push(guard.convertDirectly(name, args[0], storage.length));
      assertChangeable(guard, name);
      if (isPop) return storage.pop();
    }
    // A read-only view answers each write that the native method makes in its own way.
    return isReadOnlyView(guard, this) ? native.apply(this, args) : run(guard, this, name, args);
  };
}
