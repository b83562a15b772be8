import { bytesOrEncoded, encodeTypedArray, fromBase64, NOT_FINITE } from "../data/json-forms.js";
import { isTypedArray } from "../data/kinds.js";
import { BYTE_CHANGES } from "../data/read-only.js";
import { DECIMAL, decodeBigInt } from "../kernel/bigint-text.js";
import type { Class, LeafBase, LeafGuard, SchemaRequest, Type } from "../kernel/contract.js";
import { keepType } from "../kernel/derive.js";
import { findType, requireGuard } from "../kernel/identity.js";
import { isFrozen } from "../kernel/lock.js";
import { type Method, wrapMethods } from "../kernel/properties.js";
import { isFull, nest, Refusal, refuse } from "../kernel/refusal.js";
import { convertListFactories } from "../models/factories.js";
import { refuseIfSparse } from "../parts/measure.js";
import type { JsonSchema } from "../types/json-schema.js";
import { editLeaf, finishLeaf, leafBase } from "../values/leaf.js";
import { isBusy } from "./busy.js";
import { needsNoUndo } from "./change.js";
import { changeableKeeper } from "./keeper.js";

const KEEPS = ["slice", "subarray", "filter", "map", "with", "toSorted", "toReversed"];

function wrap(native: Method, name: string): object | undefined {
  if (BYTE_CHANGES.includes(name)) {
    return function (this: object, ...args: unknown[]) {
      const guard = requireGuard<LeafGuard>(this, name);
      // With no rule above or in it, the instance behaves as its base does.
      if (needsNoUndo(guard) && !isFrozen(guard) && !isBusy(guard)) return native.apply(this, args);
      const result = editLeaf(guard, name, (draft) => native.apply(draft, args));
      return isTypedArray(result) ? this : result;
    };
  }
  if (!KEEPS.includes(name)) return undefined;
  return function (this: object, ...args: unknown[]) {
    // A view would share our memory, even where the method is excluded.
    const result = (name === "subarray" ? Uint8Array.prototype.slice : native).apply(this, args as []);
    return keepType(findType(this), this, result, name);
  };
}

/** The answers of `decodesHex`. */
const hexDecoders = new WeakMap<Type, boolean>();

/** Whether the type's `decode` reads hexadecimal. Most such readers make something of any text, without an error. */
function decodesHex(type: Type<Uint8Array>): boolean {
  const readsAsHex = (text: string): boolean => {
    try {
      return `${Array.from(Object(type.options.decode?.(text)))}` === "1,254";
    } catch {
      return false;
    }
  };
  const answer = hexDecoders.get(type) ?? ["01fe", "0x01fe"].some(readsAsHex);
  hexDecoders.set(type, answer);
  return answer;
}

/** Base64 as `toJSON` writes it, which is not also hexadecimal. */
function isOnlyBase64(input: unknown): boolean {
  return (
    typeof input === "string" &&
    input.length % 4 === 0 &&
    !/[^\w+/=]|_/.test(input) &&
    /[^\da-f]/i.test(input.replace(/^0x/i, ""))
  );
}

/** Every typed array is typed as a Uint8Array here; they differ in their elements only. */
export function typedArrayBase(native: Uint8ArrayConstructor): LeafBase<Uint8Array> {
  const isBig = native.name.startsWith("Big");
  const isFloat = native.name.startsWith("Float");
  const isBytes = native.name === "Uint8Array";
  // By tag, which holds in every realm.
  const is = (input: unknown): input is Uint8Array => isTypedArray(input) && input[Symbol.toStringTag] === native.name;

  /** Refuses what the array would coerce or wrap round. A float may round, but not overflow. */
  const convert = (input: ArrayLike<unknown>): Uint8Array | Refusal => {
    const value = new native(input.length);
    let refusal: Refusal | undefined;
    for (let at = 0; at < value.length && !isFull(refusal); at++) {
      const item = input[at];
      if (typeof item === (isBig ? "bigint" : "number")) {
        Reflect.set(value, at, item);
        if (isFloat ? Number.isFinite(value[at]) === Number.isFinite(item) : value[at] === item) continue;
      }
      const code = typeof item === (isBig ? "bigint" : "number") ? "range" : "type";
      refusal = nest(
        refusal,
        item instanceof Refusal
          ? item
          : refuse(code, `must fit an element of a ${native.name}`, isBig ? "bigint" : "number"),
        at,
      );
    }
    return refusal ?? value;
  };

  const decode = (json: unknown): unknown => {
    if (isBytes) return typeof json === "string" ? fromBase64(json) : json;
    if (!Array.isArray(json) || !(isBig || isFloat)) return json;
    return (
      refuseIfSparse(json) ??
      json.map(isBig ? decodeBigInt : (item) => (NOT_FINITE.includes(item) ? Number(item) : item))
    );
  };

  const jsonSchema = (_type: Type<Uint8Array>, { target }: SchemaRequest): JsonSchema => {
    if (isBytes)
      return { type: "string", ...(target === "openapi-3.0" ? { format: "byte" } : { contentEncoding: "base64" }) };
    if (isBig) return { type: "array", items: { type: "string", pattern: DECIMAL.source } };
    if (isFloat) return { type: "array", items: { anyOf: [{ type: "number" }, { type: "string", enum: NOT_FINITE }] } };
    const bits = native.BYTES_PER_ELEMENT * 8;
    const minimum = native.name.startsWith("Int") ? -(2 ** (bits - 1)) : 0;
    return { type: "array", items: { type: "integer", minimum, maximum: minimum + 2 ** bits - 1 } };
  };

  return {
    ...leafBase(changeableKeeper),
    // The constructor's overloads do not fit a Class.
    native: native as unknown as Class,
    keeps: KEEPS,
    methods: wrapMethods(native.prototype, wrap),
    setUpRoot: convertListFactories,
    is,
    accept(input) {
      if (is(input)) return new native(input);
      if (Array.isArray(input)) return refuseIfSparse(input) ?? convert(input);
      return isTypedArray(input) ? convert(input) : refuse("type", "must be a typed array or an array", "array");
    },
    make: (value, type, extra, context) =>
      finishLeaf(Reflect.construct(native, [value], type.class), type, extra, context),
    // `self` is a typed array.
    plain: (self) => new native(self as Uint8Array),
    decode,
    isOwnForm: (input, type) => isBytes && isOnlyBase64(input) && decodesHex(type),
    encode: encodeTypedArray,
    toBSON: bytesOrEncoded,
    toPostgres: bytesOrEncoded,
    jsonSchema,
    write({ storage }, value) {
      native.prototype.set.call(storage, value);
    },
  };
}
