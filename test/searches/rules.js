// The rules of the random types. The library and the model are given the same functions.
import { Crate, contentOf, entriesOf, isBox, isObject, itemsOf, mapData, Node, score } from "./values.js";

function isNewtypeContainer(value) {
  if (!isObject(value) || contentOf(value) instanceof Crate) return false;
  return value instanceof Node || typeof value.toPostgres === "function";
}

function boxesIn(data) {
  return itemsOf(data).flatMap((item) => {
    if (isBox(item)) return [item];
    return isNewtypeContainer(item) ? boxesIn(contentOf(item)) : [];
  });
}

/** Each tells whether a value is valid. `salt` is the instance's extra argument. */
export const CHECKS = {
  // Any change at any depth has one chance in four of breaking it.
  lucky: (value, salt = 0) => (score(value) + salt) % 4 !== 0,
  filled: (value) => entriesOf(value).length > 0,
  short: (value, salt = 0) => entriesOf(value).length <= 3 + salt,
  // These two tell boxes apart by identity.
  distinct: (value) => new Set(itemsOf(value).filter(isBox)).size === itemsOf(value).filter(isBox).length,
  varied: (value) => new Set(boxesIn(value)).size !== 3,
};

export const byScore = (a, b) => score(a) - score(b);
const isKept = (item) => score(item) % 7 !== 3;

/** Changes the parts of a value in place. The model supplies a `moveOn` of its own. */
function evenDates(value, moveOn = (date) => date.setTime(+date + 1)) {
  for (const item of itemsOf(value)) if (contentOf(item) instanceof Date && +contentOf(item) % 2) moveOn(item);
  return value;
}

/** The normalisers that each base can have. Some work on their argument, and some make a new value. */
export const NORMALIZERS = {
  array: {
    sorted: (list) => list.sort(byScore),
    pruned: (list) => list.filter(isKept),
    lastThree: (list) => list.slice(-3),
    unique: (list) => [...new Set(list)],
    evenDates,
  },
  set: {
    sorted: (set) => new Set([...set].sort(byScore)),
    pruned: (set) => new Set([...set].filter(isKept)),
  },
  map: {
    sorted: (map) => new Map([...map].sort(([a], [b]) => byScore(a, b))),
    pruned: (map) => new Map([...map].filter(([, item]) => isKept(item))),
    evenDates,
  },
  record: { copied: (record) => mapData(record), evenDates },
  tuple: { copied: (tuple) => mapData(tuple), evenDates },
  dictionary: {
    pruned: (dictionary) => Object.fromEntries(Object.entries(dictionary).filter(([, item]) => isKept(item))),
    evenDates,
  },
  date: { even: (date) => new Date(+date - (+date % 2)) },
  url: { noHash: (url) => Object.assign(url, { hash: "" }) },
  crate: { capped: (crate) => Object.assign(crate, { count: Math.min(crate.count, 6) }) },
};
