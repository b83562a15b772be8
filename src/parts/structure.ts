// Answers questions about a rule by looking through its shapes: `optional(Email)`, for example, stores Emails.
import type { ContainerBase, PartRule, PartRules, Type } from "../core/contract.js";
import { findType, typeOf } from "../core/identity.js";

/** The rules inside a shape that are no shapes themselves, and those shapes at which `stopsAt` ends the search. */
export function innermostRules(rule: PartRule, stopsAt?: (shape: PartRule) => unknown): PartRule[] {
  const innermost: PartRule[] = [];
  // A set visits what is added while it is walked, and a shape that holds itself only once.
  const found = new Set([rule]);
  for (const next of found) {
    if (!next.innerRules || stopsAt?.(next)) innermost.push(next);
    else for (const inner of next.innerRules()) found.add(inner);
  }
  return innermost;
}

const storedTypes = new WeakMap<PartRule, readonly Type[]>();

/** The newtypes whose instances a rule stores. */
export function typesOf(rule: PartRule | undefined): readonly Type[] {
  if (!rule) return [];
  const types =
    storedTypes.get(rule) ?? innermostRules(rule, ({ isPlain }) => isPlain).flatMap(({ type }) => type ?? []);
  storedTypes.set(rule, types);
  return types;
}

/** Whether `item` is an instance of a newtype that `rule` stores. */
export function isInstanceFor(rule: PartRule | undefined, item: unknown): boolean {
  return !!findType(item) && typesOf(rule).some((type) => item instanceof type.class);
}

type Encoder = (item: unknown) => unknown;

const encoders = new WeakMap<PartRules, Map<PartRule | undefined, Encoder>>();

/** For each of a container's rules whose parts need encoding for JSON, the function that encodes them. */
function findEncoders({ items, keys, fields }: PartRules): Map<PartRule | undefined, Encoder> {
  const found = new Map<PartRule | undefined, Encoder>();
  for (const rule of [items, keys, ...(fields?.values() ?? [])]) {
    const all = rule ? innermostRules(rule, ({ encode }) => encode).flatMap(({ encode }) => encode ?? []) : [];
    // The encoders can be chained, as each leaves alone a value that is not of its kind or is encoded already.
    if (all.length) found.set(rule, (item) => all.reduce((value, encode) => encode(value), item));
  }
  return found;
}

/** A container's plain value, with the parts encoded that are bigints, or plain data from the shape `plain`. */
export function plainForJson<V>(self: object): V {
  const { base, parts } = typeOf<V, ContainerBase<V>>(self);
  const value = base.plain(self);
  let found = encoders.get(parts);
  if (!found) {
    found = findEncoders(parts);
    encoders.set(parts, found);
  }
  if (!found.size) return value;
  return base.mapParts(value, parts, (item, rule) => {
    const encode = found.get(rule);
    return encode && !findType(item) ? encode(item) : item;
  });
}
