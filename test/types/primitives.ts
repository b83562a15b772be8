import { derive, exclude, family, intercept, NewType, type StringType, unwrap } from "newtyped";
import * as z from "zod";
import { fits, is } from "./assert.js";

export class Email extends NewType(String, {
  name: "Email",
  normalize: (text) => text.trim(),
  validate: (text) => text.includes("@") || "no",
}) {
  static readonly support = "help@host";
  get domain() {
    return this.value.split("@")[1];
  }
  tagged(tag: string) {
    return derive(this, this.value.replace("@", `+${tag}@`));
  }
}
export class Work extends NewType(Email, { name: "Work", validate: (text) => text.endsWith("@work") }) {}
export class Name extends NewType(String, { name: "Name" }) {}
export class City extends NewType(String, { name: "City" }) {}
export const Bare = NewType(String);
export const Unnamed = NewType(Name, { validate: () => true });
export const email = new Email("a@b");
export const text = email.value;

// Chains keep the exact class.
is<Email>()(email.replace("a", "b").trim().concat(new Name("x")).tagged("t"));
is<Email>()(email.replace(/(a)/, (_match, group: string) => group));
is<Work>()(new Work("a@work").toLowerCase().tagged("t"));
is<string[]>()(email.split("@"));
is<string>()(unwrap(email));
is<Email>()(Email.parse(1));
is<Work>()(Work.schema()["~standard"].types?.output ?? Work.parse(1));
fits<Email["value"][]>(["a@b"].map(Email.parse).map(({ value }) => value));
fits<Name[]>(["a"].map(Name.parse));
fits<string>(Work.support);
const result = Email.safeParse(1);
if (result.success) is<Email>()(result.value);
intercept(Email, ({ target }, next) => (target.domain ? next() : undefined));

// Types are nominal.
fits<Email>(new Work("a@work"));
fits<Email["value"]>(new Work("a@work").value);
fits<string>(email.value);
fits<InstanceType<typeof Bare>>(email);
// @ts-expect-error a parent is no refinement
fits<Work>(email);
// @ts-expect-error not even an unnamed one
fits<InstanceType<typeof Unnamed>>(new Name("a"));
// @ts-expect-error two named types do not mix
fits<City>(new Name("a"));
// @ts-expect-error nor do their values
fits<City["value"]>(new Name("a").value);
// @ts-expect-error a plain string has no brand
fits<Email["value"]>("a@b");
// @ts-expect-error an instance is no string
fits<string>(email);
// @ts-expect-error new takes the base type
new Email(1);
// @ts-expect-error validate declares no extras
new Email("a@b", 1);
// @ts-expect-error value is read-only
email.value = text;

// Overrides, abstract classes and mixins.
export class Loud extends Email {
  override trim(): this {
    return super.trim().toUpperCase();
  }
  override toString() {
    return `<${this.value}>`;
  }
  override equals(other: unknown) {
    return super.equals(other);
  }
  @exclude
  override trimEnd(): this {
    return this;
  }
}
export abstract class Address extends NewType(String, { name: "Address" }) {
  abstract chain(): string;
}
export class Coin extends NewType(Address, { name: "Coin" }) {
  chain() {
    return "coin";
  }
}
// @ts-expect-error an abstract member is missing
export class Incomplete extends NewType(Address, { name: "Incomplete" }) {}
// biome-ignore lint/suspicious/noExplicitAny: TypeScript demands `any[]` of a mixin's constructor
function Shouting<Base extends new (...args: any[]) => StringType>(base: Base) {
  return class extends base {
    shout() {
      return this.toUpperCase();
    }
  };
}
class Shout extends Shouting(Email) {}
is<Shout>()(new Shout("a@b").shout().trim());

// exclude and schema.
export class Code extends NewType(String, {
  name: "Code",
  exclude: ["slice"],
  schema: z.templateLiteral(["X", z.string()]),
}) {
  override slice(start?: number) {
    return super.slice(start);
  }
}
export class LooseEmail extends NewType(Email, { exclude: ["slice"] }) {}
export class Size extends NewType(String, { schema: z.enum(["s", "m"]), intern: true }) {
  static readonly Small = Size.parse("s");
}
is<string>()(new Code("X1").slice(1));
is<Code>()(new Code("X1").trim());
is<string>()(new LooseEmail("a@b").slice(1));
fits<`X${string}`>(new Code("X1").value);
fits<"s" | "m">(Size.Small.value);
export class SmallSize extends NewType(Size, { name: "SmallSize" }) {}
export class Known extends NewType(Email, { name: "Known", intern: true }) {}
is<true>()(Size.Small["~interned"]);
is<true>()(SmallSize.parse("s")["~interned"]);
is<true>()(Known.parse("a@b")["~interned"]);
// @ts-expect-error not interned
email["~interned"];
// @ts-expect-error nor is this
NewType(String, { intern: false }).parse("")["~interned"];
// @ts-expect-error the prefix is wrong
new Code("Y1");
// @ts-expect-error no such method
NewType(String, { exclude: ["slise"] });
// @ts-expect-error no such option
NewType(String, { valid: () => true });
// @ts-expect-error items does not fit String
NewType(String, { items: Email });
// @ts-expect-error a rule cannot be async
NewType(String, { validate: async () => true });

// Extras and families.
export class Digits extends NewType(String, {
  name: "Digits",
  normalize: (digits) => digits.trim(),
  validate: (_digits, radix: number) => radix > 1,
}) {}
export class Even extends NewType(Digits, { validate: (digits) => digits.endsWith("0") }) {}
export class Noted extends NewType(String, { name: "Noted" }) {
  constructor(
    value: string,
    readonly note: string,
  ) {
    super(value, note);
  }
}
is<Even>()(new Even("10", 2).trim());
is<string>()(new (NewType(Noted, {}))("a", "n").note);
// @ts-expect-error the radix is missing
new Even("10");
// @ts-expect-error the radix is a number
new Digits("10", "2");
export const Phrase = family(
  (words: number) => class extends NewType(String, { validate: (phrase) => phrase.split(" ").length === words }) {},
);
const Sized = family(
  (size: number) =>
    class extends Email {
      static size = size;
      own = size;
    },
);
is<number>()(Sized(1).parse("").trim().own + Sized(1).size);
export class Seed extends Phrase(12) {}
is<Seed>()(Seed.parse("").trim());

// Numbers.
export class Money extends NewType(Number, { name: "Money" }) {}
export class Usd extends NewType(Money, { name: "Usd" }) {
  twice(other: Usd) {
    return this.add(other).add(this).add(1).gt(other);
  }
}
export class Eur extends NewType(Money, { name: "Eur" }) {}
export class Count extends NewType(Number, { name: "Count", exclude: ["div"] }) {}
export class Id extends NewType(BigInt, { name: "Id" }) {}
const usd = new Usd(1);
is<Usd>()(usd.add(1).sub(usd).add(new Money(1)).mul(new Count(2)).round());
is<Money>()(new Money(1).add(usd));
is<number>()(new Count(1).div(2));
is<Id>()(new Id(1n).add(1n).pow(new Id(2n)));
// @ts-expect-error siblings do not add
usd.add(new Eur(1));
// @ts-expect-error strangers do not compare
usd.lt(new Count(1));
// @ts-expect-error a String newtype is no number
usd.add(new Bare("1"));
// @ts-expect-error a number is no bigint
new Id(1n).add(1);
// @ts-expect-error a bigint has no rounding
new Id(1n).round();
// @ts-expect-error an instance is no number
fits<number>(usd);
