// A fast path for parsing arrays and records that have rules for their parts only, and whose classes run no code when
// an instance is made. It gives the same result as `attempt`, and skips the steps that such a type does not need.

import { MAX_DEPTH } from "../data/kinds.js";
import { isInert } from "../data/members.js";
import type { ContainerType, InputContext, Reader, RecordLayout } from "../kernel/contract.js";
import { sealWithoutGuard } from "../kernel/guardless.js";
import { NO_EXTRA } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { caught, Refusal } from "../kernel/refusal.js";
import { allRules } from "../kernel/rule-structure.js";
import { isSealed, newContext, sideEffectCount, undoSideEffects } from "./context.js";
import { generalReader } from "./general-reader.js";
import { returnsOwnOutput } from "./levels.js";

/**
 * Returns the general reader if the type needs that. The fast path takes what a literal or `JSON.parse` makes.
 * `convert` turns that into a checked value or a refusal. A record passes its `layout`, which `convert` is given.
 */
export function fastReader<Value extends object, Layout extends RecordLayout | undefined>(
  type: ContainerType<Value>,
  convert: (input: Value, context: InputContext, layout: Layout) => Value | Refusal,
  layout: Layout,
): Reader {
  const general = generalReader(type);
  if (type.isHolder || !isInert(type)) return general;
  const { make, native, keeper } = type.base;
  const { prototype } = native;
  const isDeep = !!type.options.deep;
  const { keepsOwnOutput } = type.parts;
  // Another library's schema is sure to keep a primitive that it has just returned unchanged.
  const keepsUnchangedParts = allRules(type.parts).every((rule) => returnsOwnOutput(rule, true));
  const topContext = (): InputContext => {
    const context = newContext();
    context.deep = isDeep;
    context.sealed = isSealed(type, undefined);
    return context;
  };
  return (input, given) => {
    const context = given ?? topContext();
    const { depth, sealed, keeper: outerKeeper, transformedParts } = context;
    // The context's flags are not set here, so a `deep` type needs them set already, as they are inside a model.
    if (depth >= MAX_DEPTH || (isDeep && given && !sealed)) return general(input, given);
    const mark = sideEffectCount(context);
    let value: Value | Refusal;
    try {
      const isLiteral =
        isObject(input) && Object.getPrototypeOf(input) === prototype && Array.isArray(input) === !layout;
      if (!isLiteral) return general(input, given);
      context.depth = depth + 1;
      context.keeper = keeper;
      // The cast: it is a plain value of the base.
      value = convert(input as Value, context, layout);
    } catch (error) {
      undoSideEffects(context, mark);
      value = caught(error);
    }
    context.depth = depth;
    context.keeper = outerKeeper;
    if (value instanceof Refusal) {
      undoSideEffects(context, mark);
      return value;
    }
    const needsNoGuard = keepsOwnOutput || (keepsUnchangedParts && context.transformedParts === transformedParts);
    return sealed && layout && needsNoGuard ? sealWithoutGuard(value) : make(value, type, NO_EXTRA, context);
  };
}
