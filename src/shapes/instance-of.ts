import type { Class } from "../kernel/contract.js";
import { badDefinition, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { isRequired } from "../parts/part-rule.js";
import type { BaseClass, InstanceOfClass, Kept } from "../types/index.js";
import { shapeFor } from "./wrap-rule.js";

function instanceRule(keptClass: Class): PartRule {
  return {
    kind: "instanceOf",
    keptClass,
    convert: (item) =>
      item instanceof keptClass ? item : refuse("type", `must be an instance of ${keptClass.name}`, keptClass.name),
    // Nothing is known of its JSON form.
    describe: () => ({}),
    presence: isRequired,
  };
}

/**
 * An instance of any class, which is stored as it is: it is never copied, frozen or watched.
 *
 * @example
 * class Upload extends record({ title: String, file: instanceOf(File) }) {}
 */
export function instanceOf<C extends BaseClass>(type: C): Kept<InstanceOfClass<C>>;
export function instanceOf(given: unknown): unknown {
  if (typeof given !== "function" || !given.prototype)
    throw badDefinition("instanceOf()", "it takes a class, as in instanceOf(File)");
  if ([String, Number, Boolean, BigInt].some((primitive) => Object.is(primitive, given))) {
    throw badDefinition("instanceOf()", `a primitive is no instance; write ${given.name} alone`);
  }
  // A function with a prototype can stand after `instanceof`.
  return shapeFor("instanceOf", instanceRule(given as Class));
}
