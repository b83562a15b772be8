// Parsing for the commonest containers: those with rules for their parts only, whose classes do nothing when an instance
// is made. It does what `attempt` does, without the steps that have nothing to do.

import { newContext, sideEffectCount, undoSideEffects } from "../change/input-context.js";
import type { ContainerType, Extra, InputContext, Reader } from "../core/contract.js";
import { NO_EXTRA } from "../core/identity.js";
import { attempt } from "../core/parse.js";
import { caught, Refusal } from "../core/refusal.js";
import { MAX_DEPTH } from "../data/kinds.js";
import { isInert } from "../data/members.js";

/** `takes` picks the input that `convert` is for, which returns what `make` takes, or a refusal. */
export function fastReader<Input, Value>(
  type: ContainerType<Value>,
  takes: (input: unknown) => input is Input,
  convert: (input: Input, context: InputContext) => Value | Refusal,
  make: (value: Value, type: ContainerType<Value>, extra: Extra, context: InputContext) => object,
): Reader | undefined {
  if (type.isHolder || type.options.deep || !isInert(type)) return undefined;
  return (input, context = newContext()) => {
    const { depth } = context;
    const mark = sideEffectCount(context);
    let value: Value | Refusal;
    try {
      if (depth >= MAX_DEPTH || !takes(input)) return attempt(type, input, context);
      context.depth = depth + 1;
      value = convert(input, context);
    } catch (error) {
      undoSideEffects(context, mark);
      value = caught(error);
    }
    context.depth = depth;
    if (!(value instanceof Refusal)) return make(value, type, NO_EXTRA, context);
    undoSideEffects(context, mark);
    return value;
  };
}
