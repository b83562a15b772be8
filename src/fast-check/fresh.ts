// While fast-check shrinks one argument of a property, it passes the others again. So a value that the property may
// have changed has to tell fast-check how to make it anew.
import * as fc from "fast-check";
import { dataKindOf } from "../data/kinds.js";
import { findType, guardOf } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import type { PartRule } from "../kernel/rule.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import { canChange } from "../parts/parts-of.js";

/** What `make` returns, with fast-check's `cloneMethod` if it can change. */
export function renewable(rule: PartRule, make: () => unknown): unknown {
  const value = make();
  if (!isObject(value) || keepsIdentity(rule, value)) return value;
  // An instance of an ordinary class is an override's own, and cannot be made anew.
  if (findType(value) ? !canChange(value) : dataKindOf(value) === "instance") return value;
  // Behind the Proxy of a guarded instance, as this is no change to its value. A frozen object does not take it.
  const storage: object = Object(guardOf(value)?.storage ?? value);
  Reflect.defineProperty(storage, fc.cloneMethod, {
    configurable: true,
    get(this: object) {
      // A value that is derived from one of a class base has this property too, and is not what `make` gives.
      return this === value || this === storage ? () => renewable(rule, make) : undefined;
    },
  });
  return value;
}
