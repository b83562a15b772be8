import * as main from "newtyped";
import * as models from "newtyped/models";
import { describe, expect, it } from "vitest";

const { list, NewType, optional, record, update, updateAt } = models;
const NAMES_THE_MAIN_ENTRY = /import (NewType|update) from "newtyped"/;

describe("newtyped/models", () => {
  it("has the main entry's exports but four, and all but two are the very same", () => {
    const names = Object.keys(main);
    expect(names.filter((name) => !(name in models)).sort()).toEqual([
      "exclude",
      "intercept",
      "isExcluded",
      "transaction",
    ]);
    expect(
      Object.entries(models)
        .flatMap(([name, value]) => (Object.values(main).includes(value) ? [] : name))
        .sort(),
    ).toEqual(["NewType", "update"]);
  });

  it("makes values, frozen dates and URLs, and refinements", () => {
    const Day = NewType(Date, { frozen: true });
    const Point = record({ x: Number });
    const made = [
      NewType(NewType(String), { name: "Word" }).parse("a"),
      NewType(Number).parse(1),
      NewType(BigInt).parse("2"),
      NewType(Day, { name: "Late" }).parse(0),
      NewType(main.NewType(Date, { name: "Any" }), { frozen: true }).parse(0),
      NewType(URL, { frozen: true }).parse("https://a.example/"),
      NewType(Point, { fields: { y: Number } }).parse({ x: 1, y: 2 }),
      NewType(main.NewType(Array, { deep: true, frozen: true }), { items: Number }).parse([1]),
    ];
    const epoch = "1970-01-01T00:00:00.000Z";
    expect(models.jsonOf(made)).toEqual(["a", 1, "2", epoch, epoch, "https://a.example/", { x: 1, y: 2 }, [1]]);
    expect(() => made[3].setTime(1)).toThrow("Late.setTime(): the value is frozen");
    expect(() => made[5].searchParams.set("a", "b")).toThrow("frozen");
  });

  it("names the main entry for a base that can change, and for a function in update", () => {
    const bases = [
      Array,
      Object,
      Set,
      Map,
      Date,
      URL,
      Uint8Array,
      class {},
      main.NewType(Array),
      main.NewType(Date),
      undefined,
    ];
    const calls = [
      ...bases.map((base) => () => NewType(base, {})),
      () => NewType(Date),
      () => NewType(Object, { deep: true, frozen: true }),
      () => NewType(main.NewType(Uint8Array), { frozen: true }),
      () => update(record({}).parse({}), () => {}),
      () => update(list(Number).parse([]), () => {}),
    ];
    for (const call of calls) {
      expect(call).toThrow(TypeError);
      expect(call).toThrow(NAMES_THE_MAIN_ENTRY);
    }
  });
});

describe("models beside data that changes", () => {
  const Tags = main.NewType(Array, { name: "Tags", items: String, validate: (all) => all.length < 3 || "too many" });

  it("are instances of the main entry's roots", () => {
    expect(list(Number).parse([])).toBeInstanceOf(main.NewType(Array));
    expect(record({}).parse({})).toBeInstanceOf(main.NewType(Object));
    expect(NewType(Date, { frozen: true }).parse(0)).toBeInstanceOf(main.NewType(Date));
  });

  it("hold a sealed copy of a changeable part, which updateAt can step into", () => {
    const tags = new Tags(["a"]);
    const post = record({ tags: Tags }).parse({ tags });
    const next = updateAt(post, ["tags", 0], "b");
    expect([next.tags instanceof Tags, [...next.tags], [...post.tags]]).toEqual([true, ["b"], ["a"]]);
    for (const { tags: sealed } of [post, next]) expect(() => sealed.push("c")).toThrow("frozen");
    for (const notModel of [tags, post.tags]) expect(() => updateAt(notModel, [0], "b")).toThrow(TypeError);
  });

  it("let the small update derive a changeable record, with copies of its owned parts", () => {
    const Post = main.NewType(Object, {
      fields: { tags: Tags, n: Number },
      validate: ({ tags, n }) => tags.length <= n,
    });
    const post = Post.parse({ tags: ["a"], n: 2 });
    const strict = update(post, { n: 1 });
    post.tags.push("b");
    expect(() => strict.tags.push("b")).toThrow(main.ValidationError);
    expect([post.tags.length, strict.tags.length]).toEqual([2, 1]);
  });

  it("put a change to a URL from a shape to the holder that has taken it in since", () => {
    const isSecure = ({ protocol }) => protocol === "https:" || "is not secure";
    const InSlot = main.NewType(Array, { items: URL, validate: ([url]) => isSecure(url) });
    const InData = main.NewType(Array, { validate: ([{ url }]) => isSecure(url) });
    const fromShape = () => optional(URL).parse("https://a.example/");
    for (const url of [
      InSlot.parse(["https://a.example/"])[0],
      InSlot.parse([fromShape()])[0],
      InData.parse([{ url: fromShape() }])[0].url,
    ]) {
      expect(() => Object.assign(url, { protocol: "http:" })).toThrow("is not secure");
      expect(url.protocol).toBe("https:");
    }
    expect(Object.assign(fromShape(), { protocol: "http:" }).href).toBe("http://a.example/");
  });
});
