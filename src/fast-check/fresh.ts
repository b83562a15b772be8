// While fast-check shrinks one argument of a property, it passes the others again. So a value that the property may
// have changed has to tell fast-check how to make it anew.
import * as fc from "fast-check";
import type { PartRule } from "../core/contract.js";
import { findType, guardOf } from "../core/identity.js";
import { define, isObject } from "../core/properties.js";
import { keepsIdentity } from "../data/structure.js";
import { canChange } from "../parts/duplicate.js";

/** What `make` returns, with fast-check's `cloneMethod` if it can change. */
export function renewable(rule: PartRule, make: () => unknown): unknown {
  const value = make();
  if (!isObject(value) || keepsIdentity(rule, value) || (findType(value) && !canChange(value))) return value;
  // Behind the Proxy of a guarded instance, as this is no change to its value.
  const storage: object = Object(guardOf(value)?.storage ?? value);
  if (Object.isExtensible(storage)) define(storage, fc.cloneMethod, () => renewable(rule, make));
  return value;
}
