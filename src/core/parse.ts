import { build } from "./build.js";
import type { Type } from "./contract.js";
import { guardOf, isMutable, NO_EXTRA, plainOf } from "./identity.js";
import { isObject } from "./objects.js";
import { caught, Refusal } from "./refusal.js";
import { synchronous } from "./verdict.js";

/** An instance for unknown input, or a refusal. Only a bad definition throws. */
export function attempt(type: Type, input: unknown): object | Refusal {
  try {
    let value = input;
    if (isObject(input)) {
      if (input instanceof type.class && isSound(type, input)) return input;
      value = plainOf(input);
    }
    const { base } = type;
    if (!base.is(value)) value = decode(type, value);
    // A user's constructor is typed to get what `new` takes, so it must not meet anything else.
    if (!type.bare && !(value instanceof Refusal)) value = base.accept(value, type, NO_EXTRA);
    return value instanceof Refusal ? value : build(type, value, NO_EXTRA);
  } catch (error) {
    return caught(error);
  }
}

/** False for a broken instance, and for a look-alike that a cloning library made from the prototype. */
function isSound(type: Type, instance: object): boolean {
  const guard = guardOf(instance);
  return guard ? !guard.broken : !isMutable(type);
}

function decode(type: Type, input: unknown): unknown {
  const { base, options } = type;
  const fromJson = (json: unknown): unknown => (base.decode ? base.decode(json) : json);
  if (!options.decode) return fromJson(input);
  try {
    return fromJson(plainOf(synchronous(options.decode(input), type.name, "decode")));
  } catch (error) {
    const refusal = caught(error);
    // The JSON form has to parse, even where `decode` was written with another form in mind.
    const json = fromJson(input);
    return json instanceof Refusal || base.accept(json, type, NO_EXTRA) instanceof Refusal ? refusal : json;
  }
}
