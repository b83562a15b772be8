// Applies `items`, `keys` and `fields` to the parts of a container.
import type { Extra, Guard, Part, Type } from "./contract.js";
import { MAX_DEPTH, TOO_DEEP, tooDeep } from "./data.js";
import { plainOf } from "./identity.js";
import { MAX_ISSUES, nest, orThrow, Refusal, refuse } from "./refusal.js";

function convert(item: unknown, part: Part | undefined): unknown {
  // A newtype measures its own depth.
  if (!part?.type && tooDeep(item, MAX_DEPTH - 1)) return refuse(TOO_DEEP);
  return part ? part(item) : item;
}

/**
 * For each schema, how often `previous` holds each of its outputs. These are not converted a second time: it
 * would be wasted work, and a schema need not accept its own output.
 */
function countStored(previous: object, type: Type): Map<unknown, Map<unknown, number>> {
  const stored = new Map<unknown, Map<unknown, number>>();
  type.base.mapParts?.(type.base.plain(previous), type, (item, part) => {
    if (part && !part.type) {
      const counts = stored.get(part) ?? new Map<unknown, number>();
      stored.set(part, counts.set(item, (counts.get(item) ?? 0) + 1));
    }
    return item;
  });
  return stored;
}

/** The step that spares `normalize` an input which the parts' check would refuse for its depth. */
export function limitDepth(value: unknown): unknown {
  return tooDeep(value, MAX_DEPTH) ? refuse(TOO_DEEP) : value;
}

/** The step that converts every part of a value. */
export function convertParts(value: unknown, type: Type, _extra: Extra, previous?: object): unknown {
  const stored = previous && countStored(previous, type);
  let refusal: Refusal | undefined;
  const converted = type.base.mapParts?.(value, type, (item, part, key, isKey) => {
    if (refusal?.issues.length === MAX_ISSUES) return item;
    const counts = stored?.get(part);
    const count = counts?.get(item);
    if (count) {
      counts?.set(item, count - 1);
      return item;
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
