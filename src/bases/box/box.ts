// What the bases that box a primitive have in common.

import { attach } from "../../change/change.js";
import type { Extra, Type } from "../../core/contract.js";
import { findType, plainOf } from "../../core/identity.js";
import { install } from "../../core/properties.js";

/** Gives a box its extras. One without any gets no property at all, and stays as small and quick as a native one. */
export function withExtras(box: object, type: Type, extra: Extra): object {
  return extra.length ? attach(box, type, extra) : box;
}

/** An argument for a native method, which would otherwise call a newtype's overridden `toString` or `valueOf`. */
export function unbox(argument: unknown): unknown {
  if (typeof argument !== "object") return argument;
  // Only the boxes cannot change.
  return findType(argument)?.base.write ? argument : plainOf(argument);
}

/** Adds the `value` getter to a method table. */
export function addValueGetter(methods: object, plain: (self: object) => unknown): void {
  install(methods, {
    get value(): unknown {
      return plain(this);
    },
  });
}
