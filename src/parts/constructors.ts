// Runs the users' constructors of a type that can have parts. Notices a mistake that would lose a container's value
// without a word: `constructor(items) { super([]); … }`.

import { childrenOf } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import { runConstructors } from "../kernel/build.js";
import { sourceOf, takesNothing } from "../kernel/constructor-hints.js";
import type { Class, Extra, PendingBuild, Type } from "../kernel/contract.js";
import { plainOf } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { badDefinition, Refusal } from "../kernel/refusal.js";
import { withContext } from "./context.js";

const EMPTY_ARGUMENT = /^(\[\]|\{\}|new (Set|Map)(\(\))?)?[,)]/;
const answers = new WeakMap<Class, boolean>();

/** True only when the constructor is sure to take arguments, and to pass `super` an empty collection. */
function passesEmpty(target: Class): boolean {
  const known = answers.get(target);
  if (known !== undefined) return known;
  const source = sourceOf(target);
  const [, ...superCalls] = source.split(/\bsuper\(/);
  const answer =
    !takesNothing(source) && superCalls.length > 0 && superCalls.every((call) => EMPTY_ARGUMENT.test(call));
  answers.set(target, answer);
  return answer;
}

function isEmpty(value: unknown): boolean {
  return !childrenOf(asBag(value))?.length;
}

/** Throws if the user's constructors have made an empty instance of a value that was not empty. */
function checkConstructed({ name, userClasses }: Type, instance: object, input: unknown): void {
  if (userClasses.some(passesEmpty) && isEmpty(plainOf(instance)) && !isEmpty(input)) {
    throw badDefinition(name, "its constructor must take the value first, and pass it to super");
  }
}

/** Always in a context, so that what was done to the parts is undone if a constructor throws after its `super` call. */
export function runConstructorsInContext(pending: PendingBuild, extra: Extra): object | Refusal {
  if (!pending.context) return withContext((context) => runConstructorsInContext({ ...pending, context }, extra));
  const { type, input } = pending;
  const made = runConstructors(pending, extra);
  if (isContainerType(type) && !(made instanceof Refusal)) checkConstructed(type, made, input);
  return made;
}
