import * as fc from "fast-check";
import { boundsToReach, type Constraints, lengthsOf } from "./constraints.js";
import { anyOf, type Source, weighted } from "./recipe.js";

type Generate = (lengths: { minLength: number; maxLength: number; size?: "max" }) => fc.Arbitrary<unknown>;

const LARGEST_FLOAT16 = 65_504;

const GENERATORS: Readonly<Record<string, Generate>> = {
  Int8Array: fc.int8Array,
  Uint8Array: fc.uint8Array,
  Uint8ClampedArray: fc.uint8ClampedArray,
  Int16Array: fc.int16Array,
  Uint16Array: fc.uint16Array,
  Int32Array: fc.int32Array,
  Uint32Array: fc.uint32Array,
  // `parse` rounds the elements of another typed array.
  Float16Array: (lengths) => fc.float32Array({ ...lengths, min: -LARGEST_FLOAT16, max: LARGEST_FLOAT16 }),
  Float32Array: fc.float32Array,
  Float64Array: fc.float64Array,
  BigInt64Array: fc.bigInt64Array,
  BigUint64Array: fc.bigUint64Array,
};

/** How far a long array goes beyond its least length: far enough for a key whose length only `validate` knows. */
const LONG = 64;

/** Typed arrays of the class with this name. */
export function typedArrays(name: string, all: Constraints): Source<unknown> {
  const generate = GENERATORS[name];
  const items = lengthsOf(all, "Items");
  // Bytes are written in base64, where four characters hold one to three of them.
  const text = lengthsOf(all, "Length");
  const minLength = Math.max(items.min, Math.ceil(text.min / 4) * 3 - 2);
  const max = Math.min(items.max, Math.floor(text.max / 4) * 3);
  if (!generate || minLength > max) return undefined;
  const maxLength = Math.min(max, minLength + LONG);
  const bounds = boundsToReach({ min: minLength, max });
  return weighted(
    [3, generate({ minLength, maxLength })],
    [3, generate({ minLength, maxLength, size: "max" })],
    [1, anyOf(bounds.map((length) => generate({ minLength: length, maxLength: length })))],
  );
}
