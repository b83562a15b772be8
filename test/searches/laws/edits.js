// The edits that a step can make. Each runs as it is on a draft and on a labelled copy, and most on an instance too.
import { doubled } from "./labels.js";
import { partAt } from "./places.js";
import { entriesOf } from "./values.js";

function put(container, key, part) {
  if (container instanceof Map) container.set(key, part);
  else if (container instanceof Set) container.add(part);
  else container[key] = part;
}

function insert(container, key, part) {
  if (!Array.isArray(container)) put(container, key, part);
  else if (key === "a") container.unshift(part);
  else container.push(part);
}

function takeOut(container, key) {
  const part = partAt(container, key);
  if (Array.isArray(container)) container.splice(key, 1);
  else if (container instanceof Set) container.delete(part);
  else if (container instanceof Map) container.delete(key);
  else delete container[key];
  return part;
}

/** Each takes the container to edit, and then the edit: `key`, a new `part`, or an `other` container and `otherKey`. */
export const EDITS = {
  assign: (container, { key, part }) => put(container, key, part),
  insert: (container, { key, part }) => insert(container, key, part),
  remove: (container, { key }) => takeOut(container, key),
  reverse: (list) => list.reverse(),
  dropFirst: (container, { key }) => put(container, key, partAt(container, key).slice(1)),
  move: (container, { key, other, otherKey }) => insert(other, otherKey, takeOut(container, key)),
  copy: (container, { key, other, otherKey }) => put(other, otherKey, partAt(container, key)),
  swap(container, { key, other, otherKey }) {
    const [part, otherPart] = [partAt(container, key), partAt(other, otherKey)];
    put(container, key, otherPart);
    put(other, otherKey, part);
  },
  spread: (container, { key, field, part }) => put(container, key, { ...partAt(container, key), [field]: part }),
  double: (container, { key }) => put(container, key, doubled(partAt(container, key))),
  doubleAll(container) {
    for (const [key, part] of entriesOf(container)) put(container, key, doubled(part));
  },
};
