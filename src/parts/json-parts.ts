// The JSON form of a container, one level deep.

import { encodeBigInt } from "../kernel/bigint-text.js";
import type { ContainerBase, PartRules } from "../kernel/contract.js";
import { findType, typeOf } from "../kernel/identity.js";
import type { PartRule, PlainRule } from "../kernel/rule.js";
import { allRules, innermostRules } from "../kernel/rule-structure.js";

type Encoder = (item: unknown) => unknown;

const encoders = new WeakMap<PartRules, Map<PartRule | undefined, Encoder>>();

/** What gives the JSON form of a rule's parts, where `JSON.stringify` would not write that by itself. */
export function encoderOf(rule: PartRule): PlainRule["encode"] | undefined {
  if (rule.kind === "primitive") return rule.primitive === "bigint" ? encodeBigInt : undefined;
  return rule.kind === "plain" || (rule.kind === "plainBox" && rule.inner.type.base.encode) ? rule.encode : undefined;
}

/** For each of a container's rules whose parts need encoding for JSON, the function that encodes them. */
function findEncoders(parts: PartRules): Map<PartRule | undefined, Encoder> {
  const found = new Map<PartRule | undefined, Encoder>();
  for (const rule of allRules(parts)) {
    const all = innermostRules(rule, (shape) => !!encoderOf(shape)).flatMap((inner) => encoderOf(inner) ?? []);
    // The encoders can be chained, as each leaves alone a value that is not of its kind or is encoded already.
    if (all.length) found.set(rule, (item) => all.reduce((value, encode) => encode(value, rule), item));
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
