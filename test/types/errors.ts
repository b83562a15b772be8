// The `error` option, `withMessages` and a rule's `params`.
import {
  dictionary,
  type Issue,
  type IssueParams,
  list,
  NewType,
  optional,
  type RefusalError,
  record,
  tuple,
  type ValidationError,
  withMessages,
} from "newtyped";
import { NewType as PrimitiveType } from "newtyped/primitives";
import { type In, is, same } from "./assert.js";

class DomainError extends Error {}
const error = (refusal: ValidationError) => new DomainError(refusal.message);

export class Email extends NewType(String, { name: "Email", error }) {}
export class Work extends NewType(Email, {
  name: "Work",
  error: (refusal) => {
    is<RefusalError>()(refusal);
    return new DomainError(refusal.issues[0]?.message, { cause: refusal });
  },
}) {}
export class Port extends PrimitiveType(Number, { name: "Port", error }) {}
export class Team extends record({ lead: Email }, { name: "Team", error }) {}
list(Email, { error });
tuple([Email, Port], { error });
dictionary(String, Port, { error: ({ type, operation }) => new DomainError(type + operation) });
// @ts-expect-error a message is no error
NewType(String, { error: () => "bad" });
// @ts-expect-error a class is no function
record({ lead: Email }, { error: DomainError });
// @ts-expect-error it has to return the error
list(Email, { error: () => {} });

export const German = withMessages(Team, (issue, params) => {
  is<Issue>()(issue);
  is<IssueParams>()(params);
  is<number | undefined>()(params.limit);
  is<unknown>()(params.least);
  return issue.code === "required" ? "Bitte ausfüllen" : undefined;
});
is<Team>()(German.parse(1));
same<In<typeof German>, In<typeof Team>>();
// @ts-expect-error a message is text
withMessages(Email, () => 1);

const keep = () => undefined;
export class Contact extends record({ to: withMessages(Email, keep), cc: withMessages(optional(Email), keep) }) {}
is<Email>()(new Contact({ to: "a@b" }).to);
new Contact({ to: Email.parse(1) });
// @ts-expect-error another type's brand, as without `withMessages`
new Contact({ to: NewType(String, { name: "Id" }).parse(1).value });

NewType(String, { validate: (text) => text.length > 7 || { message: "is short", params: { least: 8 } } });
list(Email, { validate: () => [{ message: "is long", path: [0], params: { most: 3 } }] });
// @ts-expect-error params are an object
NewType(String, { validate: () => ({ message: "is short", params: 8 }) });
