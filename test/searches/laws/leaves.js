// The parts that the random containers are built on. Each has a `rule`, makes `input` for it, and tells whether a
// stored part `fits` it. One that `isTextInJson` is written as text, which its static input type rules out.
import Decimal from "decimal.js";
import { z } from "zod";

const LETTERS = ["a", "b", "c", "A", "B", "C"];
/** Few, so that equal amounts meet, and each the double of another. */
const AMOUNTS = [5, 10, 20, 40, 7, 14];
/** The highest `level` of an Admin and of a Badge. */
export const TOP_LEVEL = 5;

export function defineLeaves({ NewType, oneOf, optional }) {
  const Tag = NewType(String, { name: "Tag", normalize: (text) => text.toLowerCase() });
  const [Usd, Eur] = ["Usd", "Eur"].map((name) => NewType(Number, { name }));
  const Admin = NewType(Object, {
    name: "Admin",
    fields: { name: Tag, level: Number },
    validate: ({ level }) => level <= TOP_LEVEL || "has too high a level",
  });
  const User = NewType(Object, { name: "User", fields: { name: Tag }, unknownKeys: "drop" });
  const Price = NewType(Decimal, { name: "Price", decode: (text) => new Decimal(text) });
  const Badge = z.object({ level: z.number().max(TOP_LEVEL) });

  const newtype = (Class, input) => ({ rule: Class, input, fits: (part) => part instanceof Class });
  const textInJson = (Class, input) => ({ ...newtype(Class, input), isTextInJson: true });
  const letter = (random) => random.pick(LETTERS);
  const bigint = (random) => BigInt(random.below(200));

  const leaves = {
    tag: newtype(Tag, letter),
    bigint: { rule: BigInt, input: bigint, fits: (part) => typeof part === "bigint", isTextInJson: true },
    cents: textInJson(NewType(BigInt, { name: "Cents" }), bigint),
    decimal: textInJson(Price, (random) => new Decimal(random.below(200))),
    date: newtype(NewType(Date, { name: "When" }), (random) => new Date(random.below(200))),
    quantity: {
      rule: optional(Number, 1),
      input: (random) => (random.oneIn(2) ? undefined : random.below(9)),
      fits: (part) => typeof part === "number",
      isForFields: true,
    },
    money: {
      rule: oneOf(Usd, Eur),
      input: (random) =>
        random.oneIn(5) ? random.pick(AMOUNTS) : new (random.pick([Usd, Eur, Eur]))(random.pick(AMOUNTS)),
      fits: (part) => part instanceof Usd || part instanceof Eur,
    },
    person: {
      rule: oneOf(Admin, User),
      input: (random) => ({ name: letter(random), ...(!random.oneIn(3) && { level: random.below(TOP_LEVEL + 2) }) }),
      fits: (part) =>
        part.name instanceof Tag && (part instanceof Admin ? part.level <= TOP_LEVEL : part instanceof User),
    },
    badge: {
      rule: Badge,
      input: (random) => ({ level: random.below(TOP_LEVEL + 1) }),
      fits: (part) => Badge.safeParse(part).success,
    },
    word: {
      rule: z.string().toLowerCase(),
      input: letter,
      fits: (part) => typeof part === "string" && part === part.toLowerCase(),
    },
  };
  return Object.fromEntries(Object.entries(leaves).map(([name, leaf]) => [name, { name, ...leaf }]));
}
