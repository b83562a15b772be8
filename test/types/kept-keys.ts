// `unknownKeys: "keep"`, aliases with exceptions, and `pick`, `omit` and `partial` of a type.
import {
  type Fields,
  fieldsOf,
  type InputOf,
  type JsonOf,
  jsonOf,
  list,
  NewType,
  omit,
  optional,
  partial,
  pick,
  record,
  update,
  updateAt,
} from "newtyped/models";
import { fits, type In, is, same } from "./assert.js";

export class Login extends NewType(String, { name: "Login" }) {}
export class Sender extends record(
  { userId: Number, login: Login, plusOne: optional(Number, 0) },
  { name: "Sender", unknownKeys: "keep", aliases: ["snake_case", { plusOne: "+1" }] },
) {
  get label() {
    return `@${this.login}`;
  }
}
export class Hook extends record({ sender: Sender, others: list(Sender) }) {}
export const Bot = NewType(Sender, { name: "Bot", fields: { appId: Number } });
export const Loose = record({ id: Number }, { unknownKeys: "keep" });

export const sender = new Sender({ userId: 1, login: "ada", node_id: "MDQ6" });
export const hook = new Hook({ sender: { userId: 1, login: "ada", type: "User" }, others: [sender] });
export const bot = new Bot({ userId: 1, login: "ci", appId: 2, type: "Bot" });
fits<Sender>(bot);
fits<InputOf<Sender>>({ userId: 1, login: "ada", type: "User" });
fits<In<typeof Hook>>({ sender: { user_id: 1, login: "ada", "+1": 2, type: "User" }, others: [] });
fits<In<typeof Bot>>({ user_id: 1, login: "ci", app_id: 2, type: "Bot" });
interface Payload {
  id: number;
  type: string;
}
declare const payload: Payload;
fits<In<typeof Loose>>(payload);
new Loose(payload);
// @ts-expect-error: the fields are still checked
new Sender({ userId: "1", login: "ada" });
// @ts-expect-error: and required
fits<In<typeof Loose>>({ type: "User" });
// @ts-expect-error: a kept key is no property
sender.node_id;
// @ts-expect-error: `update` takes no other key
update(sender, { node_id: "x" });
// @ts-expect-error: nor for a refinement
update(bot, { node_id: "x" });
// @ts-expect-error: nor does `updateAt`
updateAt(hook, ["sender", "node_id"], "x");
is<Hook>()(updateAt(hook, ["others", 0, "login"], "grace"));
// @ts-expect-error: the value is still checked
updateAt(hook, ["sender", "userId"], "1");
// @ts-expect-error: the record around it keeps none
new Hook({ sender, others: [], action: "opened" });

export const json = jsonOf(hook);
is<number>()(json.sender["+1"]);
is<number>()(json.sender.user_id);
is<unknown>()(json.sender.node_id);
is<unknown>()(jsonOf(bot).type);
is<number>()(jsonOf(bot).app_id);
is<number>()(sender.toJSON()["+1"]);
fits<JsonOf<Sender>>({ user_id: 1, login: "ada", "+1": 0, type: "User" });

// An option that is chosen at run time.
declare const policy: "drop" | "refuse";
same<JsonOf<InstanceType<typeof Chosen>>, { id: number }>();
export const Chosen = record({ id: Number }, { unknownKeys: policy });

// A later level's exceptions.
export const Env = NewType(record({ dbUrl: String, port: Number }), { aliases: ["SNAKE_CASE", { port: "HTTP" }] });
is<{ DB_URL: string; HTTP: number }>()(jsonOf(Env.parse({})));

// Some of a type's fields.
export class Shown extends omit(Sender, "login") {
  get next() {
    return this.userId + 1;
  }
}
export const Named = pick(Sender, "login", "plusOne");
export const Patch = partial(omit(Bot, "userId"));
export const Bare = pick(Hook, "sender");
export const Team = record({ lead: Shown, named: Named, patch: Patch });
same<JsonOf<Shown>, { user_id: number; "+1": number }>();
is<{ login: string; "+1": number }>()(jsonOf(new Named({ login: "ada" })));
is<{ login?: string; "+1"?: number; app_id?: number }>()(jsonOf(new Patch({})));
is<Sender>()(new Bare({ sender }).sender);
is<number>()(Team.parse({}).lead.next);
fits<In<typeof Shown>>({ user_id: 1 });
// @ts-expect-error: the field is gone
new Shown({ userId: 1, login: "ada" });
// @ts-expect-error: and so are the members
Named.parse({}).label;
// @ts-expect-error: it is no instance of the type
fits<Sender>(partial(Sender).parse({}));
// @ts-expect-error: a list has no fields
partial(list(Number));
// @ts-expect-error: nor to pick from
pick(list(Number), "length");

// Fields still give fields.
is<Pick<(typeof Sender)["~fields"], "login">>()(pick(fieldsOf(Sender), "login"));
export const without = <const F extends { id: NumberConstructor }>(fields: F): Omit<F, "id"> => omit(fields, "id");
export const only = <F extends Fields, Key extends keyof F & string>(fields: F, ...keys: Key[]): Pick<F, Key> =>
  pick(fields, ...keys);
export const but = <F extends Fields, Key extends keyof F & string>(fields: F, key: Key): Omit<F, Key> =>
  omit(fields, key);
is<Pick<{ a: 1; b: 2 }, "a">>()(pick<{ a: 1; b: 2 }, "a">({ a: 1, b: 2 }, "a"));
is<{ login: string }>()(jsonOf(record(pick(fieldsOf(Sender), "login")).parse({})));
is<{ login: string }[]>()(jsonOf(list(pick(Sender, "login")).parse([])));
