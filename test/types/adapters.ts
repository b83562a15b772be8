import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { type } from "arktype";
import { Schema } from "effect";
import { type AnyInstance, fromText, lazy, NewType, nullable, oneOf, optional, plain } from "newtyped";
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

// A field takes an instance too, and can still follow a step that gives none.
is<string | Email>()(null as unknown as z.input<typeof zod>["email"]);
is<string | Email>()(null as unknown as v.InferInput<typeof valibot.entries.email>);
export const zodPipe = z.coerce.number().pipe(toZod(Usd));
is<Usd>()(zodPipe.parse("1"));
is<Email>()(z.pipe(z.string().trim(), toZod(Email)).parse("a@b"));
export const valibotPipe = v.pipe(
  v.string(),
  v.transform((text) => Number(text)),
  toValibot(Usd),
);
is<Usd>()(v.parse(valibotPipe, "1"));
is<Email>()(v.parse(v.pipe(v.string(), toValibot(Email)), "a@b"));
is<Usd>()(type("string.numeric.parse").pipe(toArkType(Usd)).assert("1"));
is<Usd>()(Schema.decodeUnknownSync(Schema.FiniteFromString.pipe(Schema.decodeTo(toEffect(Usd))))("1"));
export const [zodUsd, valibotUsd] = [toZod(Usd), toValibot(Usd)] as const;
is<Usd>()(z.number().pipe(zodUsd.describe("Price").refine(Boolean)).parse(1));
is<Usd>()(v.parse(v.pipe(v.number(), valibotUsd), 1));
fits<z.ZodType<Usd, number | Usd>>(zodUsd);
fits<v.GenericSchema<number | Usd, Usd>>(valibotUsd);
fits<StandardSchemaV1.InferInput<typeof zodUsd>>(new Usd(1));
fits<StandardSchemaV1.InferInput<typeof valibotUsd>>(new Usd(1));
v.optional(valibotUsd, new Usd(1));
z.decode(zodUsd, new Usd(1));
export const zodOf = <T extends AnyInstance>(made: Parameters<typeof toZod<T>>[0]) => z.array(toZod(made)).optional();
// @ts-expect-error text is no input for a Usd
z.string().pipe(toZod(Usd));
// @ts-expect-error text is no input for a Usd
v.pipe(v.string(), toValibot(Usd));

class Mail extends NewType(Object, { name: "Mail", fields: { by: z.literal("mail"), to: Email } }) {}
class Hand extends NewType(Object, { name: "Hand", fields: { by: z.literal("hand") } }) {}
is<Mail | Hand>()(z.discriminatedUnion("by", [toZod(Mail), toZod(Hand)]).parse(1));
// @ts-expect-error only a record has tags
z.discriminatedUnion("by", [toZod(Mail), toZod(Email)]);

export class Card extends NewType(Object, { name: "Card", fields: { kind: "card", owner: Email } }) {}
export class Bank extends NewType(Object, { name: "Bank", fields: { kind: "bank", number: BigInt } }) {}
export class Topic extends NewType(Object, { name: "Topic", fields: { parent: optional(lazy(() => Topic)) } }) {}
const shapes = {
  cc: optional(Email),
  active: optional(Boolean, true),
  payment: nullable(oneOf(Card, Bank, "cash")),
  topic: lazy(() => Topic),
  id: plain(Email),
  price: fromText(Usd),
};
interface Output {
  cc?: Email | undefined;
  active: boolean;
  payment: Card | Bank | "cash" | null;
  topic: Topic;
  id: Email["value"];
  price: Usd;
}
/** Without the modifiers and intersections that each library has its own taste in. */
declare function flat<T>(value: T): { -readonly [Key in keyof T]: T[Key] };
const input = { payment: { kind: "card", owner: "a@b" }, topic: { parent: {} }, id: "a@b", price: "1" } as const;

export const zodShapes = z.object({
  cc: toZod(shapes.cc),
  active: toZod(shapes.active),
  payment: toZod(shapes.payment),
  topic: toZod(shapes.topic),
  id: toZod(shapes.id),
  price: toZod(shapes.price),
});
is<Output>()(flat(zodShapes.parse(1)));
fits<z.input<typeof zodShapes>>(input);
fits<z.input<typeof zodShapes>>({ ...input, cc: new Email("a@b"), active: undefined, price: new Usd(1) });
// @ts-expect-error only an optional key may be left out
fits<z.input<typeof zodShapes>>({ topic: {}, id: "a@b", price: 1 });
// @ts-expect-error not one of the payments
fits<z.input<typeof zodShapes>>({ ...input, payment: "gift" });

