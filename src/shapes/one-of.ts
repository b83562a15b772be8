// `oneOf`: a union of rules, which are its members. The members that could accept an input are chosen first, for
// records by their tags (literal fields, such as `kind: "card"`), and then tried in order.

import type { InputContext, SchemaRequest, Type } from "../kernel/contract.js";
import { findType, related } from "../kernel/identity.js";
import { isPlainObject } from "../kernel/properties.js";
import { badDefinition, Refusal } from "../kernel/refusal.js";
import type { InnermostRule, PartRule, Presence } from "../kernel/rule.js";
import {
  innermostRules,
  isShape,
  keepsIdentity,
  storesPlainData,
  takesInstanceOf,
  typeOfRule,
} from "../kernel/rule-structure.js";
import { isLiteralObject } from "../models/object/base.js";
import { describePart } from "../parts/part-rule.js";
import { keyIn, type Tags } from "../parts/tags.js";
import type { JsonSchema, Rule, UnionOf } from "../types/index.js";
import { isInsideUnion, startAttempt, UNREMEMBERED } from "./attempts.js";
import { refuseByUnion } from "./union-refusal.js";
import { isTaggedAs, refuseTag, tagsAllow, tagsOfMembers } from "./union-tags.js";
import { ruleFrom, shapeFor } from "./wrap-rule.js";

/** What is known of one member once every lazy rule in it can be looked up. */
interface Member {
  readonly rule: PartRule;
  /** The rules inside the member, with its shapes taken off: `Email` for `optional(Email)`. */
  readonly innermost: readonly InnermostRule[];
  /** The tags of each of `innermost`, in the same order, and then those of their earlier forms. */
  readonly records: readonly Tags[];
  /** Whether its `normalize` or its constructor may yet give an input the right tag. */
  readonly mayRetag: boolean;
  /** Whether another library's schema may decide what it stores. */
  readonly isForeign: boolean;
}

/** The members worth trying for an input, and what to say if none accepts. */
interface Choice {
  readonly members: readonly Member[];
  /** The member that the input's class or tag points to. If no member accepts, this member's issues are reported. */
  readonly intended?: Member | undefined;
  readonly refusal?: Refusal | undefined;
}

function examine(rules: readonly PartRule[]): Member[] {
  const tags = tagsOfMembers(rules);
  return rules.map((rule, at) => {
    const innermost = innermostRules(rule);
    return {
      rule,
      innermost,
      records: tags[at] ?? [],
      mayRetag: innermost.map(typeOfRule).some((type) => type && (type.options.normalize || !type.hasNoConstructor)),
      isForeign: innermostRules(rule, storesPlainData).some(({ kind }) => kind === "foreign"),
    };
  });
}

/**
 * An instance of a member's class goes to that member. Any other instance is offered only to related types and to other
 * libraries' schemas, so that a `UserId` never becomes an `OrderId`.
 */
function chooseForInstance(members: readonly Member[], instance: unknown, given: Type): Choice {
  const isOwn = (rule: InnermostRule): boolean =>
    rule.kind === "newtype" ? instance instanceof rule.type.class : keepsIdentity(rule, instance);
  const own = members.find(({ innermost }) => innermost.some(isOwn));
  if (own) return { members: [own], intended: own };
  return { members: members.filter(({ innermost }) => innermost.some((rule) => takesInstanceOf(rule, given))) };
}

function choose(members: readonly Member[], input: unknown): Choice {
  const type = findType(input);
  if (type) return chooseForInstance(members, input, type);
  if (!isPlainObject(input)) return { members };
  const fitting = members.filter(({ records }) => tagsAllow(input, records));
  const tagged = fitting.filter(({ records }) => isTaggedAs(input, records));
  if (tagged.length) return { members: fitting, intended: tagged.length === 1 ? tagged[0] : undefined };
  // The issue does not offer the tags of earlier forms.
  const missed = members.flatMap(({ records, innermost }) =>
    records.slice(0, innermost.length).filter((tags) => tags.length),
  );
  const mayBeUntagged = fitting.some(({ innermost, records }) =>
    innermost.some((rule, at) => !records[at]?.length && typeOfRule(rule)?.base.is(input)),
  );
  return {
    members: members.filter((member) => member.mayRetag || fitting.includes(member)),
    refusal: missed.length && !mayBeUntagged ? refuseTag(input, missed) : undefined,
  };
}

/**
 * For the commonest unions: records that one field tells apart, and literals. It finds in one lookup the member that
 * `choose` would, or nothing.
 */
