// "newtyped/models" has a narrower `NewType` and `update`, which make the same types as the main entry's.
import * as main from "newtyped";
import { dictionary, list, NewType, optional, type Root, record, tuple, update, updateAt } from "newtyped/models";
import * as z from "zod";
import { fits, is, same } from "./assert.js";

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") }) {}
class Count extends NewType(Number, { name: "Count", normalize: (count) => Math.round(count) }) {}
class Epoch extends NewType(Date, { validate: (date) => date.getTime() > 0, name: "Epoch", frozen: true }) {}
class Home extends NewType(URL, { name: "Home", frozen: true, validate: (url) => url.protocol === "https:" }) {}
class User extends record({ name: String, email: Email, visits: optional(Count) }, { name: "User" }) {
  renamed(name: string) {
    return update(this, { name });
  }
  mistakes() {
    // @ts-expect-error a function, also for `this`
    update(this, (draft) => draft.name.length);
    // @ts-expect-error a name is text
    update(this, { name: 1 });
  }
}
class Team extends list(User, { name: "Team" }) {}
class Visits extends dictionary(Email, Count) {}
class Span extends tuple([Count, Count]) {}

class When extends main.NewType(Date, { name: "When" }) {}
class Emails extends main.NewType(Array, { items: Email }) {}
class Point extends main.NewType(Object, { fields: { x: Number } }) {}
class Fixed extends main.NewType(Point, { deep: true, frozen: true }) {}

/** Compiles only if the two values have one type. */
declare function alike<A, B>(a: A, b: B, ...mismatch: Parameters<typeof same<A, B>>): void;

alike(NewType(String), main.NewType(String));
alike(NewType(Email), main.NewType(Email));
alike(NewType(BigInt, { name: "Id", intern: true }), main.NewType(BigInt, { name: "Id", intern: true }));
alike(NewType(String, { exclude: ["trim"] }), main.NewType(String, { exclude: ["trim"] }));
alike(NewType(String, { schema: z.literal("a") }), main.NewType(String, { schema: z.literal("a") }));
alike(NewType(Email, { name: "Work" }), main.NewType(Email, { name: "Work" }));
alike(NewType(Date, { frozen: true }), main.NewType(Date, { frozen: true }));
alike(NewType(URL, { frozen: true }), main.NewType(URL, { frozen: true }));
alike(NewType(Epoch, { name: "Later" }), main.NewType(Epoch, { name: "Later" }));
alike(NewType(Home, { name: "Page" }), main.NewType(Home, { name: "Page" }));
alike(NewType(When, { frozen: true }), main.NewType(When, { frozen: true }));
alike(NewType(User, { fields: { since: Epoch } }), main.NewType(User, { fields: { since: Epoch } }));
alike(NewType(Team, { name: "Crew" }), main.NewType(Team, { name: "Crew" }));
alike(NewType(Visits, { name: "Log" }), main.NewType(Visits, { name: "Log" }));
alike(NewType(Span, { name: "Gap" }), main.NewType(Span, { name: "Gap" }));
alike(NewType(Fixed, { name: "Origin" }), main.NewType(Fixed, { name: "Origin" }));
// @ts-expect-error the names differ
alike(NewType(String, { name: "A" }), main.NewType(String, { name: "B" }));
is<Root<StringConstructor>>()(NewType(String, undefined));
is<Root<NumberConstructor>>()(NewType<NumberConstructor>(Number));
NewType(Team, { validate: (all) => all.every((one) => one.name !== "") });
new (NewType(String, { validate: (text, most: number) => text.length <= most }))("a", 1);

// @ts-expect-error an Array can change
NewType(Array, { items: Email });
// @ts-expect-error a model is made by list, and not by options
NewType(Array, { items: Email, deep: true, frozen: true });
// @ts-expect-error an Object
NewType(Object, { fields: { email: Email } });
// @ts-expect-error a Set
NewType(Set, { frozen: true });
// @ts-expect-error a Map, without options
NewType(Map);
// @ts-expect-error a typed array
NewType(Uint8Array, { frozen: true });
// @ts-expect-error any other class
NewType(RegExp, { name: "Pattern" });
// @ts-expect-error a Date needs frozen
NewType(Date, { name: "At" });
// @ts-expect-error so its root type is not here
NewType(Date);
// @ts-expect-error a URL needs it too
NewType(URL, { frozen: false });
// @ts-expect-error and it must be certain
NewType(Date, { frozen: Date.now() > 0 });
// @ts-expect-error a refinement of a Date that can change
NewType(When, { name: "Later" });
// @ts-expect-error of an array that can
NewType(Emails, { name: "Few" });
// @ts-expect-error of a record that can
NewType(Point, { frozen: true });
// @ts-expect-error a misspelt option
NewType(String, { valdate: () => true });
// @ts-expect-error an option for another base
NewType(String, { frozen: true });

declare const user: User;
is<User>()(update(user, { email: "a@b", visits: undefined }).renamed("Ada"));
is<Visits>()(update(Visits.parse(1), { "a@b": 1, "c@d": undefined }));
is<Fixed>()(update(Fixed.parse(1), { x: 1 }));
is<User>()(main.update(user, (draft) => draft.name.length));
is<Team>()(updateAt(Team.parse(1), [0, "name"], (name) => name.trim()));
same<typeof updateAt, typeof main.updateAt>();
fits<main.ModelInstance[]>([user, Team.parse(1), Visits.parse(1), Span.parse(1), Fixed.parse(1)]);
// @ts-expect-error a function
update(user, (draft) => draft.email.length);
// @ts-expect-error one without a parameter
update(user, () => {});
// @ts-expect-error for a dictionary
update(Visits.parse(1), () => {});
// @ts-expect-error for a list
update(Team.parse(1), (draft) => draft.pop());
// @ts-expect-error a list has no fields
update(Team.parse(1), {});
// @ts-expect-error a misspelt field, beside a good one
update(user, { name: "Ada", emial: "a@b" });
// @ts-expect-error another newtype's instance
update(user, { email: new Count(1) });
