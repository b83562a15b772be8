// A library that imports only "newtyped/models". Its declaration file has to name every type through that entry.
import {
  dictionary,
  family,
  type ImmutableBase,
  jsonOf,
  lazy,
  list,
  NewType,
  type NewTypeClass,
  oneOf,
  optional,
  plain,
  record,
  tuple,
  unwrap,
  update,
  updateAt,
} from "newtyped/models";

export class Email extends NewType(String, { name: "Email" }) {}
export const Id = NewType(BigInt, { name: "Id", intern: true });
export const Text = NewType(String);
export const Epoch = NewType(Date, { frozen: true });
export const Home = NewType(URL, { frozen: true });
export const Work = NewType(Email, { name: "Work" });
export class User extends record({
  id: plain(Id),
  emails: list(Email),
  seen: dictionary(String, Epoch),
  place: tuple([Number, Number]),
  role: oneOf("admin", "guest"),
  boss: optional(lazy(() => User)),
}) {
  promoted() {
    return update(this, { role: "admin" });
  }
  moved() {
    return updateAt(this, ["place", 0], (x) => x + 1);
  }
}
export const Owner = NewType(User, { name: "Owner", fields: { home: Home } });
export const Short = family((most: number) => NewType(String, { validate: (text) => text.length <= most }));

export const owner = updateAt(Owner.parse(1), ["emails", 0], "a@b");
export const [row, json] = [unwrap(owner), jsonOf(owner)];
export const functions = { NewType, update, updateAt };

export const named = <const Name extends string>(name: Name) => NewType(String, { name });
export const refined = <B extends typeof Email>(base: B) => NewType(base, { name: "Refined" });
export const narrowed = <T extends Email>(base: NewTypeClass<T, [string]>) => NewType(base, { name: "Narrowed" });
export const marked = <B extends ImmutableBase>(base: B) => NewType(base, { name: "Marked" });
