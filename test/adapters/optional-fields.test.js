import { lazy, nullable, optional, record } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toValibot } from "newtyped/valibot";
import * as v from "valibot";
import { expect, it } from "vitest";
import { compile, libraries } from "./libraries.js";

it("ArkType asserts with an optional field alone", () => {
  const count = toArkType(optional(Number, 3));
  expect([count.assert(1), count.assert(undefined)]).toEqual([1, 3]);
  expect(() => count.assert("1")).toThrow("must be a");
});

it("v.variant tells records apart by a tag that may be missing", () => {
  const [Free, Paid] = [record({ plan: optional("free", "free") }), record({ plan: "paid", price: Number })];
  const plans = v.variant("plan", [toValibot(Free), toValibot(Paid)]);
  expect(v.parse(plans, {})).toBeInstanceOf(Free);
  expect(v.parse(plans, { plan: "paid", price: 1 })).toBeInstanceOf(Paid);
  expect(v.is(plans, { plan: "trial" })).toBe(false);
});

it("Valibot describes null in a type that holds itself", () => {
  const Link = record({ next: nullable(lazy(() => Link)) }, { name: "Link" });
  const isLink = compile(libraries.Valibot.describe(toValibot(Link), "input"));
  const links = [{ next: null }, { next: { next: null } }, { next: { next: 1 } }, {}];
  expect(links.map((link) => isLink(link))).toEqual([true, true, false, false]);
});
