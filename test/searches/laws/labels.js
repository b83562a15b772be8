// A labelled copy is a plain copy of a value in which each member of a union still has its class. Given the same edits
// as a draft, it says which classes the result must have, and where.
import { placesIn } from "./places.js";
import { classNameOf, entriesOf, hasParts, primitiveOf } from "./values.js";

/** The class of each copy of an instance. A new object, such as a spread, has none: it is input for its rule. */
const classNames = new WeakMap();

function labelled(copy, className) {
  if (className) classNames.set(copy, className);
  return copy;
}

export function labelledCopy(value) {
  const data = primitiveOf(value);
  if (!hasParts(value)) return classNameOf(value) ? labelled(Object(data), classNameOf(value)) : data;
  const entries = entriesOf(value).map(([key, part]) => [key, labelledCopy(part)]);
  if (value instanceof Map) return new Map(entries);
  const parts = entries.map(([, part]) => part);
  // A set of boxes, since equal primitives would become one member.
  if (value instanceof Set) return new Set(parts.map(Object));
  return Array.isArray(value) ? parts : labelled(Object.fromEntries(entries), classNameOf(value));
}

/** Twice an amount. In a labelled copy it keeps its currency. */
export const doubled = (amount) =>
  classNames.has(amount) ? labelled(Object(amount * 2), classNames.get(amount)) : amount * 2;

/** The path to a place, with a star for each position that its container is free to choose. */
function pathOf({ parent, key }) {
  if (!parent) return "";
  return `${pathOf(parent)}.${parent.type.base === "set" ? "(set)" : parent.type.normalizer === "sorted" ? "*" : key}`;
}

function labelsIn(type, value, nameOf) {
  return placesIn(type, value).flatMap((place) => {
    const name = /money|person/.test(place.type.name) && nameOf(place.value);
    if (!name) return [];
    const content =
      place.type.name === "money" ? place.value : [place.value.name, name === "Admin" ? place.value.level : ""];
    return [`${name}(${`${content}`.toLowerCase()}) at ${pathOf(place)}`];
  });
}

/** A member of a union that `copy` has and `result` lacks, if there is one. */
export function findLostLabel(type, copy, result) {
  const found = labelsIn(type, result, classNameOf);
  return labelsIn(type, copy, (part) => classNames.get(part)).find((label) => {
    const at = found.indexOf(label);
    // One member of a set stands for all that are equal to it.
    if (at >= 0 && !label.includes("(set)")) found.splice(at, 1);
    return at < 0;
  });
}
