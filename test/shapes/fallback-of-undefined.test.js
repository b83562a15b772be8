// A fallback may give `undefined`, where the rule inside takes that. The part then stays missing.
import { compile, jsonOf, lazy, list, nullable, optional, plain, record, tuple } from "newtyped";
import { expect, it } from "vitest";

const Maybe = optional(optional(String), () => undefined);

it.each([
  ["a list", list(Maybe)],
  ["a tuple", tuple([Maybe, Maybe])],
  ["lazy items", list(lazy(() => Maybe))],
  ["plain items", list(plain(Maybe))],
  ["two fallbacks", list(optional(Maybe, () => undefined))],
])("%s reads back the null that is written for it", (_name, List) => {
  const value = List.parse(["a", undefined]);
  expect(jsonOf(value)).toEqual(["a", null]);
  for (const rule of [List, compile(List)]) expect([...rule.parse(jsonOf(value))]).toEqual(["a", undefined]);
});

it("null is still refused where the fallback gives a value, and kept where the rule takes it", () => {
  for (const fallback of ["a", () => "a"])
    expect(list(optional(optional(String), fallback)).safeParse([null]).success).toBe(false);
  expect([...list(optional(optional(nullable(String)), () => undefined)).parse([null])]).toEqual([null]);
});

it("a fallback that has to give a value is not run to find that out", () => {
  let calls = 0;
  const List = list(optional(Number, () => ++calls));
  List.safeParse([null]);
  List["~standard"].jsonSchema.output({ target: "draft-07" });
  expect(calls).toBe(0);
});

it("the output schemas allow for it", () => {
  const outputOf = (rule) => rule["~standard"].jsonSchema.output({ target: "draft-07" });
  expect(outputOf(record({ a: Maybe, b: optional(String, "b") })).required).toEqual(["b"]);
  expect(JSON.stringify(outputOf(list(Maybe)).items)).toContain('"null"');
});
