// Writes plain data that no type describes, such as the output of another library's schema. Left to themselves,
// `JSON.stringify` and `bson` write a Set as `{}`, and the first throws on a bigint.

import { bigIntForBson, encodeBigInt } from "../kernel/bigint-text.js";
import type { WriteHook } from "../kernel/contract.js";
import { findType, typeOf } from "../kernel/identity.js";
import { asBag, type Bag, isObject, isPlainObject, put } from "../kernel/properties.js";
import { shallowCopy } from "./copy.js";
import { bytesOrEncoded, encodeTypedArray } from "./json-forms.js";
import { isMap, isSet, isTypedArray, isUrl } from "./kinds.js";

/** For a value that a hook's library cannot write, the form that its newtype has, one level deep. Else `value`. */
export function builtInForm(value: unknown, hook: WriteHook): unknown {
  if (!isObject(value)) return (hook === "toBSON" ? bigIntForBson : encodeBigInt)(value);
  if (findType(value)) return value;
  if (isTypedArray(value)) return (hook === "toJSON" ? encodeTypedArray : bytesOrEncoded)(value);
  if (isUrl(value)) return hook === "toJSON" ? value : value.href;
  // `bson` writes a Map whose keys are text.
  if (isMap(value) && hook === "toBSON" && [...value.keys()].every((key) => typeof key === "string"))
    return Object.fromEntries(value);
  return isSet(value) || isMap(value) ? [...value] : value;
}

/**
 * What to hand to a hook's library for `item`. It is `item` itself unless something in it needs another form. `open`
 * has the objects around `item`, so that a cycle is left for that library to report.
 */
export function writeData(item: unknown, hook: WriteHook, open = new Set<unknown>()): unknown {
  if (findType(item)) return writeIfHookIsMissed(asBag(item), hook);
  const value = builtInForm(item, hook);
  const isArray = Array.isArray(value);
  if (!(isArray || isPlainObject(value)) || typeof asBag(value)[hook] === "function" || open.has(item)) return value;
  // node-postgres sends an object as JSON text.
  const innerHook = hook === "toPostgres" && !isArray ? "toJSON" : hook;
  open.add(item);
  let copy: Bag | undefined;
  for (const key of Object.keys(value)) {
    const part = asBag(value)[key];
    const written = writeData(part, innerHook, open);
    // MongoDB's driver would write `undefined` as `null`.
    const isLeftOut = part === undefined && hook === "toBSON" && !isArray;
    if (Object.is(written, part) && !isLeftOut) continue;
    copy ??= asBag(shallowCopy(value, isArray ? "array" : "object"));
    if (isLeftOut) delete copy[key];
    else put(copy, key, written);
  }
  open.delete(item);
  return copy ?? value;
}

/**
 * An instance stays as it is, for the library to call its hook. But the library would miss the hook of a dictionary
 * that has a key of that name, and node-postgres that of an array, so those are called here.
 */
export function writeIfHookIsMissed(instance: Bag, hook: WriteHook): unknown {
  const isMissed = typeof instance[hook] !== "function" || (hook === "toPostgres" && Array.isArray(instance));
  return isMissed ? Reflect.apply(Object(typeOf(instance).class.prototype[hook]), instance, []) : instance;
}
