import { type } from "arktype";
import { Schema } from "effect";
import { dictionary, instanceOf, list, oneOf, optional, record, tuple } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import * as z from "zod";
import { fits, is } from "./assert.js";
import { Email, Usd } from "./primitives.js";

export class Made extends record({ eventType: "made", madeBy: Email }, { name: "Made", aliases: "snake_case" }) {}
export class Paid extends record({ eventType: "paid", paidAt: Date }, { name: "Paid", aliases: "snake_case" }) {}
export class Team extends list(Email, { name: "Team" }) {}
export class Entry extends tuple([Email, Usd], { name: "Entry" }) {}
export class Prices extends dictionary(String, Usd, { name: "Prices" }) {}
export const Unnamed = record({ byWhom: Email }, { aliases: "snake_case" });
export const file = optional(instanceOf(File));

interface Output {
  made: Made;
  team: Team;
  entry: Entry;
  prices: Prices;
  file?: File | undefined;
}

export const zod = z.object({
  made: toZod(Made),
  team: toZod(Team),
  entry: toZod(Entry),
  prices: toZod(Prices),
  file: toZod(file),
});
export const valibot = v.object({
  made: toValibot(Made),
  team: toValibot(Team),
  entry: toValibot(Entry),
  prices: toValibot(Prices),
  file: toValibot(file),
});
export const ark = type({
  made: toArkType(Made),
  team: toArkType(Team),
  entry: toArkType(Entry),
  prices: toArkType(Prices),
  file: toArkType(file),
});
export const effect = Schema.Struct({
  made: toEffect(Made),
  team: toEffect(Team),
  entry: toEffect(Entry),
  prices: toEffect(Prices),
  file: toEffect(file),
});
export const unnamed = [toZod(Unnamed), toValibot(Unnamed), toArkType(Unnamed), toEffect(Unnamed)] as const;

fits<Output>(zod.parse(0));
fits<Output>(v.parse(valibot, 0));
fits<Output>(ark.assert(0));
fits<Output>(Schema.decodeUnknownSync(effect)(0));

type Input = z.input<typeof zod> & v.InferInput<typeof valibot> & typeof ark.inferIn & typeof effect.Encoded;
fits<Input>({ made: { event_type: "made", made_by: "a@b" }, team: ["a@b"], entry: ["a@b", 1], prices: { a: 1 } });
fits<Input["made"]>({ eventType: "made", madeBy: "a@b" });
// @ts-expect-error A tuple has a fixed length.
fits<z.input<typeof zod>["entry"]>(["a@b"]);

const zodEvent = z.discriminatedUnion("event_type", [toZod(Made), toZod(Paid)]);
is<Made | Paid>()(zodEvent.parse(0));
is<Made | Paid>()(z.discriminatedUnion("eventType", [toZod(oneOf(Made, Paid))]).parse(0));
is<Made | Paid>()(v.parse(v.variant("event_type", [toValibot(Made), toValibot(Paid)]), 0));
is<Made | Paid>()(v.parse(v.variant("eventType", [toValibot(Made), toValibot(Paid)]), 0));
// @ts-expect-error No field has this name.
v.variant("kind", [toValibot(Made), toValibot(Paid)]);
fits<Made | Paid>(toArkType(Made).or(toArkType(Paid)).assert(0));
Schema.Union([toEffect(Made), toEffect(Paid)])
  .pipe(Schema.toTaggedUnion("eventType"))
  .match({ made: (made) => is<Made>()(made), paid: (paid) => is<Paid>()(paid) });
