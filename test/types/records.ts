import {
  type ChangesOf,
  derive,
  fieldsOf,
  type JsonOf,
  jsonOf,
  NewType,
  nullable,
  optional,
  partial,
  plain,
  transaction,
  unwrap,
  update,
} from "newtyped";
import * as z from "zod";
import { fits, type In, is, same } from "./assert.js";
import type { Price } from "./classes.js";
import { Ages, Birthday, Emails, Hash, type Link, Members, Scores, type Wide, WorkEmails } from "./containers.js";
import { Email, Id, type Size, Usd, Work } from "./primitives.js";
import { type Bank, Card, Payment } from "./shapes.js";

export class User extends NewType(Object, {
  name: "User",
  unknownKeys: "drop",
  members: ["cache"],
  fields: {
    id: plain(Id),
    email: Email,
    backup: optional(Email),
    active: optional(Boolean, true),
    payment: nullable(Payment),
  },
  normalize: (input) => ({ ...input, backup: input.backup ?? input.email }),
  validate: ({ email, active }) => active || email.domain === "gone",
}) {
  cache = 0;
  retire() {
    return update(this, { active: false });
  }
}
const user = new User({ id: 1n, email: "a@b", payment: { kind: "card", last4: "1234" } });
is<Email | undefined>()(user.backup);
is<boolean>()(user.active);
is<Card | Bank | null>()(user.payment);
NewType(Object, { unknownKeys: "refuse" });
// @ts-expect-error only a record model keeps them
NewType(Object, { unknownKeys: "keep" });
// @ts-expect-error unknownKeys does not fit Array
NewType(Array, { unknownKeys: "drop" });
// @ts-expect-error members does not fit String
NewType(String, { members: ["cache"] });

// A refinement adds fields.
export class Admin extends NewType(User, {
  name: "Admin",
  fields: { email: Work, level: Number, since: optional(Birthday) },
  validate: ({ level, active }) => active && level > 0,
}) {}
export class Owner extends NewType(Admin, { name: "Owner", fields: { shares: Number } }) {}
export class Checked extends NewType(Admin, { name: "Checked", validate: ({ level }) => level > 1 }) {}
export const admin = new Admin({ id: 1n, email: "a@work", payment: null, level: 1 });
fits<User>(admin);
fits<User>(Owner.parse(1));
fits<Work>(admin.email);
is<number>()(admin.level);
is<Admin>()(admin.retire());
is<number>()(unwrap(Owner.parse(1)).level + unwrap(Owner.parse(1)).shares + jsonOf(Checked.parse(1)).level);
is<string>()(unwrap(admin).email);
is<Birthday | undefined>()(admin.toJSON().since);
is<Admin>()(derive(admin, { ...admin, level: 2 }));
if (user instanceof Admin) is<Admin>()(user);
transaction(admin, (draft) => {
  draft.level = 2;
  draft.email = "b@work";
});
// @ts-expect-error a User is no Admin
fits<Admin>(user);
// @ts-expect-error the new field is required
new Admin({ id: 1n, email: "a@work", payment: null });
// @ts-expect-error and so are the old
new Admin({ email: "a@work", level: 1 });

// fieldsOf and partial.
is<{ kind: "card"; last4: StringConstructor }>()(fieldsOf(Card));
is<typeof Work>()(fieldsOf(Owner).email);
is<typeof Work>()(fieldsOf(Checked).email);
same<
  keyof ReturnType<typeof fieldsOf<typeof Admin>>,
  "id" | "email" | "backup" | "active" | "payment" | "level" | "since"
>();
const { id: _id, ...editable } = fieldsOf(User);
export class Signup extends NewType(Object, { name: "Signup", fields: { ...editable, plan: "free" } }) {}
export class Patch extends NewType(Object, { name: "Patch", fields: partial(editable) }) {}
export const Mixed = NewType(Object, {
  fields: partial({ kind: "a", ...fieldsOf(NewType(Object, { fields: { age: z.number() } })) }),
});
is<"free">()(new Signup({ email: "a@b", payment: null, plan: "free" }).plan);
is<boolean>()(Signup.parse(1).active);
is<boolean | undefined>()(new Patch({}).active);
is<Email | undefined>()(new Patch({ email: "a@b" }).email);
is<{ kind?: "a" | undefined; age?: number | undefined }>()(unwrap(new Mixed({})));
// @ts-expect-error it was left out
new Patch({ id: 1n });
// @ts-expect-error only a record has fields
fieldsOf(Email);
// @ts-expect-error and only one that was given them
fieldsOf(NewType(Object, { name: "Open" }));

// update.
is<User>()(update(user, { email: "c@d", backup: undefined }));
is<User>()(update(user, new Patch({})));
is<Admin>()(update(admin, { level: 2, active: false }));
fits<ChangesOf<Card>>({ last4: "4321" });
// @ts-expect-error no such field
update(user, { level: 2 });
// @ts-expect-error a number is no address
update(user, { email: 1 });
// @ts-expect-error a list is no record
update(new Scores(), {});

// jsonOf.
type UserJson = {
  id: string;
  email: string;
  backup?: string;
  active: boolean;
  payment: { kind: "card"; last4: string } | { kind: "bank"; iban: string } | null;
};
export const userJson = jsonOf(user);
is<UserJson>()(userJson);
same<JsonOf<User[]>, UserJson[]>();
same<
  JsonOf<[Email, Usd, Id, Size, Birthday, Link, Hash, Price]>,
  [string, number, string, "s" | "m", string, string, string, string]
>();
same<JsonOf<Emails>, string[]>();
same<JsonOf<WorkEmails>, string[]>();
same<JsonOf<Members>, string[]>();
same<JsonOf<InstanceType<typeof Wide>>, string[]>();
same<JsonOf<InstanceType<typeof Ages>>, [string, number][]>();
same<
  JsonOf<{ at: Date; ids: Set<bigint>; gaps: (Usd | undefined)[]; run(): void }>,
  { at: string; ids: string[]; gaps: (number | null)[] }
>();
export class Samples extends NewType(Float64Array, { name: "Samples" }) {}
same<JsonOf<Samples>, (number | "NaN" | "Infinity" | "-Infinity")[]>();
fits<In<typeof Samples>>(jsonOf(new Samples([Number.NaN])));
same<JsonOf<unknown>, unknown>();
is<Usd>()(Usd.parse(jsonOf(new Usd(1))));

// Collections start empty.
is<Emails>()(new Emails());
is<WorkEmails>()(new WorkEmails());
is<Members>()(new Members());
is<Ages>()(new Ages());
is<number>()(new (NewType(Set))().size);
export class Capped extends NewType(Array<number>, {
  name: "Capped",
  validate: (list, most: number) => list.length <= most,
}) {}
export class Tighter extends NewType(Capped, { name: "Tighter" }) {}
// @ts-expect-error the extra argument is still needed
new Capped();
// @ts-expect-error in a refinement too
new Tighter();
// @ts-expect-error a record needs a value
new Patch();
// @ts-expect-error so does text
new Work();
// @ts-expect-error and a typed array
new Hash();

// Hooks for other libraries are not in the types, so a member of the same name can be anything.
export class Stored extends NewType(String, { name: "Stored" }) {
  toBSON = 5;
}
