// The one equality for plain data. It remembers the pairs that it has compared, and so is linear on shared references.

import type { Type } from "../kernel/contract.js";
import { hooks } from "../kernel/dispatch.js";
import { isGuardless } from "../kernel/guardless.js";
import { findType, isBox, typeByName, typeOf } from "../kernel/identity.js";
import { askEquals } from "../kernel/instance-members.js";
import { wholeValueOf } from "../kernel/kept-keys.js";
import { asBag, type Bag, isObject, isOwnKey } from "../kernel/properties.js";
import { type Hashing, hashOf } from "./hash.js";
import { instanceHidesState } from "./hidden-state.js";
import { dataKindOf, type Entry, entriesOf, isLoosePrivate, MAX_WALK, slotsOf, TOO_DEEP } from "./kinds.js";

/**
 * `"value"` asks a newtype, or any other object with an `equals` method. `"fields"` asks none: it compares all public
 * fields, and passes over private state. `"order"` is `"fields"`, and the order of keys and members counts too.
 */
type Mode = "value" | "fields" | "order";

interface Comparison {
  readonly mode: Mode;
  depth: number;
  steps: number;
  /** A pair that is still being compared counts as equal, so that a cycle ends. */
  verdicts?: Map<object, Map<unknown, boolean>>;
  hashing?: Hashing;
}

/** Small values are quicker to compare again than to remember. */
const UNREMEMBERED_STEPS = 32;

/** The comparison by value that is under way. It goes on through users' `equals` methods, which cannot pass it on. */
let underWay: Comparison | undefined;

function start(mode: Mode): Comparison {
  return { mode, depth: 0, steps: 0 };
}

function run(comparison: Comparison, a: unknown, b: unknown): boolean {
  const outer = underWay;
  if (comparison.mode === "value") underWay = comparison;
  try {
    return compare(a, b, comparison);
  } finally {
    underWay = outer;
  }
}

/** Deep equality, by value. */
export function equal(a: unknown, b: unknown): boolean {
  return run(underWay ?? start("value"), a, b);
}

/**
 * Returns a test of whether nothing was edited, for values that do not change between its calls. An `equals` may
 * overlook a field, but only it knows of private state.
 */
export function editFinder(mode: "fields" | "order"): (a: unknown, b: unknown) => boolean {
  const comparisons = [start(mode), start("value")];
  return (a, b) => !comparisons.every((comparison) => run(comparison, a, b));
}

/** Whether nothing was edited, but perhaps the order of keys and members. */
export function unchanged(a: unknown, b: unknown): boolean {
  return !editFinder("fields")(a, b);
}

function compare(a: unknown, b: unknown, comparison: Comparison): boolean {
  if (a === b || Object.is(a, b)) return true;
  let model: Type | undefined;
  FAST_PATH: if (comparison.mode === "value") model = modelTypeOfBoth(a, b);
  // Nothing is nested in a flat one, so there is nothing to remember.
  if (model?.parts.areFlat) return compareModels(asBag(a), asBag(b), model, comparison);
  if (!findType(a) && findType(b)) return compare(b, a, comparison);
  if (!isObject(a)) return false;
  if (isBox(a)) return compareOnce(a, b, comparison);
  let verdicts: Map<unknown, boolean> | undefined;
  if (++comparison.steps > UNREMEMBERED_STEPS) {
    comparison.verdicts ??= new Map();
    verdicts = comparison.verdicts.get(a) ?? new Map<unknown, boolean>();
    const known = verdicts.get(b);
    if (known !== undefined) return known;
    comparison.verdicts.set(a, verdicts.set(b, true));
  }
  // A newtype and its plain value count a level each.
  if (++comparison.depth > MAX_WALK) throw new RangeError(`equals(): the value ${TOO_DEEP}`);
  const verdict = model ? compareModels(a, asBag(b), model, comparison) : compareOnce(a, b, comparison);
  comparison.depth--;
  verdicts?.set(b, verdict);
  return verdict;
}

/** `compare`, for two parts that are sure to be boxes or primitives. */
function compareFlatParts(a: unknown, b: unknown, comparison: Comparison): boolean {
  if (isObject(a) && isObject(b)) {
    const type = typeByName(a);
    if (typeByName(b) === type && a.equals === type.root.equals) return type.base.plain(a) === type.base.plain(b);
  }
  return compare(a, b, comparison);
}