export const valibotShapes = v.object({
  cc: toValibot(shapes.cc),
  active: toValibot(shapes.active),
  payment: toValibot(shapes.payment),
  topic: toValibot(shapes.topic),
  id: toValibot(shapes.id),
  price: toValibot(shapes.price),
});
// The union by itself, because Valibot 1.0 intersects an object's output with itself.
is<Output>()(flat({ ...v.parse(valibotShapes, 1), payment: v.parse(valibotShapes.entries.payment, 1) }));
fits<v.InferInput<typeof valibotShapes>>(input);
fits<v.InferInput<typeof valibotShapes>>({ ...input, cc: new Email("a@b"), active: undefined, price: new Usd(1) });
// @ts-expect-error only an optional key may be left out
fits<v.InferInput<typeof valibotShapes>>({ topic: {}, id: "a@b", price: 1 });
// @ts-expect-error not one of the payments
fits<v.InferInput<typeof valibotShapes>>({ ...input, payment: "gift" });

export const arkShapes = type({
  cc: toArkType(shapes.cc),
  active: toArkType(shapes.active),
  payment: toArkType(shapes.payment),
  topic: toArkType(shapes.topic),
  id: toArkType(shapes.id),
  price: toArkType(shapes.price),
});
is<Output>()(flat(arkShapes.assert(1)));
fits<typeof arkShapes.inferIn>(input);
fits<typeof arkShapes.inferIn>({ ...input, cc: new Email("a@b"), active: undefined, price: new Usd(1) });
// @ts-expect-error only an optional key may be left out
fits<typeof arkShapes.inferIn>({ topic: {}, id: "a@b", price: 1 });
// @ts-expect-error not one of the payments
fits<typeof arkShapes.inferIn>({ ...input, payment: "gift" });

export const effectShapes = Schema.Struct({
  cc: toEffect(shapes.cc),
  active: toEffect(shapes.active),
  payment: toEffect(shapes.payment),
  topic: toEffect(shapes.topic),
  id: toEffect(shapes.id),
  price: toEffect(shapes.price),
});
is<Output>()(flat(Schema.decodeUnknownSync(effectShapes)(1)));
fits<typeof effectShapes.Encoded>(input);
fits<typeof effectShapes.Encoded>({ ...input, cc: new Email("a@b"), active: undefined, price: new Usd(1) });
// @ts-expect-error only an optional key may be left out
fits<typeof effectShapes.Encoded>({ topic: {}, id: "a@b", price: 1 });
// @ts-expect-error not one of the payments
fits<typeof effectShapes.Encoded>({ ...input, payment: "gift" });

is<Email | undefined>()(toZod(shapes.cc).parse(1));
is<Email | undefined>()(v.parse(toValibot(shapes.cc), 1));
is<Email | undefined>()(toArkType(shapes.cc).assert(1));
is<Email | undefined>()(Schema.decodeUnknownSync(toEffect(shapes.cc))(1));
is<Email | undefined>()(z.string().optional().pipe(toZod(shapes.cc)).parse(1));
is<Topic>()(toZod(Topic).parse(1));
is<Card | Bank>()(z.discriminatedUnion("kind", [toZod(oneOf(Card, Bank))]).parse(1));
is<Card | Bank>()(toArkType(Card).or(toArkType(Bank)).assert(1));
export const tagged = Schema.Union([toEffect(Card), toEffect(Bank)]).pipe(Schema.toTaggedUnion("kind"));
is<Card>()(Schema.decodeUnknownSync(tagged.cases.card)(1));

// @ts-expect-error only a newtype or a shape can be adapted
toZod(String);

const trpc = initTRPC.create();
export const router = trpc.router({
  domain: trpc.procedure.input(Email.schema()).query(({ input }) => is<Email>()(input)),
});
fits<inferRouterInputs<typeof router>["domain"]>("a@b");
// @ts-expect-error the client sends text
fits<inferRouterInputs<typeof router>["domain"]>(1);
