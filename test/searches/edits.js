// The changes that a step can make. Each runs as it is on an instance, on a transaction's draft and on the model's data.
import { byScore } from "./rules.js";
import { score } from "./values.js";

const SPECIAL = {
  assign: (target, key, value) => {
    target[key] = value;
  },
  remove: (target, key) => delete target[key],
  sortByScore: (list) => list.sort(byScore),
  deleteAt: (set, at) => set.delete([...set][at]),
  setParam: (url, name, value) => url.searchParams.set(name, value),
  deleteParam: (url, name) => url.searchParams.delete(name),
};

/** An edit is the name of a method, or of one of the functions above, and then its arguments. */
export function applyEdit(target, [name, ...args]) {
  if (Object.hasOwn(SPECIAL, name)) SPECIAL[name](target, ...args);
  else target[name](...args);
}

/** The array methods that give a new instance. */
export const SELECTIONS = {
  slice: (list) => list.slice(),
  rest: (list) => list.slice(1),
  filter: (list) => list.filter((item) => score(item) % 3),
  toReversed: (list) => list.toReversed(),
};
