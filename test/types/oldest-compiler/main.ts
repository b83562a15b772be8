// Compiled by the oldest TypeScript that the README names, with the package's own files checked.
import {
  dictionary,
  jsonOf,
  list,
  NewType,
  oneOf,
  optional,
  plain,
  record,
  transaction,
  tuple,
  update,
} from "newtyped";
import { is } from "../assert.js";

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") }) {}
class Cents extends NewType(Number, { name: "Cents", error: (refusal) => new RangeError(refusal.message) }) {}
class Team extends NewType(Object, { fields: { emails: NewType(Array, { items: Email }) } }) {}
const Currency = oneOf("EUR", "USD");
class Money extends record({ cents: Cents, currency: Currency }, { name: "Money" }) {}
class Booking extends record(
  { guests: list(Email), prices: dictionary(String, Money), place: tuple([Number, Number]), paidAt: optional(Date) },
  { name: "Booking", aliases: "snake_case" },
) {}

const email = new Email("ada@example.com");
const booking = new Booking({ guests: [email], prices: { today: { cents: 1, currency: "EUR" } }, place: [1, 2] });
is<Email>()(email.trim());
is<Email["value"]>()(plain(Email).parse(1));
is<readonly ["EUR", "USD"]>()(Currency.members);
is<Money | undefined>()(booking.prices.today);
is<Booking>()(update(booking, (draft) => draft.guests.push(email)));
is<string | undefined>()(jsonOf(booking).paid_at);
is<Team>()(transaction(Team.parse(1), (draft) => draft.emails.push(email)));
// @ts-expect-error no such currency
new Money({ cents: 1, currency: "GBP" });
// @ts-expect-error a class is no rule
NewType(Object, { fields: { pattern: RegExp } });
