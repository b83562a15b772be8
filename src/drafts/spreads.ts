// `draft[0] = { ...draft[0], level: 6 }` may be meant as an edit of a record or as a new one. That matters where the
// slot's rule is a union, which may give the new object another class. This file finds the records that a new object
// looks like a spread of: they have left the draft, and the object has all their keys and some of their values.

import { asBag, type Bag } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { typesOf } from "../kernel/rule-structure.js";
import { tryRule } from "../parts/collect.js";
import { hasOtherTag, isRemadeAlike, refuseAmbiguous } from "./classes.js";
import { areAlike, type Draft, type Drafted } from "./draft.js";
import type { Whereabouts } from "./whereabouts.js";

/** Dropped records that have one class and the same keys. */
interface Group {
  readonly sample: Drafted;
  /** By key, the values that the records have. Tags are left out: every record of the class has those. */
  readonly values: Map<string, Set<unknown>>;
}

function emptyGroup(sample: Drafted): Group {
  const keys = Object.keys(sample.value).filter((key) => sample.type.parts.fields?.get(key)?.kind !== "literal");
  return { sample, values: new Map(keys.map((key) => [key, new Set()])) };
}

function addTo(group: Group, { value }: Drafted): Group {
  for (const [key, values] of group.values) values.add(asBag(value)[key]);
  return group;
}

/** How many of the item's values the group has too. None if the item lacks one of its keys, or has another tag. */
function sharedCount(item: Bag, { sample, values }: Group): number {
  if (!Object.keys(sample.value).every((key) => Object.hasOwn(item, key)) || hasOtherTag(item, sample.type)) return 0;
  return [...values].filter(([key, known]) => known.has(item[key])).length;
}

export class Spreads {
  readonly #draft: Draft;
  readonly #whereabouts: Whereabouts;
  readonly #groupsByRule = new Map<PartRule, Group[]>();

  constructor(draft: Draft, whereabouts: Whereabouts) {
    this.#draft = draft;
    this.#whereabouts = whereabouts;
  }

  /**
   * Refuses the new object `item` if it looks like a spread, and `rule` would give it another class than the record had.
   * `input` is its value with real parts, and `replaced` the part that was in its slot.
   */
  refuseIfRelabelled(item: Bag, input: unknown, rule: PartRule, replaced: Drafted | undefined): Refusal | undefined {
    const sources = this.#sourcesOf(item, rule, replaced).map(({ sample }) => sample.self);
    if (sources.every((source) => isRemadeAlike(rule, source, item))) return undefined;
    const made = tryRule(rule, input);
    if (made instanceof Refusal || sources.some((source) => areAlike(made, source))) return undefined;
    return refuseAmbiguous([...sources, made]);
  }

  /**
   * The groups that share the most values with `item`. For the record that it replaces one value is enough, and that
   * record wins a tie. Any other, as after `shift` or `map`, has to share half of its values.
   */
  #sourcesOf(item: Bag, rule: PartRule, replaced: Drafted | undefined): Group[] {
    const isAtStake = replaced?.type.parts.fields && !isRemadeAlike(rule, replaced.self, item);
    const own = isAtStake && this.#whereabouts.isDropped(replaced) ? addTo(emptyGroup(replaced), replaced) : undefined;
    const others = this.#droppedUnder(rule)
      .map((group) => ({ group, count: sharedCount(item, group) }))
      .filter(({ group, count }) => count * 2 >= group.values.size);
    const most = Math.max(1, ...others.map(({ count }) => count));
    if (own && sharedCount(item, own) >= most) return [own];
    return others.filter(({ count }) => count === most).map(({ group }) => group);
  }

  /** The records that have left the slots of this rule, if it is a union. */
  #droppedUnder(rule: PartRule): Group[] {
    const known = this.#groupsByRule.get(rule);
    if (known || typesOf(rule).length < 2) return known ?? [];
    const groups: Group[] = [];
    for (const drafted of this.#draft.instances.values()) {
      const { type, value, rules } = drafted;
      // A subclass or a refinement of a member is left out: no plain input could be given its class.
      if (!type.parts.fields || !typesOf(rule).includes(type) || !rules.includes(rule)) continue;
      if (!this.#whereabouts.isDropped(drafted)) continue;
      const keys = Object.keys(value).join();
      const group = groups.find(({ sample }) => sample.type === type && Object.keys(sample.value).join() === keys);
      if (group) addTo(group, drafted);
      else groups.push(addTo(emptyGroup(drafted), drafted));
    }
    this.#groupsByRule.set(rule, groups);
    return groups;
  }
}
