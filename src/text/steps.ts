// Where a step of a form's name ends, by the rule that it leads into.

import { isContainerType } from "../kernel/base-kinds.js";
import type { Type } from "../kernel/contract.js";
import type { PartRule } from "../kernel/rule.js";
import { fieldRuleFor, innermostRules, typeOfRule } from "../kernel/rule-structure.js";
import { isRecord } from "../models/object/base.js";
import { inputSchemasOf, typesIn } from "./foreign.js";
import { namesInOtherCase, unpadded } from "./keys.js";
import { firstStep, isEnd, type Step, wholeKey } from "./names.js";

/** Whether a rule is known to take parts, as a record or a list does. */
function hasParts(rule: PartRule): boolean {
  return innermostRules(rule).some((one) =>
    one.kind === "foreign"
      ? typesIn(inputSchemasOf(one)).some((type) => type === "object" || type === "array")
      : isContainerType(typeOfRule(one)),
  );
}

/** Whether a rule takes input of a structure that only its own code knows. */
export function isOpaque(rule: PartRule): boolean {
  const type = typeOfRule(rule);
  if (!type) return rule.kind === "foreign";
  return type.base.kind === "class" || (!!type.options.decode && !isContainerType(type));
}

/** The field that a key stands for, as the reader will find it. */
export function fieldFor({ parts, options }: Type, key: string): string | undefined {
  const exact = unpadded(parts, key);
  const name =
    fieldRuleFor(parts, exact) || (options.unknownKeys ?? "refuse") !== "refuse"
      ? exact
      : namesInOtherCase(parts, key)[0];
  return name !== undefined && fieldRuleFor(parts, name) ? (parts.aliases?.fieldNames.get(name) ?? name) : undefined;
}

/** For a record. A name that leads into no field stays whole, as one unknown key. */
function stepInRecord(type: Type, fields: ReadonlyMap<string, PartRule>, rest: string): Step {
  const fits = ([key, after]: Step): boolean => {
    const field = fieldFor(type, key);
    const rule = field === undefined ? undefined : fields.get(field);
    return !!rule && (isEnd(after) || hasParts(rule) || innermostRules(rule).some(isOpaque));
  };
  const names = namesWithSteps(type);
  const step = firstStep(rest);
  if (!names.length && fits(step)) return step;
  const whole = wholeKey(rest);
  const longer = names
    .filter((name) => whole.startsWith(name) && ".[".includes(whole.charAt(name.length)))
    .map((name): Step => [name, whole.slice(name.length)]);
  return [...longer.filter(([, after]) => isEnd(after)), step, ...longer].find(fits) ?? [whole, ""];
}

const knownNames = /* @__PURE__ */ new WeakMap<Type, string[]>();

/** The names of those fields that have a dot or a bracket in their name, longest first. */
function namesWithSteps(type: Type): string[] {
  const { fields, aliases } = type.parts;
  const names =
    knownNames.get(type) ??
    [...(fields?.keys() ?? []), ...(aliases?.fieldNames.keys() ?? [])]
      .filter((name) => /[.[]/.test(name))
      .sort((a, b) => b.length - a.length);
  knownNames.set(type, names);
  return names;
}

/** How a record, a dictionary or a map takes the next step of a name. */
export function stepsInto(type: Type): (rest: string, value: unknown) => Step {
  const { fields, items } = type.parts;
  if (fields) return (rest) => stepInRecord(type, fields, rest);
  const holdsSingleValues = !!items && !hasParts(items);
  // The key of an object that is nested already has no steps either.
  return (rest, value) => (holdsSingleValues || isRecord(value) ? [wholeKey(rest), ""] : firstStep(rest));
}
