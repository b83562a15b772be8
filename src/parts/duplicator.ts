import { copier } from "../data/copy.js";
import { typeOf } from "../kernel/identity.js";
import { keeperOf } from "./model-keeper.js";
import { canChange } from "./parts-of.js";

/** Returns a function that copies plain data, and each newtype in it that can change. */
export function duplicator(): (value: unknown) => unknown {
  return copier({
    copies: new Map(),
    newtype: (instance, copy) =>
      canChange(instance) ? keeperOf(typeOf(instance)).duplicate(instance, copy) : instance,
  });
}
