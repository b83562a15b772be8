// Finds the parts of a value, each with its type.
import { slotOf } from "./types.js";
import { entriesOf, hasParts, partsOf } from "./values.js";

/** The value and all its parts at any depth. Each has the place that holds it as `parent`, and its `key` there. */
export function placesIn(type, value) {
  const places = [{ type, value }];
  for (const parent of places) {
    if (!parent.type.base || !hasParts(parent.value)) continue;
    for (const [key, part] of entriesOf(parent.value)) {
      const slot = slotOf(parent.type, key);
      if (slot) places.push({ type: slot, value: part, parent, key });
    }
  }
  return places;
}

export function partAt(container, key) {
  if (container instanceof Set) return partsOf(container)[key];
  return container instanceof Map ? container.get(key) : container[key];
}

/** What is at the same place in a copy of the topmost value. */
export const follow = (copy, { parent, key }) => (parent ? partAt(follow(copy, parent), key) : copy);

export const showPath = ({ parent, key }) => (parent ? `${showPath(parent)}.${key}` : "");
