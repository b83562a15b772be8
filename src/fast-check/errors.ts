// The errors for a rule that has no values to give.
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, nameOfRule, typeOfRule } from "../kernel/rule-structure.js";
import type { Explain } from "./passing.js";
import { reasonOf } from "./show.js";

/** A rule, and where it was met: `Order.lines`, or "" at the top. */
export interface Subject {
  readonly rule: PartRule;
  readonly place: string;
  /** The function that the user called. */
  readonly caller: string;
}

/** Too few of the candidates for `rule` pass, or there are none. */
export class TooFewPass extends Error {
  readonly #rule: PartRule;

  constructor(rule: PartRule, message: string) {
    super(message);
    this.#rule = rule;
  }

  isAbout(rule: PartRule): boolean {
    return this.#rule === rule;
  }
}

/** `Email`, `Card | Bank`, or `a schema` for another library's. */
export function nameOf(rule: PartRule): string {
  return [...new Set(innermostRules(rule).map(nameOfRule))].join(" | ");
}

function nameAndPlace({ rule, place }: Subject): string {
  return place ? `${nameOf(rule)} (at ${place})` : nameOf(rule);
}

function howToOverride({ rule, caller }: Subject): string {
  const type = typeOfRule(rule);
  const isNamed = type ? type.name !== type.base.native.name || type.base.kind === "class" : rule.kind === "instanceOf";
  return `${caller}(…, { overrides: [[${isNamed ? nameOf(rule) : "thatRule"}, anArbitrary]] })`;
}

export function needsOverride(subject: Subject): TypeError {
  const { rule, caller } = subject;
  const reason =
    rule.kind === "newtype" ? `its base is the class ${rule.type.base.native.name}` : "the rule is instanceOf";
  return new TypeError(
    `${caller}(): ${nameAndPlace(subject)} needs an override, as ${reason}. Write ${howToOverride(subject)}`,
  );
}

export function hasNoValue(subject: Subject): TooFewPass {
  return new TooFewPass(
    subject.rule,
    `${subject.caller}(): found no value for ${nameAndPlace(subject)}: its constraints conflict, or it holds itself ` +
      `without end. If it has values, write ${howToOverride(subject)}`,
  );
}

export function tooFewPass(subject: Subject, isOverridden: boolean): Explain {
  return (refusals, last) => {
    const stating =
      subject.rule.kind === "newtype"
        ? "State its constraints or examples in the jsonSchema option, or write"
        : "Write";
    return new TooFewPass(
      subject.rule,
      `${subject.caller}(): too few ${isOverridden ? "of the override's" : "generated"} values pass ` +
        `${nameAndPlace(subject)}: ${refusals} in a row were refused, the last with "${reasonOf(last)}". ` +
        (isOverridden ? "Give it an override whose values pass" : `${stating} ${howToOverride(subject)}`),
    );
  };
}
