// What `checkLaws` demands of a rule.

import { replaceParts } from "../changeable/duplicate.js";
import { equal } from "../data/equal.js";
import { unwrap } from "../data/unwrap.js";
import { findType, overridesEquals, plainOf, related, typeOf } from "../kernel/identity.js";
import { askEquals } from "../kernel/instance-members.js";
import { attempt } from "../kernel/parse.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import { writePart } from "../parts/writing.js";
import { toJsonData } from "../plain/json-of.js";
import { outcomeOf, outputOf } from "./checks.js";
import type { Recipe } from "./recipe.js";
import { show } from "./show.js";

export interface Tested {
  readonly rule: PartRule;
  /** The rule of `plain(rule)`. */
  readonly plainRule: PartRule;
}

export interface Law {
  readonly name: string;
  /** How many generated values it is about. */
  readonly values: 1 | 2;
  /** Says how the values break the law, or returns undefined if they keep it. */
  breach(tested: Tested, first: Recipe, second?: Recipe): string | undefined;
}

/** Each pair of a value's instances is compared, so only this many are. */
const MOST_COMPARED = 20;

/** The instances in a value, each after those inside it. */
function instancesIn(value: unknown, found: object[] = []): object[] {
  const type = findType(value);
  if (!type) return found;
  replaceParts(plainOf(value), type, (part) => {
    instancesIn(part, found);
    return part;
  });
  found.push(Object(value));
  return found;
}

function breachOfEquals({ rule }: Tested, first: Recipe, second: Recipe = first): string | undefined {
  // The library's own `equals` keeps the law if that of each part does.
  const hasOwnEquals = (instance: object): boolean =>
    overridesEquals(typeOf(instance)) || typeOf(instance).base.kind === "class";
  const instances = [first, second].flatMap((recipe) => {
    const value = outputOf(rule, recipe);
    return instancesIn(value)
      .filter((instance) => instance === value || hasOwnEquals(instance))
      .slice(0, MOST_COMPARED / 2);
  });
  for (const a of instances) if (!askEquals(a, a)) return `${show(a)} does not equal itself`;
  for (const a of instances) {
    const b = instances.find(
      (other) => related(typeOf(a), typeOf(other)) && askEquals(a, other) && !askEquals(other, a),
    );
    if (b) return `${show(a)} equals ${show(b)}, but not the other way round`;
  }
  return undefined;
}

function breachOfRecheck({ rule }: Tested, recipe: Recipe): string | undefined {
  const value = outputOf(rule, recipe);
  // `parse` takes an instance as it is, so each one is checked again from its plain value.
  for (const instance of instancesIn(value)) {
    const type = typeOf(instance);
    const again = attempt(type, plainOf(instance));
    if (again instanceof Refusal || !type.base.same(plainOf(again), plainOf(instance))) {
      return `${show(instance)}, checked again, gives ${show(again)}`;
    }
  }
  const again = outcomeOf(rule, value);
  return equal(value, again) ? undefined : `${show(value)}, checked again, gives ${show(again)}`;
}

function breachOfJson({ rule }: Tested, recipe: Recipe): string | undefined {
  const value = outputOf(rule, recipe);
  const json = toJsonData(writePart(value, rule, "toJSON"));
  const text = JSON.stringify(json);
  const read = outcomeOf(rule, json);
  return equal(value, read) ? undefined : `${show(value)} is written as ${text}, which gives ${show(read)}`;
}

function breachOfPlain({ rule, plainRule }: Tested, recipe: Recipe): string | undefined {
  // From data, as `plain` would only unwrap an instance.
  const parsed = outcomeOf(rule, recipe("data"));
  const plain = outcomeOf(plainRule, recipe("data"));
  const unwrapped = parsed instanceof Refusal || keepsIdentity(rule, parsed) ? parsed : unwrap(parsed);
  const agree = unwrapped instanceof Refusal ? plain instanceof Refusal : equal(unwrapped, plain);
  if (agree) return undefined;
  return `for ${show(recipe("data"))}, unwrap gives ${show(unwrapped)} and plain gives ${show(plain)}`;
}

/** The later ones compare values, and so rely on the first. */
export const LAWS: readonly Law[] = [
  { name: "equals is reflexive and symmetric", values: 2, breach: breachOfEquals },
  { name: "checking a value again leaves it as it is", values: 1, breach: breachOfRecheck },
  { name: "its JSON parses to an equal value", values: 1, breach: breachOfJson },
  { name: "plain gives what unwrap does", values: 1, breach: breachOfPlain },
];
