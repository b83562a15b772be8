// Makes an instance for the result of `plain(T)`, so that a hook of `T`'s class can be called on it.

import { unchanged } from "../data/equal.js";
import { isContainerType } from "../kernel/base-kinds.js";
import { build } from "../kernel/build.js";
import type { Type } from "../kernel/contract.js";
import { NO_EXTRA } from "../kernel/identity.js";
import { CHECKED } from "../kernel/pending-build.js";
import { isObject } from "../kernel/properties.js";
import { orThrow, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { sealedContext } from "./context.js";
import { ruleThatStored } from "./stored-by.js";

function revivePart(part: unknown, rule: PartRule | undefined): unknown {
  const stored = rule && part != null ? ruleThatStored(part, rule, true) : undefined;
  return stored?.rule.kind === "newtype" && !stored.isUnderPlain ? revive(stored.rule.type, part) : part;
}

/** An instance whose plain data is `data`. No rule runs again, unless a constructor has to. */
export function revive(type: Type, data: unknown): object {
  const value = isContainerType(type)
    ? type.base.mapParts(data, type.parts, revivePart)
    : orThrow(type.base.accept(data, type, NO_EXTRA), type, "toJSON");
  if (type.hasNoConstructor && !type.pool) return new type.class(value, CHECKED, NO_EXTRA, sealedContext(0));
  const made = build(type, value, NO_EXTRA, isObject(value) ? value : undefined, sealedContext(0));
  if (!(made instanceof Refusal) && unchanged(made, value)) return made;
  throw new TypeError(`${type.name}: plain data cannot be written in this type's form, as its constructor alters it`);
}
