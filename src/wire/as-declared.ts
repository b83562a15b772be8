// Tells `fromObject` which instances have nothing to leave out. To read those would convert their parts a second time,
// and a schema that multiplies by 100 would do so twice.

import { isContainerType } from "../kernel/base-kinds.js";
import type { ContainerType, Type } from "../kernel/contract.js";
import { findType, plainOf } from "../kernel/identity.js";
import { keptKeysOf } from "../kernel/kept-keys.js";
import { asBag, isObject } from "../kernel/properties.js";
import type { PartRule } from "../kernel/rule.js";
import { keepsIdentity, typeOfRule, typesOf } from "../kernel/rule-structure.js";
import { slotsIn } from "../parts/converted.js";
import { ruleThatStored } from "../parts/stored-by.js";
import { hasOnlyFields } from "../parts/tags.js";

/** Remembers its answers, so it is for one walk over an input. */
export class DeclarationCheck {
  readonly #answers = new Map<Type, Map<object, boolean>>();

  /** Whether a stored part has, at any depth, exactly the classes that its rule declares, and no other keys. */
  isAsDeclared(part: unknown, rule: PartRule | undefined, isInsidePlain = false): boolean {
    if (!rule || !isObject(part) || keepsIdentity(rule, part)) return true;
    const own = findType(part);
    if (own && (!typesOf(rule).includes(own) || keptKeysOf(part))) return false;
    const storedBy = own ? undefined : ruleThatStored(part, rule, isInsidePlain);
    const type = own ?? (storedBy && typeOfRule(storedBy.rule));
    if (!isContainerType(type)) return true;
    const answers = this.#answers.get(type) ?? new Map<object, boolean>();
    this.#answers.set(type, answers);
    const answer = answers.get(part) ?? this.#hasDeclaredParts(plainOf(part), type, !own);
    answers.set(part, answer);
    return answer;
  }

  #hasDeclaredParts(value: unknown, type: ContainerType, isPlain: boolean): boolean {
    if (isPlain && type.parts.fields && !hasOnlyFields(asBag(value), type)) return false;
    return slotsIn(value, type).every(({ part, rule }) => this.isAsDeclared(part, rule, isPlain));
  }
}
