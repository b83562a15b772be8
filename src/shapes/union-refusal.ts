// The one issue of a union of which no member accepts the input.

import { isContainerType } from "../kernel/base-kinds.js";
import { type Refusal, refuse } from "../kernel/refusal.js";
import type { InnermostRule, PartRule } from "../kernel/rule.js";
import { innermostRules, nameOfRule, typeOfRule } from "../kernel/rule-structure.js";
import { showIssue } from "../kernel/validation-error.js";

/** A reason may be another union's message, which has reasons in turn. */
const LONGEST_REASON = 160;

/** Whether a name tells the reader what the rule wants, as `Email` and `"open"` do, and `Object` does not. */
function nameSaysEnough(rule: InnermostRule): boolean {
  if (rule.kind === "primitive") return !!rule.constraint?.name;
  if (rule.kind !== "newtype") return rule.kind === "literal" || rule.kind === "instanceOf";
  return rule.type.name !== rule.type.base.native.name;
}

/** A member's name, with its first issue in brackets where the name alone would not explain the refusal. */
function showMember(member: PartRule, refusal: Refusal | undefined): string[] {
  const innermost = innermostRules(member);
  const names = innermost.map(nameOfRule);
  const [issue] = refusal?.issues ?? [];
  const isOtherKind = issue?.code === "type" || issue?.code === "invalid_type";
  if (!issue || (!issue.path && (isOtherKind || innermost.every(nameSaysEnough)))) return names;
  // A union of single values inside this one has nothing to add to their names.
  if (issue.code === "union" && !innermost.map(typeOfRule).some(isContainerType)) return names;
  const reason = showIssue(issue);
  return [
    `${[...new Set(names)].join(" or ")} (${reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason})`,
  ];
}

/** `reasons` has the refusal of each member that was tried. */
export function refuseByUnion(members: readonly PartRule[], reasons: ReadonlyMap<PartRule, Refusal>): Refusal {
  const shown = new Set(members.flatMap((member) => showMember(member, reasons.get(member))));
  const allowed = members
    .flatMap((member) => innermostRules(member))
    .map((rule) => (rule.kind === "literal" ? rule.literal : nameOfRule(rule)));
  return refuse("union", `must be one of: ${[...shown].join(", ")}`, [...new Set(allowed)]);
}
