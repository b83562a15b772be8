// Parsing for the commonest containers: those with rules for their parts only, whose classes do nothing when an instance
// is made. It does what `attempt` does, without the steps that have nothing to do.
import { abandon, claimCount, newIntake } from "../change/intake.js";
import type { Extra, Intake, Reader, Type } from "../core/contract.js";
import { NO_EXTRA } from "../core/identity.js";
import { attempt } from "../core/parse.js";
import { caught, Refusal } from "../core/refusal.js";
import { MAX_DEPTH } from "../data/kinds.js";
import { isInert } from "../data/members.js";

/** `takes` picks the input that `convert` is for, which returns what `make` takes, or a refusal. */
export function quickReader<Input, Value>(
  type: Type<Value>,
  takes: (input: unknown) => input is Input,
  convert: (input: Input, intake: Intake) => Value | Refusal,
  make: (value: Value, type: Type<Value>, extra: Extra, intake: Intake) => object,
): Reader | undefined {
  if (type.isHolder || type.options.deep || !isInert(type)) return undefined;
  return (input, intake = newIntake()) => {
    const { depth } = intake;
    const mark = claimCount(intake);
    let value: Value | Refusal;
    try {
      if (depth >= MAX_DEPTH || !takes(input)) return attempt(type, input, intake);
      intake.depth = depth + 1;
      value = convert(input, intake);
    } catch (error) {
      abandon(intake, mark);
      value = caught(error);
    }
    intake.depth = depth;
    if (!(value instanceof Refusal)) return make(value, type, NO_EXTRA, intake);
    abandon(intake, mark);
    return value;
  };
}
