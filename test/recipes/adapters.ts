// What docs/adapters.md advises for optional keys, unions, pipes and refinements, at work.

import { type } from "arktype";
import { Schema } from "effect";
import { NewType, oneOf, optional, record } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import * as z from "zod";
import { show } from "../../examples/show.js";

class Code extends NewType(String, {
  name: "Code",
  validate: (text) => /^[A-Z]{3}$/.test(text) || { message: "must be three capitals", code: "airport" },
}) {}

const Flight = z.object({ to: toZod(Code) });
show(() => Flight.parse({ to: "SIN" })); // => { to: Code('SIN') }
show(() => z.encode(Flight, { to: new Code("SIN") })); // => { to: 'SIN' }
show(() => v.parse(v.array(toValibot(Code)), ["SIN"])); // => [ Code('SIN') ]
show(() => type({ to: toArkType(Code) }).assert({ to: "SIN" })); // => { to: Code('SIN') }
show(() => Schema.decodeUnknownSync(toEffect(Code))("SIN")); // => Code('SIN')

const Trip = z.object({ via: toZod(optional(Code)), home: toZod(optional(Code, "SIN")) });
show(() => Trip.parse({})); // => { home: Code('SIN') }
show(() => type({ via: toArkType(optional(Code)) }).assert({})); // => {}

class Usd extends NewType(Number, { name: "Usd" }) {}
class Eur extends NewType(Number, { name: "Eur" }) {}

const Amount = z.union([toZod(Usd), toZod(Eur)]);
show(() => Amount.parse(new Eur(5))); // => Eur(5)
show(() => Amount.parse(5)); // => Usd(5)

show(() => toArkType(oneOf(Usd, Eur)).assert(new Eur(5))); // => Eur(5)

class Seat extends NewType(Object, { name: "Seat", fields: { kind: "seat", row: Number } }) {}
class Meal extends NewType(Object, { name: "Meal", fields: { kind: "meal", dish: String } }) {}

const Extra = z.discriminatedUnion("kind", [toZod(Seat), toZod(Meal)]);
show(() => Extra.parse({ kind: "meal", dish: "laksa" }) instanceof Meal); // => true

class Made extends record({ eventType: "made" }, { name: "Made", aliases: "snake_case" }) {}
class Paid extends record({ eventType: "paid" }, { name: "Paid", aliases: "snake_case" }) {}

show(() => z.discriminatedUnion("event_type", [toZod(Made), toZod(Paid)]).parse({ event_type: "paid" }).eventType); // => 'paid'
show(() => toZod(oneOf(Made, Paid)).parse({ eventType: "paid" }) instanceof Paid); // => true

show(() => z.coerce.number().pipe(toZod(Usd)).parse("5")); // => Usd(5)
show(() => v.parse(v.pipe(v.string(), v.toUpperCase(), toValibot(Code)), "sin")); // => Code('SIN')

const Leg = z
  .object({ from: toZod(Code), to: toZod(Code) })
  .refine(({ from, to }) => !(from instanceof Code && from.equals(to)), "must go somewhere");
show(() => Leg.safeParse({ from: "x", to: "SIN" }).error?.issues.length); // => 1