function dispatcherFor(members: readonly Member[]): ((input: unknown) => PartRule | undefined) | undefined {
  const rules = members.map(({ rule }) => rule);
  if (rules.every((rule) => rule.kind === "literal")) {
    const byLiteral = new Map(rules.map((rule) => [rule.literal, rule]));
    return (input) => byLiteral.get(input);
  }
  const first = members[0]?.records[0]?.[0];
  const byTag = new Map<unknown, PartRule>();
  for (const { rule, records } of members) {
    const [[tag, ...otherTags] = [], ...otherRecords] = records;
    if (!tag || tag.key !== first?.key || tag.outerKey !== first.outerKey || otherTags.length || otherRecords.length)
      return undefined;
    for (const value of tag.values) {
      if (byTag.has(value)) return undefined;
      byTag.set(value, rule);
    }
  }
  return (input) => {
    if (!first || !isLiteralObject(input)) return undefined;
    const key = keyIn(input, first);
    return Object.hasOwn(input, key) ? byTag.get(input[key]) : undefined;
  };
}

/** Whether a newtype instance went in, and something other than an instance of a related type came out. */
function isRelabelled(input: unknown, outcome: unknown): boolean {
  const [given, made] = [findType(input), findType(outcome)];
  return !!given && !(made && related(given, made));
}

function describeAll(rules: readonly PartRule[], request: SchemaRequest): JsonSchema {
  if (!request.adapt && !rules.some(({ annotate }) => annotate) && rules.every((rule) => rule.kind === "literal")) {
    const [type, otherType] = new Set(rules.map(({ primitive }) => primitive));
    if (!otherType) return { type, enum: [...new Set(rules.map(({ literal }) => literal))] };
  }
  // Not `oneOf`, which would refuse what two members accept.
  return { anyOf: rules.map((rule) => describePart(rule, request)) };
}

function oneOfRule(rules: readonly PartRule[]): PartRule {
  /** Empty until the first input. */
  let all: Member[] = [];
  let dispatcher: ReturnType<typeof dispatcherFor>;
  let presence: Presence | undefined;
  const holdsShapes = rules.some(isShape);

  const pickMember = (input: unknown): PartRule | undefined => {
    if (!all.length) {
      all = examine(rules);
      FAST_PATH: dispatcher = dispatcherFor(all);
    }
    return dispatcher?.(input);
  };

  const convert = (input: unknown, context: InputContext): unknown => {
    const picked = pickMember(input);
    if (picked) return picked.convert(input, context);
    const { members, intended, refusal } = choose(all, input);
    const mayNest = holdsShapes || typeof input === "object";
    const attempt =
      mayNest && (members.length > 1 || isInsideUnion(context)) ? startAttempt(union, input, context) : UNREMEMBERED;
    try {
      if (attempt.known) return attempt.noteOutcome(attempt.known.outcome);
      let reported = refusal;
      const reasons = new Map<PartRule, Refusal>();
      // Not `for…of`, which enlarges a stack frame that each level of a deep input holds.
      for (let at = 0, member = members[0]; member; member = members[++at]) {
        const outcome = member.rule.convert(input, context);
        const isRefused = outcome instanceof Refusal;
        if (!isRefused && !(member.isForeign && isRelabelled(input, outcome))) return attempt.noteOutcome(outcome);
        attempt.undoMember();
        if (isRefused && outcome.final) return attempt.noteOutcome(outcome);
        if (isRefused) reasons.set(member.rule, outcome);
        if (isRefused && member === intended) reported = outcome;
      }
      return attempt.noteOutcome(reported ?? refuseByUnion(rules, reasons));
    } finally {
      attempt.end();
    }
  };

  const union: PartRule = {
    kind: "oneOf",
    members: rules,
    convert,
    pickMember,
    describe: (request) => describeAll(rules, request),
    presence() {
      presence ??= rules.map((rule) => rule.presence()).find((one) => one !== "required") ?? "required";
      return presence;
    },
    withInnerRules: (replace) => oneOfRule(rules.map(replace)),
  };
  return union;
}

/**
 * Any one of several rules. Records that differ in a literal field are told apart by it; otherwise the first member
 * that accepts wins. An instance of a member stays what it is.
 *
 * @example
 * const Payment = oneOf(Card, Bank);
 * const Status = oneOf("open", "paid");
 * Status.members; // ["open", "paid"]
 */
export function oneOf<const Rules extends readonly Rule[]>(...rules: Rules): UnionOf<Rules>;
export function oneOf(...rules: unknown[]): unknown {
  if (!rules.length) throw badDefinition("oneOf()", "it takes at least one rule");
  return shapeFor("oneOf", oneOfRule(rules.map((rule) => ruleFrom(rule, "oneOf"))), undefined, {
    members: Object.freeze(rules),
  });
}
