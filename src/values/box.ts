// What the bases that box a primitive have in common.
import type { BoxBase, Extra, Type } from "../kernel/contract.js";
import { isBox, plainOf, showGuard } from "../kernel/identity.js";
import { FLAG } from "../kernel/options.js";
import { install } from "../kernel/properties.js";
import { bucketOf } from "../kernel/text-bucket.js";

/** Gives a box its extras. One without any gets no guard, and stays as small and fast as a native one. */
export function withExtras(box: object, type: Type, extra: Extra): object {
  return extra.length ? showGuard({ type, extra, storage: box, self: box }).self : box;
}

/** An argument for a native method, which would otherwise call a newtype's overridden `toString` or `valueOf`. */
export function unbox(argument: unknown): unknown {
  return typeof argument === "object" && isBox(argument) ? plainOf(argument) : argument;
}

/** The part of a base's description that is the same for every box. It adds the `value` getter to `methods`. */
export function boxBase<V>(
  methods: object,
  plain: (self: object) => V,
): Pick<BoxBase<V>, "kind" | "options" | "methods" | "plain" | "equal" | "same" | "hash"> {
  install(methods, {
    get value(): unknown {
      try {
        return plain(this);
      } catch {
        // Tools that print or hash an object call its getters on the prototype, or on a copy.
        return undefined;
      }
    },
  });
  const equal = (a: V, b: V): boolean => a === b;
  return {
    options: { intern: FLAG },
    kind: "box",
    methods,
    plain,
    equal,
    same: equal,
    hash: (self) => bucketOf(`${plain(self)}`),
  };
}
