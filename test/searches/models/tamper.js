// Changes an object in each way that an ordinary program could. No change undoes another.
import { primitiveOf } from "../laws/values.js";

/** A value of the same kind, so that the rule of a changeable instance is likely to accept it. */
function another(value) {
  const data = primitiveOf(value);
  if (typeof data === "string") return `${data}x`;
  if (typeof data === "boolean") return !data;
  if (typeof data === "bigint") return data + 1n;
  return typeof data === "number" ? data + 1 : undefined;
}

function changesTo(object, isCallersOwn) {
  if (object instanceof Date) return [() => object.setTime(+object + 1)];
  if (object instanceof URL) return [() => (object.pathname += "x"), () => object.searchParams.append("x", "1")];
  if (object instanceof Set) return [object.size ? () => object.clear() : () => object.add(1)];
  if (object instanceof Map) return [object.size ? () => object.clear() : () => object.set("x", 1)];
  // docs/limits.md: a typed array inside a model can still be written by index.
  if (ArrayBuffer.isView(object)) return [() => object.fill(99), () => isCallersOwn && object[0]++];
  // docs/limits.md: so can an instance of an ordinary class be changed. A box has nothing to change.
  if (primitiveOf(object) !== object) return [];
  const assignments = Object.keys(object).map((key) => () => (object[key] = another(object[key])));
  if (Array.isArray(object)) return [...assignments, object.length ? () => object.pop() : () => object.push(1)];
  return [...assignments, () => delete object[Object.keys(object)[0]], () => (object.added = 1)];
}

export function tamperWith(object, isCallersOwn) {
  const { stackTraceLimit } = Error;
  // Most changes are refused, and the stacks of those errors would take most of the search's time.
  Error.stackTraceLimit = 0;
  for (const change of changesTo(object, isCallersOwn)) {
    try {
      change();
    } catch {
      // Only the effect on the models counts.
    }
  }
  Error.stackTraceLimit = stackTraceLimit;
}
