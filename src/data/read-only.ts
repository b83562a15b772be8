// Makes one level of plain data refuse every change. `Object.freeze` alone does that for arrays and objects only.
import { define, propertiesOf } from "../kernel/properties.js";
import { type DataKind, isUrl } from "./kinds.js";

const SET_CHANGES = ["add", "delete", "clear"];
const MAP_CHANGES = ["set", "delete", "clear", "getOrInsert", "getOrInsertComputed"];
export const PARAM_CHANGES = ["append", "delete", "set", "sort"] as const;
export const BYTE_CHANGES: readonly string[] = [
  ...["set", "fill", "sort", "reverse", "copyWithin"],
  ...["setFromBase64", "setFromHex"],
];

function refuseChange(): never {
  throw new TypeError("plain data inside a deep type cannot change; replace it, or edit it in a transaction");
}

function block(target: object, names: readonly string[]): void {
  for (const name of names) if (name in target) define(target, name, refuseChange);
}

export function makeReadOnly(value: object, kind: DataKind): void {
  const prototype: object = Object.getPrototypeOf(value);
  if (kind === "set") block(value, SET_CHANGES);
  if (kind === "map") block(value, MAP_CHANGES);
  if (kind === "date") {
    const setters = Object.getOwnPropertyNames(prototype).filter((name) => name.startsWith("set"));
    block(value, setters);
  }
  // These two cannot be frozen: a typed array by the language, and a URL where it keeps its state in properties.
  if (kind === "bytes") block(value, BYTE_CHANGES);
  else if (isUrl(value)) {
    block(value.searchParams, PARAM_CHANGES);
    for (const [key, { get, set }] of propertiesOf(prototype)) {
      if (set) Object.defineProperty(value, key, { get, set: refuseChange });
    }
  } else Object.freeze(value);
}
