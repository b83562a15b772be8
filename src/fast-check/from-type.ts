// Candidates for a newtype, from its base, its parts and what its levels say in JSON Schema.

import type { Type } from "../kernel/contract.js";
import type { PartRule } from "../kernel/rule.js";
import { allRules } from "../kernel/rule-structure.js";
import { listKeywordsOf } from "../parts/list-constraints.js";
import { describeForeign } from "../schema/foreign.js";
import { type Constraints, schemasAmong } from "./constraints.js";
import { CONTAINERS } from "./containers.js";
import { inputRequest } from "./foreign-request.js";
import { urls } from "./formats.js";
import { described, fromSchema, scalars } from "./from-schema.js";
import { isCollection, isRecursive, nestingOf } from "./nesting.js";
import { anyOf, copiesOf, type Source } from "./recipe.js";
import { shapedStrings } from "./strings.js";
import { typedArrays } from "./typed-arrays.js";

/** How many items a collection usually has at most, by how many collections are nested in each item. */
const SPREADS = [10, 5, 3];
const SPREAD_OF_DEEPER = 2;
const SPREAD_OF_RECURSIVE = 3;

/** The recipes for a part that has a rule. `size` is its share of the container's. */
export type RecipesForPart = (rule: PartRule, size: number, constraints: Constraints, label: string) => Source;

function ownConstraints({ levels }: Type): Constraints {
  return schemasAmong(
    levels.flatMap(({ schema, jsonSchema }) => [schema && describeForeign(schema, inputRequest()), jsonSchema]),
  );
}

function withoutParts({ base }: Type, all: Constraints): Source {
  if (base.kind === "box" && base.primitive !== "bigint") return scalars(base.primitive, all);
  const { name } = base.native;
  const values =
    name === "BigInt" || name === "Date"
      ? scalars(name.toLowerCase(), all)
      : copiesOf(name === "URL" ? urls() : typedArrays(name, all));
  // The JSON forms of these are text, for which the type may state a pattern.
  return anyOf([values, copiesOf(shapedStrings(all.map(({ pattern }) => ({ pattern }))))]);
}

/** Undefined for a class base. `outer` is what the containers above say of the value. */
export function fromType(type: Type, size: number, outer: Constraints, recipesForPart: RecipesForPart): Source {
  const { base, parts: rules } = type;
  if (base.kind === "class") return undefined;
  const all = [...ownConstraints(type), ...schemasAmong([listKeywordsOf(type.levels)]), ...outer];
  if (base.kind !== "container") return described(all, (constraints) => withoutParts(type, constraints));
  const recursiveParts = allRules(rules).filter(isRecursive).length;
  const nesting = Math.max(0, ...allRules(rules).map(nestingOf));
  const spread = recursiveParts ? SPREAD_OF_RECURSIVE : (SPREADS[nesting] ?? SPREAD_OF_DEEPER);
  const share = Math.ceil(size / Math.max(1, recursiveParts * (isCollection(type) ? spread : 1)));
  const part = (rule: PartRule | undefined, constraints: Constraints, label: string): Source =>
    rule ? recipesForPart(rule, share, constraints, label) : fromSchema(constraints);
  return described(all, (constraints) =>
    CONTAINERS[base.container]({ rules, constraints, spread, reachesMax: !recursiveParts, part }),
  );
}
