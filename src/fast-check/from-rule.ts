// Walks a rule, and gives each rule in it recipes that pass. Inner rules are tried first, so an error names the
// innermost one at fault.
//
// A recursive value is bounded by a size. A container shares its size among its recursive parts, and each `lazy` uses
// up one. At size 0 a `lazy` has no value, so a list of it is empty, and a union takes its other members.
import * as fc from "fast-check";
import { RealDate } from "../data/real-date.js";
import type { Type } from "../kernel/contract.js";
import type { PartRule, ShapeRule } from "../kernel/rule.js";
import { innerRules, isShape, readsText } from "../kernel/rule-structure.js";
import { checkFor, keepsNull } from "./checks.js";
import { type Constraints, schemasAmong } from "./constraints.js";
import { hasNoValue, needsOverride, type Subject, TooFewPass, tooFewPass } from "./errors.js";
import { inputRequest } from "./foreign-request.js";
import { described, fromSchema, scalars } from "./from-schema.js";
import { fromType } from "./from-type.js";
import { isRecursive } from "./nesting.js";
import { Overrides } from "./overrides.js";
import { passing, SEARCH_MILLISECONDS } from "./passing.js";
import { anyOf, copiesOf, type Recipe, type Recipes, type Source, weighted } from "./recipe.js";

/** The second is for a type whose smallest value does not fit the first. */
const SIZES = [32, 128];

function always(value: unknown): Recipes {
  return fc.constant<Recipe>(() => value);
}

/** Whether a rule may refuse what has been generated for it. `optional`, `oneOf` and their kin accept all of that. */
function needsCheck(rule: PartRule): boolean {
  switch (rule.kind) {
    case "primitive":
      return !!rule.constraint;
    case "literal":
    case "optional":
    case "defaulted":
    case "nullable":
    case "nullAsMissing":
    case "plain":
    case "lazy":
    case "oneOf":
      return false;
    case "newtype":
    case "foreign":
    case "instanceOf":
    case "unknownKey":
    case "fromText":
    case "prepared":
    case "plainBox":
    case "dictionaryKey":
    case "both":
      return true;
    case "withMessages":
      return readsText(rule);
    default:
      return rule satisfies never;
  }
}

class RuleWalk {
  readonly #overrides: Overrides;
  readonly #caller: string;
  /** For each rule, by size. One that is not recursive has the size 0 alone. */
  readonly #known = new Map<PartRule, Map<number, Source>>();
  /** The recursive rules of which too few values passed at some size, each with its first failure. */
  readonly #failures = new Map<PartRule, { readonly error: TooFewPass; readonly time: number }>();

  constructor(overrides: Overrides, caller: string) {
    this.#overrides = overrides;
    this.#caller = caller;
  }

