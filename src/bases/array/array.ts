import type { Base, Class, Extra, Method, Type } from "../../core/contract.js";
import { keep } from "../../core/derive.js";
import { attach } from "../../core/guard.js";
import { INSPECT, typeOf } from "../../core/identity.js";
import { itemsOf } from "../../core/iterable.js";
import { define, isObject, wrapMethods } from "../../core/objects.js";
import { inspect } from "../../core/root.js";
import { wrapChange } from "./changes.js";
import { ArrayGuard, sourceFor, spliceIn } from "./guard.js";
import { wrapRead } from "./reads.js";

const KEEPS = ["slice", "filter", "concat", "with", "toSorted", "toReversed", "toSpliced"];

function wrap(native: Method, name: string): object {
  const read = wrapRead(native, name);
  if (!KEEPS.includes(name)) return wrapChange(native, name) ?? read;
  return function (this: unknown[], ...args: unknown[]) {
    // `concat` would read a guarded argument through its Proxy.
    const given = name === "concat" ? args.map((arg) => (Array.isArray(arg) ? sourceFor(arg) : arg)) : args;
    return keep(typeOf(this), this, read.apply(this, given), name);
  };
}

function make(value: unknown[], type: Type<unknown[]>, extra: Extra): object {
  // A copy, because a rule may still hold the value.
  const storage = value.slice();
  if (!type.guarded) return attach(Object.setPrototypeOf(storage, type.class.prototype), type, extra);
  // console.log looks past a Proxy, at its target.
  const guard = new ArrayGuard(define(storage, INSPECT, inspect), type, extra);
  guard.trial = storage;
  guard.objects = value.some(isObject);
  guard.itemsOnly = !type.rewrites && !type.validate;
  return guard.self;
}

export function arrayBase(): Base<unknown[]> {
  return {
    // ArrayConstructor's overloads do not fit a Class.
    native: Array as unknown as Class,
    options: ["items", "frozen"],
    keeps: KEEPS,
    methods: wrapMethods(Array.prototype, wrap),
    factories: true,
    is: Array.isArray,
    accept: (input) => itemsOf(input, "an array"),
    jsonSchema: (_type, describe) => ({ type: "array", items: describe((level) => level.items) }),
    make,
    plain: (self) => Array.prototype.slice.call(sourceFor(Object(self))),
    mapParts: (value, type, visit) => value.map((item, at) => visit(item, type.items, at)),
    write(guard, value) {
      const { storage } = guard;
      spliceIn(storage, 0, storage.length, value);
      if (guard instanceof ArrayGuard) guard.objects = value.some(isObject);
    },
  };
}