/** The type of two lists or records that are guardless, of one class, and have the library's `equals`. */
function modelTypeOfBoth(a: unknown, b: unknown): Type | undefined {
  if (!isObject(a) || !isObject(b) || !isGuardless(a) || !isGuardless(b) || hooks.size) return undefined;
  const type = typeOf(a);
  const hasOwnFieldsOnly = Array.isArray(a) || (type.recordLayout?.assigns && type.options.unknownKeys !== "keep");
  return hasOwnFieldsOnly && typeOf(b) === type && a.equals === type.root.equals ? type : undefined;
}

/** What `equals` says of two such models, without copying either. */
function compareModels(a: Bag, b: Bag, { parts }: Type, comparison: Comparison): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    if (a.length !== b.length) return false;
    for (let at = 0; at < a.length; at++) if (!compare(a[at], b[at], comparison)) return false;
    return true;
  }
  let count = 0;
  for (const key in a) {
    if (!isOwnKey(a, key)) continue;
    if (!(parts.areFlat ? compareFlatParts(a[key], b[key], comparison) : compare(a[key], b[key], comparison)))
      return false;
    count++;
  }
  return count === parts.fields?.size || Object.keys(b).every((key) => b[key] === undefined || a[key] !== undefined);
}

function compareOnce(a: Bag, b: unknown, comparison: Comparison): boolean {
  const byValue = comparison.mode === "value";
  if (findType(a)) return byValue ? askEquals(a, b) : compare(wholeValueOf(a), wholeValueOf(b), comparison);
  if (!isObject(b)) return false;
  const kind = dataKindOf(a);
  if (kind !== dataKindOf(b) || (kind === "bytes" && a[Symbol.toStringTag] !== b[Symbol.toStringTag])) return false;
  if (kind === "instance") {
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (byValue && typeof a.equals === "function") return !!a.equals(b);
    return !(byValue && instanceHidesState(a)) && compareOnce(fieldsIn(a), fieldsIn(b), comparison);
  }
  if (comparison.mode !== "order" && (kind === "object" || kind === "map" || kind === "set")) {
    return kind === "object" ? equalFields(a, b, comparison) : equalEntries(entriesOf(a), entriesOf(b), comparison);
  }
  const ours = slotsOf(a, kind);
  const theirs = slotsOf(b, kind);
  if (ours.length !== theirs.length) return false;
  for (let at = 0; at < ours.length; at++) if (!compare(ours[at], theirs[at], comparison)) return false;
  return true;
}

/** An instance's own values, those that are not enumerable too: that is where some compilers put #private fields. */
export function fieldsIn(instance: object): Bag {
  const fields: Bag = { ...instance };
  for (const key of Object.getOwnPropertyNames(instance)) {
    if (isLoosePrivate(key)) fields[key] = Reflect.get(instance, key);
  }
  return fields;
}

/** JSON leaves out a key whose value is undefined, so equality by value does too. */
function equalFields(a: Bag, b: Bag, comparison: Comparison): boolean {
  const keysOf = (value: Bag): string[] =>
    comparison.mode === "value" ? Object.keys(value).filter((key) => value[key] !== undefined) : Object.keys(value);
  const keys = keysOf(a);
  return (
    keys.length === keysOf(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && compare(a[key], b[key], comparison))
  );
}

/** Pairs each entry with an equal one, in any order. */
function equalEntries(ours: Entry[], theirs: Entry[], comparison: Comparison): boolean {
  if (ours.length !== theirs.length) return false;
  comparison.hashing ??= { hashes: new Map() };
  const { hashing } = comparison;
  const unmatched = new Map<number, Entry[]>();
  for (const entry of theirs) pushTo(unmatched, hashOf(entry[0], hashing), entry);
  return ours.every(([key, item]) => {
    const takeFrom = (group: Entry[] = []): boolean => {
      const at = group.findIndex(([k, v]) => compare(key, k, comparison) && compare(item, v, comparison));
      return at >= 0 && !!group.splice(at, 1);
    };
    // An opaque value and the plain one that it equals have different hashes.
    return (
      takeFrom(unmatched.get(hashOf(key, hashing))) || (hashing.sawOpaque && [...unmatched.values()].some(takeFrom))
    );
  });
}

export function pushTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
