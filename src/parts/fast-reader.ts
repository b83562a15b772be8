// A fast path for parsing containers that have rules for their parts only, and whose classes run no code when an
// instance is made. It gives the same result as `attempt`, and skips the steps that such a type does not need.

import { enterContainer, newContext, sideEffectCount, undoSideEffects } from "../change/input-context.js";
import type { ContainerType, Extra, InputContext, Reader } from "../core/contract.js";
import { NO_EXTRA } from "../core/identity.js";
import { caught, Refusal } from "../core/refusal.js";
import { MAX_DEPTH } from "../data/kinds.js";
import { isInert } from "../data/members.js";
import { generalReader } from "./general-reader.js";

/**
 * Returns the general reader if the type needs that. `takes` says whether an input suits the fast
 * path; any other input goes the general way. `convert` turns the input into a checked value or a refusal, and `make`
 * turns that value into the instance.
 */
export function fastReader<Input, Value>(
  type: ContainerType<Value>,
  takes: (input: unknown) => input is Input,
  convert: (input: Input, context: InputContext) => Value | Refusal,
  make: (value: Value, type: ContainerType<Value>, extra: Extra, context: InputContext) => object,
): Reader {
  const general = generalReader(type);
  if (type.isHolder || !isInert(type)) return general;
  const isDeep = !!type.options.deep;
  return (input, context = newContext()) => {
    const { depth, isOwned, deep, sealed } = context;
    const mark = sideEffectCount(context);
    let value: Value | Refusal;
    try {
      if (depth >= MAX_DEPTH || !takes(input)) return general(input, context);
      if (isDeep) enterContainer(context, type);
      else context.depth = depth + 1;
      value = convert(input, context);
    } catch (error) {
      undoSideEffects(context, mark);
      value = caught(error);
    }
    context.depth = depth;
    context.isOwned = isOwned;
    context.deep = deep;
    context.sealed = sealed;
    if (!(value instanceof Refusal)) return make(value, type, NO_EXTRA, context);
    undoSideEffects(context, mark);
    return value;
  };
}
