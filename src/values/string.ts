import type { BoxBase, Class } from "../kernel/contract.js";
import { keepType } from "../kernel/derive.js";
import { typeByName } from "../kernel/identity.js";
import { type Method, wrapMethods } from "../kernel/properties.js";
import { refuse } from "../kernel/refusal.js";
import { boxBase, unbox, withExtras } from "./box.js";

const KEEPS = /^(replace|slice|substr|trim|pad|concat|repeat|normalize|to.*Case|toWellFormed)/;

/** A replacer's result is turned into text as an argument is. */
function toArgument(argument: unknown): unknown {
  return typeof argument === "function" ? (...args: unknown[]) => unbox(argument(...args)) : unbox(argument);
}

export function stringBase(): BoxBase<string> {
  const { valueOf: textOf } = String.prototype;
  const plain = (self: object): string => textOf.call(self);

  const wrap = (native: Method, name: string): object | undefined => {
    // These two read the box themselves.
    if (name === "toString" || name === "valueOf") return undefined;
    if (name === "concat") {
      return function (this: object, ...args: unknown[]) {
        return keepType(typeByName(this), this, native.apply(plain(this), args.map(unbox)), name);
      };
    }
    // No other method tells an absent argument from `undefined`, and named parameters are far faster than a list.
    if (KEEPS.test(name)) {
      return function (this: object, a: unknown, b: unknown) {
        return keepType(typeByName(this), this, native.call(plain(this), unbox(a), toArgument(b)), name);
      };
    }
    return function (this: object, a: unknown, b: unknown, c: unknown) {
      return native.call(plain(this), unbox(a), unbox(b), c);
    };
  };

  const methods = wrapMethods(String.prototype, wrap);

  return {
    // The String constructor takes fewer arguments than a Class promises.
    native: String as unknown as Class,
    ...boxBase(methods, plain),
    primitive: "string",
    keeps: Object.keys(methods).filter((name) => KEEPS.test(name)),
    is: (input) => typeof input === "string",
    accept: (input) => (typeof input === "string" ? input : refuse("type", "must be a string", "string")),
    jsonSchema: () => ({ type: "string" }),
    make: (value, type, extra) => withExtras(Reflect.construct(String, [value], type.class), type, extra),
  };
}
