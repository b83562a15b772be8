import { attach, rewrite } from "../change/change.js";
import { DECIMAL, decodeBigInt } from "../core/bigint-text.js";
import type { Base, Class, Guard, Method } from "../core/contract.js";
import { keep } from "../core/derive.js";
import { guardOf, typeOf } from "../core/identity.js";
import { wrapMethods } from "../core/properties.js";
import { MAX_ISSUES, nest, orThrow, Refusal, refuse } from "../core/refusal.js";
import { isTypedArray } from "../data/kinds.js";

const KEEPS = ["slice", "subarray", "filter", "map", "with", "toSorted", "toReversed"];
const CHANGES = /^(set|fill|sort|reverse|copyWithin)/;
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

function toBase64(bytes: Uint8Array): string {
  let binary = "";
  // In pieces, because spreading many bytes into a call overflows the stack.
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}

function fromBase64(json: unknown): unknown {
  if (typeof json !== "string") return json;
  const whole = json.endsWith("=") ? json.length % 4 === 0 : json.length % 4 !== 1;
  return whole && BASE64.test(json)
    ? Uint8Array.from(atob(json), (char) => char.charCodeAt(0))
    : refuse("must be base64");
}

function wrap(native: Method, name: string): object | undefined {
  if (CHANGES.test(name)) {
    return function (this: object, ...args: unknown[]) {
      const guard = guardOf<Guard>(this);
      if (!guard.type.guarded) return native.apply(this, args);
      const result = rewrite(guard, name, (draft) => native.apply(draft, args));
      return isTypedArray(result) ? this : result;
    };
  }
  if (!KEEPS.includes(name)) return undefined;
  return function (this: object, ...args: unknown[]) {
    // A view would share our memory, even where the method is excluded.
    const result = (name === "subarray" ? Uint8Array.prototype.slice : native).apply(this, args as []);
    return keep(typeOf(this), this, result, name);
  };
}

/** Every typed array is typed as a Uint8Array here; they differ in their elements only. */
export function typedArrayBase(native: Uint8ArrayConstructor): Base<Uint8Array> {
  const isBig = native.name.startsWith("Big");
  const isFloat = native.name.startsWith("Float");
  const isBytes = native === Uint8Array;
  const bits = native.BYTES_PER_ELEMENT * 8;
  const minimum = native.name.startsWith("Int") ? -(2 ** (bits - 1)) : 0;

  /** Refuses what the array would coerce or wrap round. A float may round, but not overflow. */
  const convert = (input: ArrayLike<unknown>): Uint8Array | Refusal => {
    const value = new native(input.length);
    let refusal: Refusal | undefined;
    for (let at = 0; at < value.length && refusal?.issues.length !== MAX_ISSUES; at++) {
      const item = input[at];
      if (typeof item === (isBig ? "bigint" : "number")) {
        Reflect.set(value, at, item);
        if (isFloat ? Number.isFinite(value[at]) === Number.isFinite(item) : value[at] === item) continue;
      }
      refusal = nest(refusal, item instanceof Refusal ? item : refuse(`must fit an element of a ${native.name}`), at);
    }
    return refusal ?? value;
  };

  return {
    // The constructor's overloads do not fit a Class.
    native: native as unknown as Class,
    options: ["frozen"],
    keeps: KEEPS,
    methods: wrapMethods(native.prototype, wrap),
    statics: "factories",
    is: (input) => input instanceof native,
    accept(input) {
      if (input instanceof native) return new native(input);
      return Array.isArray(input) || isTypedArray(input) ? convert(input) : refuse("must be a typed array or an array");
    },
    decode: isBytes ? fromBase64 : (json) => (isBig && Array.isArray(json) ? json.map(decodeBigInt) : json),
    encode: isBytes ? toBase64 : (value) => Array.from(value, (item) => (isBig ? `${item}` : item)),
    jsonSchema(_type, _describe, target) {
      const encoding = target === "openapi-3.0" ? { format: "byte" } : { contentEncoding: "base64" };
      if (isBytes) return { type: "string", ...encoding };
      const integer = { type: "integer", minimum, maximum: minimum + 2 ** bits - 1 };
      const items = isBig ? { type: "string", pattern: DECIMAL.source } : isFloat ? { type: "number" } : integer;
      return { type: "array", items };
    },
    make: (value, type, extra) => attach(Reflect.construct(native, [value], type.class), type, extra),
    // `self` is a typed array.
    plain: (self) => new native(self as Uint8Array),
    write({ type, storage }, value) {
      if (value.length !== storage.length) orThrow(refuse("cannot change its length in place"), type, "set");
      native.prototype.set.call(storage, value);
    },
  };
}
