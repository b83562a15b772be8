// Applies `items`, `keys` and `fields` to the parts of a container.
import type { Extra, Guard, Part, Type } from "../core/contract.js";
import { plainOf } from "../core/identity.js";
import { MAX_ISSUES, nest, orThrow, Refusal, refuse } from "../core/refusal.js";
import { MAX_DEPTH, TOO_DEEP, tooDeep } from "../data/kinds.js";

function convert(item: unknown, part: Part | undefined): unknown {
  // A newtype measures its own depth.
  if (!part?.type && tooDeep(item, MAX_DEPTH - 1)) return refuse(TOO_DEEP);
  return part ? part(item) : item;
}

/** Stands in for the previous instance when a value holds nothing but parts of that, which need no second look. */
export const SAME_PARTS: object = {};

/**
 * Returns a test of whether `previous` holds a schema's output, which is true once for each time that it does. Such
 * a part is not converted again: that would be wasted work, and a schema need not accept its own output.
 */
function storedIn(previous: object, type: Type): (item: unknown, part: Part) => boolean {
  const items: unknown[] = [];
  const parts: Part[] = [];
  type.base.mapParts?.(type.base.plain(previous), type, (item, part) => {
    if (part && !part.type) parts[items.push(item) - 1] = part;
    return item;
  });
  let next = 0;
  let counts: Map<unknown, Map<unknown, number>> | undefined;
  return (item, part) => {
    // Most changes leave the parts in order, so they are only counted from the first that is out of place.
    if (!counts && parts[next] === part && items[next] === item) return ++next > 0;
    if (!counts) {
      counts = new Map();
      for (; next < items.length; next++) {
        const ofPart = counts.get(parts[next]) ?? new Map<unknown, number>();
        counts.set(parts[next], ofPart.set(items[next], (ofPart.get(items[next]) ?? 0) + 1));
      }
    }
    const count = counts.get(part)?.get(item);
    if (count) counts.get(part)?.set(item, count - 1);
    return !!count;
  };
}

/** The step that spares `normalize` an input which the parts' check would refuse for its depth. */
export function limitDepth(value: unknown): unknown {
  return tooDeep(value, MAX_DEPTH) ? refuse(TOO_DEEP) : value;
}

/** The step that converts every part of a value. */
export function convertParts(value: unknown, type: Type, _extra: Extra, previous?: object): unknown {
  if (previous === SAME_PARTS) return value;
  let isStored: ReturnType<typeof storedIn> | undefined;
  let refusal: Refusal | undefined;
  const converted = type.base.mapParts?.(value, type, (item, part, key, isKey) => {
    if (refusal?.issues.length === MAX_ISSUES) return item;
    if (previous && part && !part.type) {
      isStored ??= storedIn(previous, type);
      if (isStored(item, part)) return item;
    }
    const outcome = convert(item, part);
    if (!(outcome instanceof Refusal)) return outcome;
    refusal = nest(refusal, outcome, key, isKey && key === plainOf(item));
    return item;
  });
  return refusal ?? converted;
}

/**
 * Converts one part on its way into an instance, or throws. A type that rewrites its value gets the part as it
 * is, because `normalize` comes first and the whole check converts it afterwards.
 */
export function admit(
  { type }: Guard,
  operation: string,
  item: unknown,
  part: Part | undefined,
  key: PropertyKey,
  isKey?: boolean,
): unknown {
  if (type.rewrites) return item;
  const outcome = convert(item, part);
  return outcome instanceof Refusal
    ? orThrow(nest(undefined, outcome, key, isKey && key === plainOf(item)), type, operation)
    : outcome;
}
