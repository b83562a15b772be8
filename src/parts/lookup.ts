// Finds newtypes among the members or keys of a container by their value.
import type { Part } from "../core/contract.js";
import { findType, plainOf, related } from "../core/identity.js";
import { Refusal } from "../core/refusal.js";
import { equal, outline, pushTo } from "../data/equal.js";

/** What the container would hold for `needle`: the rule's output, or the needle itself if there is none. */
export function asStored(needle: unknown, part: Part | undefined): unknown {
  const type = findType(needle);
  // Converting would let an order's id find a user's.
  if (!part || (type && part.type && !related(type, part.type))) return needle;
  const stored = part(needle);
  return stored instanceof Refusal ? needle : stored;
}

/** The newtypes among the keys of a Set or Map, grouped by `outline`. */
export type Index = Map<unknown, unknown[]>;

export function remember(index: Index, key: unknown): void {
  if (findType(key)) pushTo(index, outline(key), key);
}

export function forget(index: Index, key: unknown): void {
  if (!findType(key)) return;
  const name = outline(key);
  const rest = index.get(name)?.filter((other) => other !== key);
  if (rest?.length) index.set(name, rest);
  else index.delete(name);
}

/** The key that a collection holds for `key`, or `key` itself if it holds none. */
export function canonical(index: Index, has: (key: unknown) => boolean, key: unknown): unknown {
  if (has(key)) return key;
  // `has` again, because a member that changed in place is not forgotten under its old outline.
  const found = index.size ? index.get(outline(key))?.find((other) => equal(other, key) && has(other)) : undefined;
  const plain = found ?? plainOf(key);
  return has(plain) ? plain : key;
}
