import * as fc from "fast-check";
import { instanceOf, lazy, list, NewType, oneOf, optional, plain, record } from "newtyped";
import { arbitrary, checkLaws, type Override } from "newtyped/fast-check";
import * as z from "zod";
import { fits, is } from "./assert.js";

export class Email extends NewType(String, { name: "Email" }) {
  get domain(): string {
    return this.value;
  }
}
export class Cents extends NewType(Number, { name: "Cents" }) {}
export class Order extends record({ email: Email, prices: list(Cents) }, { name: "Order" }) {}
export class Tree extends record({ children: list(lazy(() => Tree)) }, { name: "Tree" }) {}
abstract class Address extends NewType(String, { name: "Address" }) {}
class Point {
  constructor(readonly x: number) {}
}

export const orders = arbitrary(Order);
is<fc.Arbitrary<Order>>()(orders);
is<fc.Arbitrary<Email>>()(arbitrary(Email));
is<fc.Arbitrary<Tree>>()(arbitrary(Tree));
is<fc.Arbitrary<Email["value"]>>()(arbitrary(plain(Email)));
is<fc.Arbitrary<Email | undefined>>()(arbitrary(optional(Email)));
is<fc.Arbitrary<Order | "none">>()(arbitrary(oneOf(Order, "none")));
is<fc.Arbitrary<Point>>()(arbitrary(instanceOf(Point)));
is<fc.Arbitrary<string>>()(arbitrary(String));
is<fc.Arbitrary<"open">>()(arbitrary("open"));
is<fc.Arbitrary<number>>()(arbitrary(z.string().transform(Number)));
fits<fc.Arbitrary<Date>>(arbitrary(Date));
fc.property(arbitrary(Email), arbitrary(Cents), (email, cents) => email.domain.length > cents.value);

const points = fc.nat().map((x) => new Point(x));
arbitrary(Order, {
  overrides: [
    [Email, fc.emailAddress()],
    [Cents, fc.nat()],
    [Address, fc.string()],
    [Point, points],
    [Date, fc.date()],
    [optional(Email), fc.constant(undefined)],
    [z.string(), fc.string()],
  ],
});

const inferred = [
  [Email, fc.emailAddress()],
  [Cents, fc.nat()],
];
const constant = [
  [Email, arbitrary(Email)],
  [Point, points],
] as const;
const annotated: Override[] = [[Cents, fc.nat()]];
arbitrary(Order, { overrides: inferred });
arbitrary(Order, { overrides: constant });
arbitrary(Order, { overrides: new Map([[Email, fc.emailAddress()]]) });
is<void>()(checkLaws(Order, { overrides: annotated, seed: 1, runs: 10 }));

// @ts-expect-error a plain object is no rule
arbitrary({ email: Email });
// @ts-expect-error nor is a class
checkLaws(Point);
// @ts-expect-error a value is no arbitrary
arbitrary(Order, { overrides: [[Email, "ada@example.com"]] });
// @ts-expect-error the type comes first
arbitrary(Order, { overrides: [[fc.nat(), Cents]] });
// @ts-expect-error one pair is no list of pairs
arbitrary(Order, { overrides: [Cents, fc.nat()] });
// @ts-expect-error only checkLaws has a seed
arbitrary(Order, { seed: 1 });
