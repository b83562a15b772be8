// The data that the model is made of, and functions that read a model's value and a real one alike.

/** The class base of the random types. It keeps its parts in a plain array. */
export class Crate {
  constructor(count, parts) {
    this.count = count;
    this.parts = parts;
  }

  bump(amount) {
    this.count += amount;
  }

  stow(part) {
    this.parts.push(part);
  }

  unload() {
    this.parts.shift();
  }

  send(other, amount) {
    this.count -= amount;
    other.bump(amount);
  }

  bumpAndThrow(amount, error) {
    this.count += amount;
    throw error;
  }
}

/**
 * The values for `instanceOf(Date)`. Any other rule would copy a Date, or freeze it. They are compared by identity and
 * never looked into, as primitives are.
 */
export const HANDLES = [1000, 2000, 3000].map((time) => new Date(time));

/** Stands for one instance of a container, a Date, a URL or a Crate. */
export class Node {
  /** A plain value of the base, whose parts are nodes, boxes and plain data. It is replaced, never edited. */
  data;
  /** The holder that a change to this node is put to. */
  owner = null;
  /** Whether it is inside a type that is both deep and frozen. */
  sealed = false;
  /** Whether it was made for a holder, so that it has a Proxy even without rules. */
  madeForHolder = false;
  /** Whether it has changed since it was made. */
  changed = false;
  /** Whether it has ever been in two containers. */
  shared = false;
  /** Whether it has ever held a part that could change without its being asked. */
  exposed = false;
  /** Whether the change that made it is over. */
  settled = false;
  /** Its place in the order of making, from then on. */
  id;

  constructor(type, { subclass = false, salt } = {}) {
    this.type = type;
    this.subclass = subclass;
    this.salt = salt;
  }
}

/** Stands for a String or Number newtype. Equal ones are one object. */
export class Box {
  static #all = new Map();

  constructor(value) {
    this.value = value;
  }

  static of(value) {
    if (!Box.#all.has(value)) Box.#all.set(value, new Box(value));
    return Box.#all.get(value);
  }
}

export function isBox(value) {
  return value instanceof Box || value instanceof String || value instanceof Number;
}

export function isObject(value) {
  return typeof value === "object" && value !== null && !HANDLES.includes(value);
}

/** What a node or a box stands for. */
export function contentOf(value) {
  if (value instanceof Node) return value.data;
  return isBox(value) ? value.value : value;
}

/** The keys and items of one level of data. A set's keys are positions. */
export function entriesOf(data) {
  if (data instanceof Map) return [...data];
  if (Array.isArray(data) || data instanceof Set) return [...data].map((item, at) => [at, item]);
  return data instanceof Date || data instanceof URL ? [] : Object.entries(data);
}

export function itemsOf(data) {
  return entriesOf(data).map(([, item]) => item);
}

/** A copy of one level of data, with each item and each map key passed through `change`. */
export function mapData(data, change = (item) => item) {
  if (Array.isArray(data)) return Array.from(data, (item) => change(item));
  if (data instanceof Set) return new Set(Array.from(data, (item) => change(item)));
  if (data instanceof Map) return new Map(Array.from(data, ([key, item]) => [change(key), change(item)]));
  if (data instanceof Date) return new Date(+data);
  if (data instanceof URL) return new URL(data.href);
  if (data instanceof Crate) return new Crate(data.count, mapData(data.parts, change));
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, change(item)]));
}

/** A copy of plain data at every depth, with each node and box in it replaced by what `replace` gives. */
export function mapPlain(value, replace = (part) => part) {
  if (value instanceof Node || value instanceof Box) return replace(value);
  return isObject(value) ? mapData(value, (item) => mapPlain(item, replace)) : value;
}

/** The nodes in a value, through plain data but not through other nodes. One that is held twice is listed twice. */
export function nodesIn(value, found = []) {
  if (value instanceof Node) found.push(value);
  else if (isObject(value) && !isBox(value)) for (const item of itemsOf(value)) nodesIn(item, found);
  return found;
}

/** The nodes in a value at any depth. */
export function nodesBelow(value, found = new Set()) {
  for (const node of nodesIn(value)) if (!found.has(node)) nodesBelow(node.data, found.add(node));
  return found;
}

/** Whether two values of one base have the same items, by identity and, but for records, in the same order. */
export function sameData(a, b) {
  if (a instanceof Date || a instanceof URL) return fingerprint(a) === fingerprint(b);
  if (a.constructor === Object)
    return Object.keys({ ...a, ...b }).every((key) => key in a === key in b && a[key] === b[key]);
  const flatten = (data) => (data instanceof Crate ? [data.count, ...data.parts] : entriesOf(data).flat());
  const [ours, theirs] = [flatten(a), flatten(b)];
  return ours.length === theirs.length && ours.every((item, at) => item === theirs[at]);
}

/** Text that is the same for two values exactly if they are equal. */
export function fingerprint(value) {
  const data = contentOf(value);
  if (!isObject(data)) return typeof data === "string" ? `"${data}"` : `${data}`;
  if (data instanceof Date) return `Date(${+data})`;
  if (data instanceof URL) return `URL(${data.href})`;
  if (Array.isArray(data)) return `[${Array.from(data, fingerprint)}]`;
  if (data instanceof Set) return `Set(${Array.from(data, fingerprint).sort()})`;
  const entries = entriesOf(data).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${fingerprint(key)}:${fingerprint(item)}`).sort()}}`;
}

/** A small number that depends on everything in a value at any depth, but not on the case of letters. */
export function score(value) {
  const data = contentOf(value);
  if (typeof data === "string") return [...data.toLowerCase()].reduce((sum, char) => sum + char.charCodeAt(0), 0);
  if (data instanceof URL) return score(data.href);
  if (!isObject(data) || data instanceof Date) return Math.abs(Number(data ?? 0));
  let sum = 7;
  for (const [key, item] of entriesOf(data)) if (item !== undefined) sum += (score(key) + 1) * (score(item) + 3);
  return Math.imul(sum, 0x9e3779b1) >>> 22;
}
