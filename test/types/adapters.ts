import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { type } from "arktype";
import { Schema } from "effect";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import * as z from "zod";
import { fits, is } from "./assert.js";
import { Emails, Person } from "./containers.js";
import { Email, Usd } from "./primitives.js";

interface Model {
  email: Email;
  maybe?: Email | undefined;
  either: Usd | Email | null;
  list: Email[];
  emails: Emails;
  person: Person;
}
function check(model: Model) {
  return model;
}

export const zod = z.object({
  email: toZod(Email),
  maybe: toZod(Email).optional(),
  either: z.union([toZod(Usd), toZod(Email)]).nullable(),
  list: z.array(toZod(Email)),
  emails: toZod(Emails),
  person: toZod(Person),
});
check(zod.parse(1));
is<Email>()(zod.parse(1).email);
fits<z.input<typeof zod>["email"]>("a@b");
// @ts-expect-error a number is no input for an Email
fits<z.input<typeof zod>["email"]>(1);

export const valibot = v.object({
  email: toValibot(Email),
  maybe: v.optional(toValibot(Email)),
  either: v.nullable(v.union([toValibot(Usd), toValibot(Email)])),
  list: v.array(toValibot(Email)),
  emails: toValibot(Emails),
  person: toValibot(Person),
});
check(v.parse(valibot, 1));
is<Email>()(v.parse(valibot, 1).email);

export const ark = type({
  email: toArkType(Email),
  "maybe?": toArkType(Email),
  either: toArkType(Usd).or(toArkType(Email)).or("null"),
  list: toArkType(Email).array(),
  emails: toArkType(Emails),
  person: toArkType(Person),
});
check(ark.assert(1));
is<Email>()(ark.assert(1).email);

export const effect = Schema.Struct({
  email: toEffect(Email),
  maybe: Schema.optional(toEffect(Email)),
  either: Schema.NullOr(Schema.Union([toEffect(Usd), toEffect(Email)])),
  list: Schema.mutable(Schema.Array(toEffect(Email))),
  emails: toEffect(Emails),
  person: toEffect(Person),
});
check(Schema.decodeUnknownSync(effect)(1));
is<Email>()(Schema.decodeUnknownSync(effect)(1).email);

// @ts-expect-error only a newtype can be adapted
toZod(String);

const trpc = initTRPC.create();
export const router = trpc.router({
  domain: trpc.procedure.input(Email.schema()).query(({ input }) => is<Email>()(input)),
});
fits<inferRouterInputs<typeof router>["domain"]>("a@b");
// @ts-expect-error the client sends text
fits<inferRouterInputs<typeof router>["domain"]>(1);
