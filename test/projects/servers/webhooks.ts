// Three families of GitHub's webhook events, with only the fields that a small bot would use. All else is kept.
import { integer, list, NewType, nullable, oneOf, optional, record, string } from "newtyped";

const github = { aliases: "snake_case", unknownKeys: "keep" } as const;

const inWholeSeconds = (date: Date) => new Date(Math.floor(date.getTime() / 1000) * 1000);

/** GitHub writes no milliseconds. */
class Timestamp extends NewType(Date, {
  frozen: true,
  normalize: inWholeSeconds,
  jsonForm: {
    rule: string({ format: "date-time" }),
    read: (text) => new Date(text),
    write: (date) => date.toISOString().replace(".000Z", "Z"),
  },
}) {}

/** A push has some of its repository's times as seconds since 1970. */
class Epoch extends NewType(Date, {
  frozen: true,
  normalize: inWholeSeconds,
  jsonForm: { rule: integer(), read: (seconds) => new Date(seconds * 1000), write: (date) => date.getTime() / 1000 },
}) {}

const Sha = string({ name: "Sha", pattern: /^[\da-f]{40}$/ });
const Count = integer({ minimum: 0 });
const State = oneOf("open", "closed");

class User extends record({ id: integer({ name: "UserId" }), login: String }, github) {}
class Label extends record({ name: String, color: string({ pattern: /^[\da-f]{6}$/ }) }, github) {}
class Milestone extends record({ title: String, dueOn: nullable(Timestamp) }, github) {}
class Reactions extends record(
  { totalCount: Count, plusOne: Count, minusOne: Count },
  { ...github, aliases: ["snake_case", { plusOne: "+1", minusOne: "-1" }] },
) {}

const repositoryFields = { fullName: String, htmlUrl: URL, owner: User, updatedAt: Timestamp };
class Repository extends record({ ...repositoryFields, pushedAt: Timestamp }, github) {}
class PushedRepository extends record({ ...repositoryFields, pushedAt: Epoch }, github) {}

const ticketFields = {
  number: Count,
  title: String,
  body: nullable(String),
  user: User,
  milestone: nullable(Milestone),
  createdAt: Timestamp,
  closedAt: nullable(Timestamp),
};

class Issue extends record(
  {
    ...ticketFields,
    state: optional(State),
    labels: optional(list(Label)),
    assignee: optional(nullable(User)),
    reactions: optional(Reactions),
  },
  github,
) {
  get score(): number {
    return this.reactions ? this.reactions.plusOne - this.reactions.minusOne : 0;
  }
}

const issueEventFields = { issue: Issue, repository: Repository, sender: User };
export class IssueLabeled extends record(
  { action: oneOf("labeled", "unlabeled"), label: Label, ...issueEventFields },
  github,
) {}
class IssueAssigned extends record(
  { action: oneOf("assigned", "unassigned"), assignee: User, ...issueEventFields },
  github,
) {}
class IssueChanged extends record(
  {
    action: oneOf(
      oneOf("opened", "edited", "closed", "reopened", "deleted", "transferred"),
      oneOf("milestoned", "demilestoned", "locked", "unlocked", "pinned", "unpinned"),
    ),
    ...issueEventFields,
  },
  github,
) {}
export const IssuesEvent = oneOf(IssueLabeled, IssueAssigned, IssueChanged);

class Branch extends record({ ref: String, sha: Sha }, github) {}
class PullRequest extends record(
  { ...ticketFields, state: State, labels: list(Label), draft: Boolean, head: Branch, base: Branch },
  github,
) {}
export class PullRequestEvent extends record(
  { action: String, pullRequest: PullRequest, repository: Repository, sender: User },
  github,
) {}

/** A commit's time may have its author's offset, which a Date would lose. */
const LocalTime = string({ format: "date-time" });
class Commit extends record({ id: Sha, message: String, timestamp: LocalTime, added: list(String) }, github) {}
export class PushEvent extends record(
  { ref: String, after: Sha, commits: list(Commit), headCommit: nullable(Commit), repository: PushedRepository },
  github,
) {}

/** What the bot would post. It shows that the fields have their types. */
export function summarize(name: string, payload: unknown): string {
  if (name === "push") {
    const { commits, repository } = PushEvent.parse(payload);
    return `${commits.length} to ${repository.fullName} in ${repository.pushedAt.getUTCFullYear()}`;
  }
  if (name === "pull_request") {
    const { head, base, createdAt } = PullRequestEvent.parse(payload).pullRequest;
    return `${head.ref} into ${base.ref} in ${createdAt.getUTCFullYear()}`;
  }
  const event = IssuesEvent.parse(payload);
  return event.action === "labeled" ? `labeled ${event.label.name}` : `${event.action}, score ${event.issue.score}`;
}
