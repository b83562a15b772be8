import { changeables } from "../change/optional-changes.js";
import type { Reader, Type } from "../core/contract.js";
import { attempt } from "../core/parse.js";

/** `attempt`, for a type that can have parts. An instance is accepted as it is only if it is still valid. */
export function generalReader(type: Type): Reader {
  return (input, context) => {
    const made = attempt(type, input, context);
    return (made === input && changeables.ifProvided()?.refuseIfInvalidated(made, context)) || made;
  };
}
