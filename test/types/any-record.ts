// `AnyRecord` is the bound under which a generic function can spread a record's plain data.
import { type AnyInstance, type AnyRecord, dictionary, jsonOf, list, NewType, record, unwrap, update } from "newtyped";
import * as z from "zod";
import { fits, is } from "./assert.js";

class Email extends NewType(String, { name: "Email" }) {}
class User extends record({ homeEmail: Email }, { name: "User", aliases: "snake_case" }) {}
class Admin extends NewType(User, { name: "Admin", fields: { level: Number } }) {}
class Point extends NewType(Object, { fields: { x: Number } }) {}
class Town extends NewType(Object, { schema: z.object({ name: z.string() }) }) {}

export const withKey = <P extends AnyRecord>(props: P) => ({ ...unwrap(props), key: 1 });
export const withLink = <P extends AnyRecord>(body: P) => ({ ...jsonOf(body), link: "/" });
export const patched = <P extends AnyRecord>(old: P, changes: P["~traits"]["changes"]): P => update(old, changes);
// @ts-expect-error an instance of any newtype may unwrap to a primitive
(<P extends AnyInstance>(props: P) => ({ ...unwrap(props) }))(User.parse(1));

is<string>()(withKey(User.parse(1)).homeEmail);
is<number>()(withKey(User.parse(1)).key);
is<number>()(withKey(Admin.parse(1)).level);
is<number>()(withKey(Point.parse(1)).x);
is<string>()(withKey(Town.parse(1)).name);
is<string>()(withLink(User.parse(1)).home_email);
is<User>()(patched(User.parse(1), { homeEmail: "a@b" }));
fits<AnyRecord[]>([dictionary(String, Email).parse(1), NewType(Object).parse(1)]);
// @ts-expect-error a String instance
withKey(new Email("a@b"));
// @ts-expect-error a list
withKey(list(Email).parse(1));
// @ts-expect-error plain data
withKey({ x: 1 });
