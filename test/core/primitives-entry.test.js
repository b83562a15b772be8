import * as main from "newtyped";
import * as small from "newtyped/primitives";
import { describe, expect, it } from "vitest";
import { thrown } from "../support/fixtures.js";

describe("newtyped/primitives", () => {
  class Slug extends small.NewType(String, { name: "Slug", validate: (text) => /^[a-z]+$/.test(text) }) {}

  it("exports five names, and shares what it can with the main entry", () => {
    expect(Object.keys(small).sort()).toEqual(["NewType", "ValidationError", "derive", "family", "plain"]);
    expect([small.ValidationError, small.derive, small.family]).toEqual([
      main.ValidationError,
      main.derive,
      main.family,
    ]);
  });

  it("makes String, Number and BigInt types that check themselves", () => {
    const Even = small.NewType(Number, { validate: (n) => n % 2 === 0 });
    expect([new Slug("ab").slice(1), small.derive(new Slug("a"), "c")]).toStrictEqual([new Slug("b"), new Slug("c")]);
    expect([new Even(2).add(2).value, small.NewType(BigInt).parse("7").value]).toEqual([4, 7n]);
    thrown(() => new Even(2).add(1), main.ValidationError);
    expect(Slug.jsonSchema({ target: "openapi-3.0" })).toEqual({ type: "string", title: "Slug" });
  });

  it("refines the main entry's types, and is refined by it", () => {
    const Short = main.NewType(Slug, { validate: (text) => text.length < 3 });
    const Tiny = small.NewType(Short, { validate: (text) => text.length < 2 });
    expect(new Tiny("a")).toBeInstanceOf(Slug);
    expect(["a", "ab", "A"].map((text) => Tiny.safeParse(text).success)).toEqual([true, false, false]);
  });

  it("gives parts to the main entry's containers", () => {
    const Page = main.NewType(Object, { fields: { slug: main.optional(Slug), raw: small.plain(Slug) } });
    const page = Page.parse({ slug: "a", raw: new Slug("b") });
    expect([page.slug, page.raw, main.unwrap(page)]).toStrictEqual([new Slug("a"), "b", { slug: "a", raw: "b" }]);
    expect(main.fromText(small.plain(small.NewType(Number))).parse(" 1")).toBe(1);
  });

  it("names the main entry for any other base", () => {
    for (const base of [Array, Object, Map, Date, URL, Uint8Array, class {}, main.NewType(Array), undefined])
      expect(thrown(() => small.NewType(base), TypeError).message).toContain('"newtyped"');
  });

  it("has a plain for its own kinds of type only", () => {
    const { parse, is } = small.plain(Slug);
    expect([parse("a"), is("a"), is("A")]).toStrictEqual(["a", true, false]);
    for (const rule of [main.NewType(Array), main.optional(Slug), String])
      expect(thrown(() => small.plain(rule), TypeError).message).toContain('"newtyped"');
  });
});
