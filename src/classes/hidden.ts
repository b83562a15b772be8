// Hidden state is state outside a value's own properties: in `#private` fields, a WeakMap or a closure. It cannot be
// copied without the `copy` option, and cannot be restored. This file detects it, and reads what shows of it.

import { refill } from "../data/copy.js";
import { hidesState, isReadable } from "../data/hidden-state.js";
import { sourceOf } from "../kernel/constructor-hints.js";
import type { Class } from "../kernel/contract.js";
import { type Bag, chainOf, propertiesOf } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { innerCopier } from "./copy.js";

export function needsCopy(name: string, base: string): TypeError {
  return badDefinition(
    name,
    `${base} keeps state outside its own properties; pass copy: (value) => a new ${base} like it`,
  );
}

/** The results of a value's getters, `toJSON`, `toString` and iterator, by key. Any that throws is left out. */
export function visibleState(value: Bag, prototype: object): Map<PropertyKey, unknown> {
  const shown = new Map<PropertyKey, unknown>();
  for (const [key, { get, value: method }] of propertiesOf(prototype)) {
    const isConversion = key === "toJSON" || key === "toString" || key === Symbol.iterator;
    try {
      const result: unknown = (isConversion ? method : get)?.call(value);
      if (result !== undefined) shown.set(key, key === Symbol.iterator ? Array.from(Object(value)) : result);
    } catch {
      // Left out.
    }
  }
  return shown;
}

/** What to compare for a value with hidden state: its visible state, or a unique symbol if nothing is visible. */
export function fingerprint(value: Bag, prototype: object): unknown {
  const shown = visibleState(value, prototype);
  return shown.size ? shown : Symbol();
}

/**
 * Whether a value holds a function that its constructor may have made, as in `this.next = () => this.n++`. In a copy,
 * that function would still act on the original.
 */
export function holdsClosure(value: Bag, native: Class): boolean {
  const { prototype } = native;
  return Object.getOwnPropertyNames(value).some((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key);
    const fn: unknown = descriptor?.get ?? descriptor?.value;
    if (key === "constructor" || typeof fn !== "function") return false;
    if (fn.name.startsWith("bound ") || !isReadable(prototype)) return true;
    return [native, ...chainOf(prototype).map((owner) => owner.constructor)]
      .map(sourceOf)
      .join()
      .includes(sourceOf(fn));
  });
}

/**
 * Whether a sample has state that a copy of its own properties would lose. The class's source tells much; the rest
 * shows in getters that work on the sample but not on such a copy.
 */
export function sampleHidesState(sample: Bag, native: Class): boolean {
  const { prototype } = native;
  if (hidesState(prototype) || holdsClosure(sample, native)) return true;
  const blank: Bag = Object.create(prototype);
  refill(blank, sample, "instance", innerCopier(sample, blank));
  const shown = visibleState(blank, prototype);
  // The sample is asked only where the copy failed, because a getter may write a cache into it.
  const lost = [...propertiesOf(prototype)].filter(([key]) => !shown.has(key));
  return visibleState(sample, Object.defineProperties({}, Object.fromEntries(lost))).size > 0;
}
