// Makes an instance from unknown input.

import type { ParseResult } from "../types/issue.js";
import { hasParts } from "./base-kinds.js";
import { build, checkAndInstantiate, instantiate } from "./build.js";
import type { InputContext, Reader, Type } from "./contract.js";
import { NO_EXTRA, plainOf } from "./identity.js";
import { wholeValueOf } from "./kept-keys.js";
import { asBag, isObject } from "./properties.js";
import { caught, orThrow, Refusal } from "./refusal.js";
import { synchronous } from "./verdict.js";

/** An instance for unknown input, or a refusal. Only a bad definition throws. */
export function attempt(type: Type, input: unknown, context?: InputContext): object | Refusal {
  try {
    if (isInstance(type, input)) return input;
    let value = toBaseValue(type, input);
    // A user's constructor is typed to get what `new` takes, so it must not meet anything else.
    if (!type.hasNoConstructor && !(value instanceof Refusal)) value = type.base.accept(value, type, NO_EXTRA);
    return value instanceof Refusal ? value : build(type, value, NO_EXTRA, undefined, context);
  } catch (error) {
    return caught(error);
  }
}

export function toResult<T>(value: T | Refusal): ParseResult<T> {
  return value instanceof Refusal ? { success: false, issues: value.issues } : { success: true, value };
}

/** What `parse` runs for a type: `attempt`, or the way of a base that has parts. */
export function readerOf(type: Type): Reader {
  const { base } = type;
  return hasParts(base) ? base.reader(type) : (input, context) => attempt(type, input, context);
}

// `attempt`, `parse` and `safeParse` for a type that `isSimpleBox` has passed. They need no `try`, inside which V8
// would not inline the constructors.

export function attemptBox(type: Type, input: unknown): object | Refusal {
  if (!type.base.is(input)) return attempt(type, input);
  const value = type.check(input, type, NO_EXTRA);
  return value instanceof Refusal ? value : instantiate(type, value);
}

export function parseBox(type: Type, input: unknown): object {
  return type.base.is(input) ? checkAndInstantiate(type, input, "parse") : orThrow(attempt(type, input), type, "parse");
}

export function safeParseBox(type: Type, input: unknown): ParseResult<object> {
  if (!type.base.is(input)) return toResult(attempt(type, input));
  const value = type.check(input, type, NO_EXTRA);
  return value instanceof Refusal
    ? { success: false, issues: value.issues }
    : { success: true, value: instantiate(type, value) };
}

/** False also for a broken instance, and for a look-alike that a cloning library made from the prototype. */
export function isInstance(type: Type, input: unknown): input is object {
  if (!isObject(input) || !Object.prototype.isPrototypeOf.call(type.class.prototype, input)) return false;
  return type.base.kind === "box" || type.base.isUsable(input);
}

/** What `new` would take for an input of `parse`, or a refusal. */
export function toBaseValue(type: Type, input: unknown): unknown {
  const value = wholeValueOf(input);
  return type.base.is(value) ? value : decode(type, value);
}

function decode(type: Type, input: unknown): unknown {
  const { base, options } = type;
  // `structuredClone` turns a box into a bare String, Number or BigInt object.
  if (base.kind === "box" && Object.prototype.toString.call(input) === `[object ${base.native.name}]`)
    return base.plain(asBag(input));
  if (options.jsonForm) return options.jsonForm.read(input, type.name);
  const fromJson = (json: unknown): unknown => (base.decode ? base.decode(json, type) : json);
  if (!options.decode || (base.kind === "leaf" && base.isOwnForm?.(input, type))) return fromJson(input);
  try {
    return fromJson(plainOf(synchronous(options.decode(input), type.name, "decode")));
  } catch (error) {
    const refusal = caught(error);
    // The JSON form has to parse, even where `decode` was written with another form in mind.
    const json = fromJson(input);
    return json instanceof Refusal || base.accept(json, type, NO_EXTRA) instanceof Refusal ? refusal : json;
  }
}
