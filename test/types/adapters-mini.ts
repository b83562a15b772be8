import { oneOf, optional, record } from "newtyped";
import { toZod } from "newtyped/zod-mini";
import * as z from "zod/mini";
import { fits, is } from "./assert.js";
import { Email, Usd } from "./primitives.js";

export const user = z.object({ email: toZod(Email), backup: toZod(optional(Email)), owed: z.nullable(toZod(Usd)) });
is<Email>()(user.parse(1).email);
is<Email | undefined>()(user.parse(1).backup);
fits<z.input<typeof user>>({ email: "a@b", owed: null });
// @ts-expect-error a number is no input for an Email
fits<z.input<typeof user>["email"]>(1);
// @ts-expect-error Zod Mini has functions for this
toZod(Email).optional();

is<Usd>()(z.pipe(z.number(), toZod(Usd)).parse(1));

class Card extends record({ kind: "card" }) {}
class Bank extends record({ kind: oneOf("bank", "giro") }) {}
fits<Card | Bank>(z.discriminatedUnion("kind", [toZod(Card), toZod(Bank)]).parse(1));
