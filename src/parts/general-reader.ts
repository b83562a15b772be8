import type { Reader, Type } from "../kernel/contract.js";
import { isGuardless } from "../kernel/guardless.js";
import { typeOf } from "../kernel/identity.js";
import { attempt } from "../kernel/parse.js";
import { isObject } from "../kernel/properties.js";
import { keeperOf } from "./model-keeper.js";

/** `attempt`, for a type that can have parts. An instance is accepted as it is only if it is still valid. */
export function generalReader(type: Type): Reader {
  return (input, context) => {
    if (isObject(input) && isGuardless(input) && typeOf(input) === type) return input;
    const made = attempt(type, input, context);
    return (made === input && keeperOf(type).refuseIfInvalid(made, context)) || made;
  };
}
