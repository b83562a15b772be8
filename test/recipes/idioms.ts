// The idioms of docs/translating.md, at work.

import {
  dictionary,
  fieldsOf,
  fromText,
  type InputOf,
  jsonOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  partial,
  pick,
  plain,
  record,
  unwrap,
  update,
  withMessages,
} from "newtyped";
import * as z from "zod";
import { show } from "../../examples/show.js";

// Single values
class Email extends NewType(String, {
  name: "Email",
  decode: (input) => (input instanceof URL ? input.pathname : input),
  normalize: (text) => text.trim(),
  validate: (text) => text.includes("@") || "needs an @",
}) {}
class Seats extends NewType(Number, { name: "Seats", schema: z.int().min(1, "must be 1 or more") }) {}

show(() => Email.parse(" ada@example.com ")); // => Email('ada@example.com')
show(() => Email.parse(new URL("mailto:ada@example.com"))); // => Email('ada@example.com')
show(() => Seats.safeParse(0).issues); // => [ { message: 'must be 1 or more', code: 'too_small' } ]
show(() => oneOf(Email, String).parse("ada")); // => 'ada'
show(() => fromText(Seats).parse("3")); // => Seats(3)
show(() => new Seats(Math.round(new Seats(3).value * 1.5))); // => Seats(5)

// Containers and unions
class Emails extends list(Email, { name: "Emails" }) {}
class Roles extends NewType(Set, { name: "Roles", items: oneOf("read", "write") }) {}
class Quotas extends dictionary(String, Number, { name: "Quotas" }) {}
class Card extends record({ kind: "card", last4: String }, { name: "Card" }) {}
class Cash extends record({ kind: "cash" }, { name: "Cash" }) {}

show(() => Quotas.parse({ disk: 5 })); // => Quotas({ disk: 5 })
show(() => oneOf(Card, Cash).parse({ kind: "cash" })); // => Cash({ kind: 'cash' })

// Records
class Team extends record(
  {
    lead: nullable(Email),
    seats: optional(Seats, 1),
    members: optional(Emails, () => []),
    parent: optional(lazy(() => Team)),
  },
  { name: "Team", validate: ({ members, seats }) => members.length <= seats.value || "has too few seats" },
) {}

const input: InputOf<Team> = { lead: null, members: ["ada@example.com"] };
const team = Team.parse(input);
show(() => team); // => Team({ lead: null, members: Emails([ Email('ada@example.com') ]), seats: Seats(1) })
show(() => plain(Team).parse(input)); // => { lead: null, members: [ 'ada@example.com' ], seats: 1 }
show(() => Team.parse({ lead: null, parent: input }).parent?.equals(team)); // => true
show(() => Team.parse({ lead: null, colour: "red" })); // => ValidationError: Team.parse(): colour: is not a known field

// Records from records
class Staff extends NewType(Team, { name: "Staff", fields: { roles: Roles, paid: Boolean } }) {}
class Lead extends record(pick(fieldsOf(Team), "lead"), { name: "Lead", unknownKeys: "drop" }) {}
class TeamPatch extends record(partial(fieldsOf(Team)), { name: "TeamPatch" }) {}

const staff = Staff.parse({ lead: null, roles: ["read"], paid: true });
show(() => staff instanceof Team); // => true
show(() => Object.keys(plain(Team).parse(staff))); // => [ 'lead', 'seats', 'members' ]
show(() => Lead.parse(input)); // => Lead({ lead: null })
show(() => TeamPatch.parse({})); // => TeamPatch({})

// Changes
show(() => update(team, { seats: 2 }).seats); // => Seats(2)
show(() => update(team, (draft) => draft.members.push("grace@example.com"))); // => ValidationError: Team.update(): has too few seats

// Messages
const german = withMessages(Team, ({ code }) => (code === "required" ? "fehlt" : undefined));
show(() => german.safeParse({}).issues); // => [ { message: 'fehlt', code: 'required', path: [ 'lead' ] } ]

// Output
show(() => unwrap(staff).roles); // => Set(1) { 'read' }
show(() => jsonOf(staff).roles); // => [ 'read' ]
show(() => Cash.jsonSchema().required); // => [ 'kind' ]
