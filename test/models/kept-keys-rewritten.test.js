import { compile, dictionary, jsonOf, list, NewType, optional, record, update, updateAt } from "newtyped/models";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const keep = { unknownKeys: "keep" };
const Item = record({ id: Number }, keep);
const item = { id: 1, x: 2 };

describe("kept keys under a parent's rule", () => {
  const loose = z.looseObject({ id: z.number() });

  it("survive a schema that returns an equal copy", () => {
    const twins = [item, { id: 1 }, { id: 1, x: 3 }];
    const Tree = record({ all: list(Item) }, keep);
    for (const [Type, json] of [
      [list(Item, { schema: z.array(loose) }), twins],
      [record({ item: Item }, { schema: z.object({ item: loose }) }), { item }],
      [dictionary(String, Item, { schema: z.record(z.string(), loose) }), { item }],
      [list(Tree, { schema: z.array(z.object({ all: z.array(loose) })) }), [{ all: twins, y: 1 }]],
    ])
      for (const rule of [Type, compile(Type)]) expect(jsonOf(rule.parse(json))).toEqual(json);
  });

  it("survive a change beside them, and do not go to another record", () => {
    const Inner = record({ item: Item, n: optional(Number) });
    const Filled = list(Inner, { schema: z.array(z.object({ item: loose, n: z.number().default(0) })) });
    expect(jsonOf(Filled.parse([{ item }]))).toEqual([{ item, n: 0 }]);
    const Replaced = list(Item, { schema: z.array(loose.transform(() => ({ id: 9 }))) });
    expect(jsonOf(Replaced.parse([item]))).toEqual([{ id: 9 }]);
  });

  it("survive a normalize that returns an equal copy", () => {
    const Holder = record({ n: Number, item: Item }, { normalize: (old) => ({ ...old, item: { ...old.item } }) });
    const holder = Holder.parse({ n: 1, item });
    for (const made of [
      update(holder, { n: 2 }),
      updateAt(holder, ["n"], 2),
      Holder.parse({ n: 2, item: holder.item }),
    ])
      expect(jsonOf(made)).toEqual({ n: 2, item });
  });
});

describe("kept keys under the record's own normalize", () => {
  const normalizing = (normalize) => record({ e: String }, { ...keep, normalize });

  it("survive if it does not read them", () => {
    const Trimmed = normalizing(({ e }) => ({ e: e.trim() }));
    const others = JSON.parse('{ "x": [1], "__proto__": 2 }');
    for (const Type of [
      Trimmed,
      compile(Trimmed),
      NewType(Trimmed, { fields: { n: optional(Number) }, normalize: ({ e, n }) => ({ e, n }) }),
      normalizing((value) => Object.assign(value, { e: value.e.trim() })),
      normalizing((value) => ({ ...structuredClone(value), e: value.e.trim() })),
    ]) {
      const made = Type.parse({ e: " a ", ...others });
      expect(JSON.stringify(made)).toBe(JSON.stringify({ e: "a", ...others }));
      expect(JSON.stringify(update(made, { e: " b " }))).toBe(JSON.stringify({ e: "b", ...others }));
      expect(() => update(made, { y: 1 })).toThrow("is not a known field");
    }
  });

  it("are its own to drop if it reads or deletes them", () => {
    const deleting = (value) => {
      delete value.old;
      return { e: value.e };
    };
    for (const normalize of [({ e, old }) => ({ e: old ?? e }), ({ old, ...rest }) => rest, deleting])
      expect(jsonOf(normalizing(normalize).parse({ e: "a", old: "a", x: 1 }))).toEqual({ e: "a", x: 1 });
  });
});

describe("a kept key that an earlier form has", () => {
  const Old = record({ id: Number, title: String });
  const Person = record(
    { id: Number, name: optional(String) },
    { ...keep, earlier: [[Old, ({ id, title }) => ({ id, name: title })]] },
  );

  it("is written where it is read back", () => {
    for (const json of [
      { id: 1, name: "n", title: "Dr" },
      { id: 1, title: 5 },
    ])
      expect(jsonOf(Person.parse(json))).toEqual(json);
  });

  it("is not written where the record would be read back as that form", () => {
    const nameless = update(Person.parse({ id: 1, name: "n", title: "Dr" }), { name: undefined });
    for (const person of [nameless, new Person({ id: 1, title: "Dr" })])
      for (const write of [jsonOf, JSON.stringify, (one) => one.toBSON(), (one) => jsonOf(list(Person).parse([one]))])
        expect(() => write(person)).toThrow(/title.*read back as an earlier form/);
    expect(jsonOf(update(nameless, { name: "m" }))).toEqual({ id: 1, name: "m", title: "Dr" });
  });
});

describe("a field that normalize computes from kept keys", () => {
  const Tag = NewType(String, { normalize: (text) => text.toLowerCase() });
  const normalize = (old) => ({ ...old, label: `${old.tag} of ${old.owner}` });
  const Post = record({ tag: Tag, label: optional(String) }, { ...keep, normalize });
  const post = Post.parse({ tag: "TEA", owner: "Ada" });

  it("is the same in each run, after an update, and from JSON", () => {
    expect(jsonOf(post)).toEqual({ tag: "tea", label: "tea of Ada", owner: "Ada" });
    for (const changed of [update(post, { tag: "JAM" }), updateAt(post, ["tag"], "JAM")]) {
      expect(jsonOf(changed)).toEqual({ tag: "jam", label: "jam of Ada", owner: "Ada" });
      expect(Post.parse(jsonOf(changed)).equals(changed)).toBe(true);
    }
  });

  it("does not let an update change a kept key", () => {
    expect(() => update(post, { owner: "Bo" })).toThrow("owner: is not a known field");
  });
});

describe("kept keys under updateAt's function", () => {
  const Holder = record({ outer: record({ item: Item }) });
  const holder = Holder.parse({ outer: { item } });

  it("survive a spread, at the path's end and below it", () => {
    const changed = { outer: { item: { id: 5, x: 2 } } };
    expect(jsonOf(updateAt(holder, ["outer", "item"], (old) => ({ ...old, id: 5 })))).toEqual(changed);
    expect(jsonOf(updateAt(holder, ["outer"], (old) => ({ item: { ...old.item, id: 5 } })))).toEqual(changed);
  });

  it("cannot be added to, but are replaced by a value", () => {
    expect(() => updateAt(holder, ["outer", "item"], () => ({ id: 5, y: 1 }))).toThrow("y: is not a known field");
    expect(jsonOf(updateAt(holder, ["outer", "item"], { id: 5, y: 1 }).outer.item)).toEqual({ id: 5, y: 1 });
  });
});
