// Reads stored values and input alike, without the library's help.
import { entriesOf, hasParts, isObject, primitiveOf } from "../laws/values.js";

function showWith(nameOf, value) {
  const data = value instanceof URL ? value.href : primitiveOf(value);
  const name = isObject(value) ? nameOf(value) : "";
  if (!isObject(data)) {
    const text = typeof data === "string" ? `"${data}"` : `${data}${typeof data === "bigint" ? "n" : ""}`;
    return name ? `${name}(${text})` : text;
  }
  const entries = entriesOf(data).map(([key, part]) => [key, showWith(nameOf, part)]);
  const parts = entries.map(([, part]) => part);
  if (Array.isArray(data) || ArrayBuffer.isView(data)) return `${name}[${parts}]`;
  if (data instanceof Set) return `${name}<${parts.sort()}>`;
  return `${name}{${entries.map(([key, part]) => `${showWith(nameOf, key).replaceAll('"', "")}:${part}`).sort()}}`;
}

function classNameOf(value) {
  const name = Object.getPrototypeOf(value)?.constructor.name ?? "Object";
  return name === "Object" || name === "Array" ? "" : name;
}

/** Text that is the same for two values if they are equal and have the same classes throughout. */
export const show = (value) => showWith(classNameOf, value);

/** The same without the classes, so that it is one text for an instance and for its plain data. */
export const showData = (value) => showWith(() => "", value);

/** A small number that depends on all the data at any depth. */
export function hashOf(value) {
  const text = showData(value);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash + text.charCodeAt(at), 0x9e3779b1);
  return hash >>> 20;
}

/** Whether a set or a map in the value has equal plain objects for keys. docs/schemas.md: those may read back as one. */
export function hasEqualKeys(value) {
  const isKeyed = (object) => object instanceof Set || object instanceof Map;
  return [...objectsIn([value])].filter(isKeyed).some((all) => new Set([...all.keys()].map(show)).size < all.size);
}

/** Every object in these values, at any depth. */
export function objectsIn(values) {
  const objects = new Set(values.filter(isObject));
  for (const object of objects) {
    if (hasParts(object)) for (const part of entriesOf(object).flat()) if (isObject(part)) objects.add(part);
  }
  return objects;
}
