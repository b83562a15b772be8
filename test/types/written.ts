// `JsonOf` for the parts that are not written as they are stored: those under `plain`, and a Zod codec's output.
import {
  compile,
  dictionary,
  fromNulls,
  fromObject,
  fromText,
  type JsonOf,
  jsonOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  pick,
  plain,
  record,
  tuple,
} from "newtyped";
import { z } from "zod";
import * as mini from "zod/mini";
import { is, same } from "./assert.js";
import { Currency, Epoch, Money } from "./json-form.js";

export class Event extends record(
  { startsAt: Epoch, unit: Currency, endNote: optional(String) },
  { aliases: "snake_case" },
) {}
export class Plains extends record({
  at: plain(Epoch),
  price: plain(Money),
  unit: plain(Currency),
  date: plain(Date),
  event: plain(Event),
  events: plain(list(plain(Event))),
  either: oneOf(Boolean, plain(Epoch)),
  maybe: optional(nullable(plain(Epoch))),
  filled: optional(plain(Epoch), 0),
  wrapped: compile(fromNulls(fromObject(fromText(lazy(() => plain(Epoch)))))),
  all: list(plain(Epoch)),
  pair: tuple([plain(Epoch), String]),
  byId: dictionary(String, plain(Epoch)),
}) {}
type EventJson = { starts_at: number; unit: Currency["value"]; end_note?: string };
export const plains = jsonOf(Plains.parse({}));
is<number>()(plains.at);
is<string>()(plains.price);
is<Currency["value"]>()(plains.unit);
is<string>()(plains.date);
is<EventJson>()(plains.event);
is<EventJson[]>()(plains.events);
is<boolean | number>()(plains.either);
is<number | null | undefined>()(plains.maybe);
is<number>()(plains.filled);
is<number>()(plains.wrapped);
is<number[]>()(plains.all);
is<[number, string]>()(plains.pair);
is<{ [key: string]: number }>()(plains.byId);
// Outside a container, nothing knows the type of a plain value.
is<string>()(jsonOf(plain(Epoch).parse(5)));

const seconds = z.codec(z.number(), z.date(), { decode: (n) => new Date(n), encode: (date) => date.getTime() });
const level = z.codec(z.string(), z.enum(["low", "high"]), { decode: () => "low" as const, encode: String });
const node = z.object({
  at: seconds,
  get kids() {
    return z.array(node);
  },
});
export class Codecs extends record(
  {
    seenAt: seconds,
    flag: z.stringbool(),
    level,
    small: mini.codec(mini.number(), mini.date(), { decode: (n) => new Date(n), encode: Number }),
    maybe: seconds.optional(),
    inside: z.object({ all: z.array(seconds.nullable()) }),
    all: list(seconds),
    mixed: z.object({ at: seconds, n: z.string().transform(Number) }),
    transformed: z.string().transform(Number),
    filled: z.object({ n: z.number().default(1) }),
  },
  { aliases: "snake_case" },
) {}
export const codecs = jsonOf(Codecs.parse({}));
is<number>()(codecs.seen_at);
is<string>()(codecs.flag);
is<string>()(codecs.level);
is<number>()(codecs.small);
is<number | undefined>()(codecs.maybe);
is<number | undefined>()(jsonOf(record({ at: optional(seconds) }).parse({})).at);
is<{ all: (number | null)[] }>()(codecs.inside);
is<number[]>()(codecs.all);
is<{ at: number; n: string } | { at: string; n: number }>()(codecs.mixed);
is<number>()(codecs.transformed);
is<{ n: number }>()(codecs.filled);
is<number | undefined>()(jsonOf(record({ node }).parse({})).node.kids[0]?.at);

// Refinements and subsets.
export class Later extends NewType(Codecs, { fields: { due: plain(Epoch) } }) {}
same<JsonOf<Later>["due" | "seen_at"], number>();
is<{ seen_at: number }>()(jsonOf(pick(Codecs, "seenAt").parse({})));

// Types that can change.
is<{ at: number }>()(jsonOf(NewType(Object, { fields: { at: seconds } }).parse({})));
is<{ at: number }>()(jsonOf(NewType(Object, { fields: { at: plain(Epoch) }, deep: true }).parse({})));
is<{ at: number }>()(jsonOf(NewType(Object, { schema: z.object({ at: seconds }) }).parse({})));
is<number[]>()(jsonOf(NewType(Array, { items: seconds, deep: true }).parse({})));
is<number[]>()(jsonOf(NewType(Set, { items: plain(Epoch) }).parse({})));
is<[string, number][]>()(jsonOf(NewType(Map, { keys: String, items: seconds }).parse({})));
is<[number, string]>()(jsonOf(NewType(Array, { items: [seconds, String] }).parse({})));
is<{ [key: string]: number }>()(jsonOf(NewType(Object, { items: seconds, deep: true }).parse({})));

// Types that hold themselves.
export class Chain extends record({ at: Epoch, next: optional(plain(lazy(() => Chain))) }) {}
is<number | undefined>()(jsonOf(Chain.parse({})).next?.next?.at);
export class Owner extends record({ at: seconds, pet: optional(lazy(() => Pet)) }) {}
export class Pet extends record({ owner: plain(Owner) }) {}
is<number | undefined>()(jsonOf(Pet.parse({})).owner.pet?.owner.at);
