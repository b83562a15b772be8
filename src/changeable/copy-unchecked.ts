// The fast path for a changeable array or record on its way into a `deep` type. If it has no rule on its whole value,
// there is nothing to check again: each of its parts has been through its rule, and is copied in turn.

import { MAX_DEPTH } from "../data/kinds.js";
import { isInert } from "../data/members.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { BoxBase, ContainerType, Guard, InputContext, Type } from "../kernel/contract.js";
import { NO_EXTRA, typeOf } from "../kernel/identity.js";
import { asBag, type Bag, isObject } from "../kernel/properties.js";
import { guardOfProxy } from "../kernel/proxy-guard.js";
import { Refusal } from "../kernel/refusal.js";
import { admit } from "../parts/admit.js";
import { boxTableIn, copiesIn } from "../parts/context.js";
import { canonicalBox } from "../parts/equal-boxes.js";
import { tooDeep } from "../parts/measure.js";

const copyable = new WeakMap<Type, boolean>();

function isCopyable(type: Type): type is ContainerType {
  const { isHolder, options, parts } = type;
  let answer = copyable.get(type);
  if (answer === undefined) {
    const hasPlainSlots = !!parts.keepsOwnOutput && !parts.keepsInstances && !parts.keys;
    answer = isContainerType(type) && hasPlainSlots && !(isHolder || options.deep || options.frozen) && isInert(type);
    copyable.set(type, answer);
  }
  return answer;
}

/** A record whose parts are boxes and primitives, none of which can be refused. */
function copyFlat(source: Bag, target: Bag, context: InputContext): Bag {
  for (const key of Object.keys(source)) {
    const part = source[key];
    target[key] =
      context.unifiesBoxes && isObject(part)
        ? canonicalBox(part, typeOf<unknown, BoxBase>(part), boxTableIn(context))
        : part;
  }
  return target;
}

function copyParts({ storage }: Guard, type: ContainerType, context: InputContext): unknown {
  const { base, parts, recordLayout } = type;
  if (parts.areFlat && recordLayout?.assigns) return copyFlat(asBag(storage), new recordLayout.Storage(), context);
  let refusal: Refusal | undefined;
  context.depth++;
  const value = base.mapParts(storage, parts, (part) => {
    if (!isObject(part) || refusal) return part;
    const copy = copyUnchecked(part, context) ?? admit(part, context);
    if (!(copy instanceof Refusal)) return copy;
    refusal = copy;
    return part;
  });
  context.depth--;
  return refusal ?? value;
}

/** The copy, or a `Refusal`; undefined if `item` needs the general path. */
export function copyUnchecked(item: object, context: InputContext): unknown {
  const guard = guardOfProxy(item);
  if (guard?.self !== item || guard.sealed || guard.extra.length || !isCopyable(guard.type)) return undefined;
  const { type } = guard;
  const copies = copiesIn(context);
  // A part that is met again has to be measured at its second place.
  if (copies.has(item)) return undefined;
  const value = context.depth < MAX_DEPTH ? copyParts(guard, type, context) : tooDeep();
  if (value instanceof Refusal) return value;
  const made = type.base.make(value, type, NO_EXTRA, context);
  copies.set(item, made);
  return made;
}
