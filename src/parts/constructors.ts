// A mistake that would lose a container's value without a word: `constructor(items) { super([]); … }`.

import { alwaysFollows, sourceOf, takesNothing } from "../core/constructor-hints.js";
import type { Class, Type } from "../core/contract.js";
import { plainOf } from "../core/identity.js";
import { asBag } from "../core/properties.js";
import { badDefinition } from "../core/refusal.js";
import { childrenOf } from "../data/kinds.js";

const answers = new WeakMap<Class, boolean>();

/** True only when the constructor is sure to take arguments, and to pass `super` an empty collection. */
function passesEmpty(target: Class): boolean {
  const known = answers.get(target);
  if (known !== undefined) return known;
  const source = sourceOf(target);
  const answer = !takesNothing(source) && alwaysFollows(source, /\bsuper\(/, /^(\[\]|\{\}|new (Set|Map)(\(\))?)?[,)]/);
  answers.set(target, answer);
  return answer;
}

function isEmpty(value: unknown): boolean {
  return !childrenOf(asBag(value))?.length;
}

/** Throws if the user's constructors have made an empty instance of a value that was not empty. */
export function checkConstructed({ name, userClasses }: Type, instance: object, input: unknown): void {
  if (userClasses.some(passesEmpty) && isEmpty(plainOf(instance)) && !isEmpty(input)) {
    throw badDefinition(name, "its constructor must take the value first, and pass it to super");
  }
}
