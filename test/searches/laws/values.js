// Reads instances, drafts and plain input alike, without the library's help.
import Decimal from "decimal.js";

export const isObject = (value) => typeof value === "object" && value !== null;

/** The primitive that a value without parts stands for, and otherwise the value itself. */
export function primitiveOf(value) {
  if (!isObject(value)) return value;
  if (value instanceof Date) return value.getTime();
  if (value instanceof Decimal) return value.toNumber();
  return value instanceof String || value instanceof Number || value instanceof BigInt ? value.valueOf() : value;
}

export const hasParts = (value) => isObject(primitiveOf(value));

/** The keys and parts of a container. A set's keys are positions. */
export function entriesOf(value) {
  if (value instanceof Map) return [...value];
  if (Array.isArray(value) || value instanceof Set) return [...value].map((part, at) => [at, part]);
  return Object.entries(value).filter(([, part]) => part !== undefined);
}

export const partsOf = (value) => entriesOf(value).map(([, part]) => part);

/** A small number that depends on every part at any depth, and on the case of letters, but not on order or class. */
export function weight(value) {
  const data = primitiveOf(value);
  if (typeof data === "string") return [...data].reduce((sum, char) => sum + char.charCodeAt(0), 0);
  if (!isObject(data)) return Number(data);
  const sum = partsOf(data).reduce((total, part) => total + weight(part) + 3, 7);
  return Math.imul(sum, 0x9e3779b1) >>> 24;
}

/** The name of a newtype instance's class, and "" for any other value. */
export const classNameOf = (value) => (isObject(value) && value.toPostgres ? value.constructor.name : "");

/** Text that is the same for two values if they are equal and have the same classes throughout. */
export function show(value, nameOf = classNameOf) {
  const data = primitiveOf(value);
  const name = nameOf(value);
  if (!isObject(data)) {
    const text = typeof data === "string" ? `"${data}"` : `${data}${typeof data === "bigint" ? "n" : ""}`;
    return isObject(value) ? `${name || value.constructor.name}(${text})` : text;
  }
  if (Array.isArray(data)) return `${name}[${partsOf(data).map((part) => show(part, nameOf))}]`;
  const prefix = (key) => (data instanceof Set ? "" : `${key}:`);
  const entries = entriesOf(data).map(([key, part]) => prefix(key) + show(part, nameOf));
  return `${name}{${entries.sort()}}`;
}
