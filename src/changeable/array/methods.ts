// The methods that change an array.

import { findType, typeOf } from "../../kernel/identity.js";
import type { Method } from "../../kernel/properties.js";
import { nest, orThrow, type Refusal, refuse } from "../../kernel/refusal.js";
import type { PartRule } from "../../kernel/rule.js";
import { isInstanceFor, typesOf } from "../../kernel/rule-structure.js";
import { toInteger } from "../../models/array/reads.js";
import { SAME_PARTS } from "../../parts/converted.js";
import { hasAccessors } from "../accessors.js";
import { assertChangeable, needsNoUndo } from "../change.js";
import { isReadOnlyView, notifyingView } from "../foreign-view.js";
import { isCheckedWhole } from "../new-parts.js";
import { ownerOf } from "../reach.js";
import { editWhole } from "../whole.js";
import { type ChangingArray, convertDirectly, type Splice, spliceItems } from "./splice.js";

function clampIndex(value: unknown, length: number): number {
  const index = toInteger(value);
  return index < 0 ? Math.max(length + index, 0) : Math.min(index, length);
}

/** Makes a change and returns the method's result. `view` is the array as its caller holds it. */
type Change = (guard: ChangingArray, view: object, name: string, args: unknown[]) => unknown;

function splicing(
  locate: (length: number, args: unknown[]) => Splice,
  answer: (removed: unknown[], length: number) => unknown,
): Change {
  return (guard, view, name, args) => {
    const isAtEnd = (name === "push" || name === "pop") && !guard.type.rewrites && !ownerOf(guard);
    const from = isAtEnd ? Math.max(guard.storage.length - 1, 0) : 0;
    const removed = notifyingView(guard, view, () => spliceItems(guard, name, (length) => locate(length, args)), from);
    return answer(removed, guard.storage.length);
  };
}

/** In a tuple of a `Usd` and a `Eur`, `reverse` would otherwise turn each into the other. */
function refuseMisplaced(draft: unknown[], { type, storage }: ChangingArray): Refusal | undefined {
  const isMisplaced = (rule: PartRule, at: number): boolean =>
    !!findType(draft[at]) && storage.includes(draft[at]) && typesOf(rule).length > 0 && !isInstanceFor(rule, draft[at]);
  const at = type.parts.positions?.findIndex(isMisplaced) ?? -1;
  return at < 0
    ? undefined
    : nest(
        undefined,
        refuse(
          "type",
          `cannot hold an instance of ${typeOf(draft[at]).name}`,
          typesOf(type.parts.positions?.[at])[0]?.name,
        ),
        at,
      );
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

function changesByMethod(): Map<string, Change> {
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

const CHANGES = /* @__PURE__ */ changesByMethod();

/** Calls a method such as `push`. `view` is the array as the caller holds it. */
export function callMethod(guard: ChangingArray, view: object, native: Method, name: string, args: unknown[]): unknown {
  // With no rule above or in it, the instance behaves as its base does.
  if (guard.storage === guard.self && !hasAccessors(guard) && needsNoUndo(guard)) {
    assertChangeable(guard, name);
    return native.apply(view, args);
  }
  FAST_PATH: if (guard.self === view && !guard.type.parts.positions && !hasAccessors(guard) && needsNoUndo(guard)) {
    const { storage } = guard;
    if (name === "push" && args.length === 1)
      return storage.push(convertDirectly(guard, name, args[0], storage.length));
    assertChangeable(guard, name);
    if (name === "pop") return storage.pop();
  }
  // A read-only view answers each write that the native method makes in its own way.
  return isReadOnlyView(guard, view) ? native.apply(view, args) : CHANGES.get(name)?.(guard, view, name, args);
}
