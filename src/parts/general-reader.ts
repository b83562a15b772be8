import { isGuardless } from "../change/guardless.js";
import { changeables } from "../change/optional-changes.js";
import type { Reader, Type } from "../core/contract.js";
import { typeOf } from "../core/identity.js";
import { attempt } from "../core/parse.js";
import { isObject } from "../core/properties.js";

/** `attempt`, for a type that can have parts. An instance is accepted as it is only if it is still valid. */
export function generalReader(type: Type): Reader {
  return (input, context) => {
    if (isObject(input) && isGuardless(input) && typeOf(input) === type) return input;
    const made = attempt(type, input, context);
    return (made === input && changeables.ifProvided()?.refuseIfInvalidated(made, context)) || made;
  };
}
