import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal, thrown } from "../support/fixtures.js";

const Clean = NewType(URL, {
  name: "Clean",
  validate: (url) => !url.searchParams.has("token") && url.searchParams.has("a"),
});

describe("URL", () => {
  it("guards a saved searchParams, which stays live", () => {
    const url = new Clean("https://host.example/?b=1&a=1");
    const params = url.searchParams;
    expect(refusal(() => params.set("token", "t")).operation).toBe("searchParams.set");
    refusal(() => params.append("token", "t"));
    refusal(() => params.delete("a"));
    refusal(() => params.forEach((_value, _key, given) => void given.delete("a")));
    params.sort();
    expect(url.search).toBe("?a=1&b=1");
    url.search = "a=2";
    expect([params.get("a"), params === url.searchParams, params instanceof URLSearchParams]).toEqual([
      "2",
      true,
      true,
    ]);
  });

  it("guards href", () => {
    const url = new Clean("https://host.example/?a");
    for (const href of ["nonsense", "https://host.example/"]) refusal(() => (url.href = href));
    url.href = new URL("https://other.example/?a");
    expect(JSON.stringify(url)).toBe('"https://other.example/?a"');
  });

  it("freezes searchParams too", () => {
    thrown(() => NewType(URL, { frozen: true }).parse("a:b").searchParams.sort(), TypeError);
  });

  it("refuses a relative URL", () => {
    expect(Clean.safeParse("/path").issues).toEqual([{ message: "must be an absolute URL", code: "format" }]);
  });
});
