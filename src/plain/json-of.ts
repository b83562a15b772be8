// `jsonOf`: the JSON form of a value, as data instead of text.

import { isTypedArray } from "../data/kinds.js";
import { builtInForm, writeIfHookIsMissed } from "../data/write-data.js";
import { isBoxType, isContainerType } from "../kernel/base-kinds.js";
import { encodeBigInt } from "../kernel/bigint-text.js";
import type { ContainerType } from "../kernel/contract.js";
import { hooks } from "../kernel/dispatch.js";
import { isGuardless } from "../kernel/guardless.js";
import { findType } from "../kernel/identity.js";
import { writtenForm } from "../kernel/instance-members.js";
import { asBag, type Bag, isObject, isOwnKey, put } from "../kernel/properties.js";
import { allWriteThemselves } from "../parts/writing.js";
import type { JsonOf } from "../types/index.js";

function encode(this: Bag, key: string, value: unknown): unknown {
  // `value` has been through `toJSON` already, which a Node Buffer has.
  const original = this[key];
  if (findType(original) && original === value) return writeIfHookIsMissed(asBag(original), "toJSON");
  return builtInForm(isTypedArray(original) && !findType(original) ? original : value, "toJSON");
}

function throughText(value: unknown, key: string): unknown {
  // Inside an object, so that a user's `toJSON` gets its key.
  const [json] = Object.values(JSON.parse(JSON.stringify({ [key]: value }, encode)));
  return json;
}

/** The JSON form of a model whose class leaves `toJSON` alone, and whose parts write themselves. Else undefined. */
function jsonOfModel(model: Bag, type: ContainerType): unknown {
  if (!isGuardless(model) || type.options.unknownKeys === "keep" || !allWriteThemselves(type)) return undefined;
  if (Array.isArray(model)) {
    const items: unknown[] = [];
    for (let at = 0; at < model.length; at++) items.push(jsonOfPart(model[at], at) ?? null);
    return items;
  }
  const outerNames = type.parts.aliases?.outerNames;
  const assigns = !outerNames && type.recordLayout?.assigns;
  const fields: Bag = {};
  for (const key in model) {
    if (!isOwnKey(model, key)) continue;
    const name = outerNames?.get(key) ?? key;
    const json = jsonOfPart(model[key], name);
    if (json === undefined) continue;
    if (assigns) fields[name] = json;
    else put(fields, name, json);
  }
  return fields;
}

/** `key` is the part's place in its container. */
function jsonOfPart(part: unknown, key: string | number): unknown {
  if (typeof part === "string" || typeof part === "boolean" || part == null) return part;
  // The sum turns -0 into 0, as JSON does.
  if (typeof part === "number") return Number.isFinite(part) ? part + 0 : null;
  const type = findType(part);
  FAST_PATH: if (type && asBag(part).toJSON === type.root.toJSON && !hooks.size) {
    const instance = asBag(part);
    if (isBoxType(type) && !type.base.encode) return jsonOfPart(type.base.plain(instance), key);
    if (type.base.kind === "leaf") return jsonOfPart(writtenForm(type, type.base.plain(instance), "toJSON"), key);
    const json = isContainerType(type) && jsonOfModel(instance, type);
    if (json) return json;
  }
  return throughText(part, `${key}`);
}

/** `jsonOf`, without its static type. */
export function toJsonData(value: unknown): unknown {
  return isObject(value) ? jsonOfPart(value, "") : encodeBigInt(value);
}

/**
 * The JSON form at every depth, as plain data.
 *
 * @example
 * jsonOf(order); // { id: "9007199254740993", placed: "2025-03-04T10:30:00.000Z", lines: [{ qty: 1 }] }
 */
export function jsonOf<T>(value: T): JsonOf<T> {
  // `JsonOf` is the static mirror of `toJsonData`.
  return toJsonData(value) as never;
}
