// Finds newtypes among the members or keys of a container by their value, so that `emails.has("a@b")` finds an Email.

import { equal, pushTo } from "../data/equal.js";
import { type Hashing, hashOf, OPAQUE } from "../data/hash.js";
import { toPlainData } from "../data/unwrap.js";
import { isBoxType } from "../kernel/base-kinds.js";
import { findType, isBox, overridesEquals, plainOf, related } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { typesOf } from "../kernel/rule-structure.js";
import { tryRule } from "./collect.js";

/** What to search a container for: `needle` as `rule` would store it, or `needle` itself if the rule refuses it. */
export function toSearchValue(needle: unknown, rule: PartRule | undefined): unknown {
  if (!rule || needle === undefined) return needle;
  const type = findType(needle);
  const known = type ? typesOf(rule) : [];
  // An instance of a type that the rule stores needs no converting. An instance of an unrelated type must not be
  // converted, or an OrderId would find the UserId with the same text.
  if (
    type &&
    known.length &&
    (known.some((one) => needle instanceof one.class) || !known.some((one) => related(type, one)))
  ) {
    return needle;
  }
  const stored = tryRule(rule, needle);
  return stored instanceof Refusal ? needle : stored;
}

/** Whether a plain value equals an instance only until a union converts it: 7 equals `Eur(7)`, but `Usd(7)` does not. */
export function differOnceConverted(a: unknown, b: unknown, rule: PartRule | undefined): boolean {
  if (!findType(a) === !findType(b) || typesOf(rule).length < 2) return false;
  return !equal(toSearchValue(a, rule), toSearchValue(b, rule));
}

/**
 * Returns a test of whether a key that does not equal `key` is the same key to `rule`. Under `keys: Code`, `Sku("a")`
 * and `Isbn("a")` are, since both equal `Code("a")`, which is what their JSON parses to. Under `oneOf(Usd, Eur)`,
 * `Usd(5)` and `Eur(5)` are not. `skipsOwnClass` spares a linear search the conversion, unless it meets another class.
 */
function siblingTest(key: unknown, rule: PartRule | undefined, skipsOwnClass: boolean): (other: unknown) => boolean {
  const type = findType(key);
  let reread: unknown;
  return (other) => {
    if (!rule || !type || (skipsOwnClass && findType(other) === type)) return false;
    reread ??= tryRule(rule, toPlainData(key));
    return !!findType(reread) && equal(reread, other) && equal(reread, key);
  };
}

/** The bucket of keys that have an `equals` of their own, which may be equal to any other. */
const ANYWHERE = Symbol();

/** The newtypes among the keys of a Set or Map, in buckets. */
export class KeyIndex {
  readonly #buckets = new Map<unknown, unknown[]>();
  /** Whether some key contains a value that cannot be hashed. An equal plain value then has a different hash. */
  #hidesEquals = false;
  /** Whether a key may change in place, after which it is in the wrong bucket. */
  holdsChanging = false;
  readonly #rule: PartRule | undefined;

  /** `rule` is the collection's rule for its keys. */
  constructor(rule?: PartRule) {
    this.#rule = rule;
  }

  #bucketOf(key: unknown, hashing?: Hashing): unknown {
    const type = findType(key);
    if (type && overridesEquals(type)) return ANYWHERE;
    if (!isObject(key) || isBoxType(type)) return plainOf(key);
    const walk: Hashing = hashing ?? { hashes: new Map() };
    const hash = hashOf(key, walk);
    this.#hidesEquals ||= !!walk.sawOpaque;
    return hash === OPAQUE ? ANYWHERE : hash;
  }

  isEmpty(): boolean {
    return !this.#buckets.size;
  }

  /** `hashing` may be shared between calls for as long as no key changes. */
  add(key: unknown, hashing?: Hashing): void {
    const type = findType(key);
    if (!type) return;
    this.holdsChanging ||= !isBoxType(type);
    pushTo(this.#buckets, this.#bucketOf(key, hashing), key);
  }

  remove(key: unknown): void {
    if (!findType(key)) return;
    const bucket = this.#bucketOf(key);
    const rest = this.#buckets.get(bucket)?.filter((other) => other !== key);
    if (rest?.length) this.#buckets.set(bucket, rest);
    else this.#buckets.delete(bucket);
  }

  #search(key: unknown, has: (key: unknown) => boolean, hashing?: Hashing): unknown {
    const bucket = this.#bucketOf(key, hashing);
    const couldBeAnywhere = bucket === ANYWHERE || (this.#hidesEquals && isObject(key) && !findType(key));
    const groups = couldBeAnywhere ? this.#buckets.values() : [this.#buckets.get(bucket), this.#buckets.get(ANYWHERE)];
    const isSibling = siblingTest(key, this.#rule, couldBeAnywhere);
    for (const group of groups) {
      // `has` too, because a key that changed in place, or whose removal was undone, is not forgotten.
      const found = group?.find((other) => has(other) && (equal(other, key) || isSibling(other)));
      if (found) return found;
    }
    return undefined;
  }

  /**
   * The key that a collection holds for `key`, or `key` itself if it holds none. `has` is the collection's own test, by
   * identity.
   */
  find(key: unknown, has: (key: unknown) => boolean, hashing?: Hashing): unknown {
    if (has(key)) return key;
    const held =
      (this.#buckets.size ? this.#search(key, has, hashing) : undefined) ?? (isBox(key) ? plainOf(key) : key);
    return has(held) ? held : key;
  }
}
