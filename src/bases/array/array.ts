import { attach } from "../../change/change.js";
import type { Base, Class, Extra, Method, Type } from "../../core/contract.js";
import { keep } from "../../core/derive.js";
import { INSPECT, typeOf } from "../../core/identity.js";
import { define, isObject, wrapMethods } from "../../core/properties.js";
import { inspect } from "../../core/root.js";
import { itemsOf } from "../../parts/collect.js";
import { SAME_PARTS } from "../../parts/convert.js";
import { wrapChange } from "./changes.js";
import { ArrayGuard, sourceFor, spliceIn } from "./guard.js";
import { wrapRead } from "./reads.js";

const SELECTS = ["slice", "filter", "toSorted", "toReversed"];
const KEEPS = [...SELECTS, "concat", "with", "toSpliced"];

function wrap(native: Method, name: string): object {
  const read = wrapRead(native, name);
  if (!KEEPS.includes(name)) return wrapChange(native, name) ?? read;
  return function (this: unknown[], ...args: unknown[]) {
    // `concat` would read a guarded argument through its Proxy.
    const given = name === "concat" ? args.map((arg) => (Array.isArray(arg) ? sourceFor(arg) : arg)) : args;
    const type = typeOf(this);
    // Not if a rule or a constructor could add items, nor for items that came through another library's Proxy.
    const isSelection = SELECTS.includes(name) && type.bare && !type.rewrites && sourceFor(this) !== this;
    return keep(type, this, read.apply(this, given), name, isSelection ? SAME_PARTS : this);
  };
}

function make(value: unknown[], type: Type<unknown[]>, extra: Extra): object {
  // A copy, because a rule may still hold the value.
  const storage = value.slice();
  if (!type.guarded) return attach(Object.setPrototypeOf(storage, type.class.prototype), type, extra);
  const guard = new ArrayGuard(storage, type, extra);
  // console.log looks past a Proxy, at its target, which knows nothing of the class.
  define(storage, INSPECT, inspect.bind(guard.self));
  guard.trial = storage;
  guard.objects = value.some(isObject);
  return guard.self;
}

export function arrayBase(): Base<unknown[]> {
  return {
    // ArrayConstructor's overloads do not fit a Class.
    native: Array as unknown as Class,
    options: ["items", "frozen"],
    keeps: KEEPS,
    methods: wrapMethods(Array.prototype, wrap),
    statics: "factories",
    is: Array.isArray,
    accept: (input) => itemsOf(input, "an array"),
    jsonSchema: (_type, describe) => ({ type: "array", items: describe((level) => level.items) }),
    make,
    plain: (self: unknown[]) => Array.prototype.slice.call(sourceFor(self)),
    mapParts: (value, type, visit) => value.map((item, at) => visit(item, type.items, at)),
    write(guard, value) {
      const { storage } = guard;
      spliceIn(storage, 0, storage.length, value);
      if (guard instanceof ArrayGuard) guard.objects = value.some(isObject);
    },
  };
}