  whole(rule: PartRule): Recipes {
    const subject = { rule, place: "", caller: this.#caller };
    for (const size of SIZES) {
      const recipes = this.#alone(rule, size, "");
      for (const [failed, { error }] of this.#failures) if (!this.#hasValues(failed)) throw error;
      // No container is above to refuse a bad fallback.
      if (recipes) return needsCheck(rule) ? recipes : passing(recipes, checkFor(rule), tooFewPass(subject, false));
    }
    throw hasNoValue(subject);
  }

  /** Recipes for a rule, of which `outer` is what the containers above say. */
  #within(rule: PartRule, size: number, outer: Constraints, place: string): Source {
    const alone = this.#alone(rule, size, place);
    if (!alone || !outer.length) return alone;
    try {
      return this.#checked({ rule, place, caller: this.#caller }, size, outer) ?? alone;
    } catch (error) {
      // `outer` may be meant for another member of a union, or for the JSON form.
      if (error instanceof TooFewPass) return alone;
      throw error;
    }
  }

  #alone(rule: PartRule, givenSize: number, place: string): Source {
    const size = isRecursive(rule) ? givenSize : 0;
    const bySize = this.#known.get(rule) ?? new Map<number, Source>();
    this.#known.set(rule, bySize);
    if (!bySize.has(size)) {
      const subject = { rule, place, caller: this.#caller };
      bySize.set(size, isRecursive(rule) ? this.#recursive(subject, size) : this.#finite(subject));
    }
    return bySize.get(size);
  }

  #finite(subject: Subject): Recipes {
    const recipes = this.#checked(subject, 0, []);
    if (!recipes) throw hasNoValue(subject);
    return recipes;
  }

  /** A type that needs a child has no value at the smallest sizes. It is at fault only if it has none at any size. */
  #recursive(subject: Subject, size: number): Source {
    const { rule } = subject;
    try {
      return this.#checked(subject, size, []);
    } catch (error) {
      if (!(error instanceof TooFewPass) || !error.isAbout(rule)) throw error;
      const first = this.#failures.get(rule) ?? { error, time: RealDate.now() };
      this.#failures.set(rule, first);
      // A slow rule is not searched at every size.
      if (RealDate.now() - first.time > SEARCH_MILLISECONDS && !this.#hasValues(rule)) throw first.error;
      return undefined;
    }
  }

  #hasValues(rule: PartRule): boolean {
    return [...(this.#known.get(rule)?.values() ?? [])].some(Boolean);
  }

  #checked(subject: Subject, size: number, outer: Constraints): Source {
    const { rule } = subject;
    const override = this.#overrides.own(rule);
    if (!override) {
      const candidates = this.#candidates(subject, size, outer);
      return candidates && needsCheck(rule)
        ? passing(candidates, checkFor(rule), tooFewPass(subject, false))
        : candidates;
    }
    // What `instanceOf` takes keeps its identity.
    const given = rule.kind === "instanceOf" ? override.map((value) => () => value) : copiesOf(override);
    return given && passing(given, checkFor(rule), tooFewPass(subject, true));
  }

  #candidates(subject: Subject, size: number, outer: Constraints): Source {
    const { rule, place } = subject;
    if (isShape(rule)) return this.#fromShape(rule, place, size, outer);
    switch (rule.kind) {
      case "literal":
        return always(rule.literal);
      case "primitive":
        return described(rule.constraint ? [rule.describe(inputRequest()), ...outer] : outer, (all) =>
          scalars(rule.primitive, all),
        );
      case "foreign": {
        const present = fromSchema([...schemasAmong([rule.describe(inputRequest())]), ...outer]);
        return weighted([1, rule.presence() === "required" ? undefined : always(undefined)], [3, present]);
      }
      case "newtype":
        return this.#fromType(subject, rule.type, size, outer);
      case "instanceOf":
        throw needsOverride(subject);
      case "unknownKey":
        return undefined;
      default:
        return rule satisfies never;
    }
  }

  #fromType(subject: Subject, type: Type, size: number, outer: Constraints): Source {
    const inherited = this.#overrides.inherited(type);
    const form = type.options.jsonForm?.rule;
    if (type.base.kind === "class" && !inherited && !form) throw needsOverride(subject);
    const name = (type.name === type.base.native.name && subject.place) || type.name;
    const own = fromType(type, size, outer, (part, share, constraints, label) =>
      this.#within(part, share, constraints, name + label),
    );
    const inForm = form && this.#within(form, size, [], name);
    return anyOf([copiesOf(inherited), inForm, own]);
  }

  #fromShape(rule: ShapeRule, place: string, size: number, outer: Constraints): Source {
    const inner = innerRules(rule);
    // Where a refinement and its ancestor both have a rule for a part, the shape that joins them describes their sum.
    const isJoint = rule.kind === "both";
    const isStep = rule.kind === "lazy" && isRecursive(rule);
    if (isStep && size === 0) return undefined;
    const constraints = isJoint && !isRecursive(rule) ? [...outer, rule.describe(inputRequest())] : outer;
    // Shrinking tries the first member, so those that are not recursive come first.
    const members = [...inner]
      .sort((a, b) => Number(isRecursive(a)) - Number(isRecursive(b)))
      .map((member) => this.#within(member, isStep ? size - 1 : size, constraints, place));
    const addsMissing =
      rule.kind === "optional" ||
      (rule.presence() === "defaulted" && inner.every((one) => one.presence() === "required"));
    const addsNull = keepsNull(rule) && !inner.some(keepsNull);
    const present = anyOf(members);
    // `fromText` takes an instance as it is, also one that it would not have made, such as a record with a blank field.
    const read = readsText(rule) ? present?.map<Recipe>((recipe) => () => recipe("data")) : present;
    return weighted(
      [1, addsMissing ? always(undefined) : undefined],
      [1, addsNull ? always(null) : undefined],
      [3, read],
    );
  }
}

/** Recipes whose input the rule accepts. `caller` is the function that the user called. */
export function recipesFor(rule: PartRule, overrides: Iterable<unknown> | undefined, caller: string): Recipes {
  return new RuleWalk(new Overrides(overrides ?? [], caller), caller).whole(rule);
}
