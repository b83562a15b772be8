import {
  derive,
  instanceOf,
  lazy,
  list,
  NewType,
  oneOf,
  optional,
  plain,
  record,
  transaction,
  unwrap,
  update,
} from "newtyped";
import { describe, expect, it } from "vitest";

class Connection {
  // A minifier would rename it.
  static name = "Connection";

  isOpen = true;
}
const Scores = NewType(Array, { items: Number });

const samples = {
  "an ordinary class": [Connection, () => new Connection(), (one) => Object.assign(one, { isOpen: false })],
  Date: [Date, () => new Date(0), (one) => one.setTime(5)],
  Map: [Map, () => new Map(), (one) => one.set("self", one)],
  Uint8Array: [Uint8Array, () => new Uint8Array(1), (one) => one.fill(1)],
  "a newtype that can change": [Scores, () => new Scores([]), (one) => one.push(1)],
};

for (const [name, [Class, make, change]] of Object.entries(samples)) {
  describe(`instanceOf, for ${name},`, () => {
    const fields = { kept: instanceOf(Class), note: optional(String) };

    it("keeps the object itself in a model and in all that is made from it, and leaves it changeable", () => {
      const kept = make();
      const Model = record(fields);
      const model = new Model({ kept });
      const edited = update(list(Model).of(model), (draft) => Object.assign(draft[0], { note: "a" }) && undefined);
      const copies = [
        model,
        update(model, { note: "a" }),
        edited[0],
        derive(model, { ...model }),
        unwrap(model),
        plain(Model).parse({ kept }),
        plain(Model).parse(model),
        record({ kept: optional(instanceOf(Class), kept) }).parse({}),
        record({ kept: plain(instanceOf(Class)) }).parse({ kept }),
      ];
      expect(copies.map((copy) => copy.kept === kept)).toEqual(copies.map(() => true));
      expect(() => change(kept)).not.toThrow();
    });

    it("keeps it in an aggregate, which does not watch it", () => {
      let checks = 0;
      const Inner = NewType(Object, { fields });
      const Outer = NewType(Object, { fields: { inner: Inner }, deep: true, validate: () => void checks++ });
      const [kept, next] = [make(), make()];
      const outer = new Outer({ inner: new Inner({ kept }) });
      expect(outer.inner.kept).toBe(kept);
      transaction(outer, (draft) => {
        draft.inner.kept = next;
      });
      expect(outer.inner.kept).toBe(next);
      const before = checks;
      change(next);
      expect(checks).toBe(before);
    });
  });
}

describe("instanceOf", () => {
  it("refuses anything else", () => {
    const Holder = record({ link: instanceOf(Connection) });
    expect(Holder.safeParse({ link: {} }).issues).toEqual([
      { message: "must be an instance of Connection", code: "type", path: ["link"] },
    ]);
    expect(Holder.safeParse({}).issues).toEqual([{ message: "is required", code: "required", path: ["link"] }]);
  });

  it("stands in a union", () => {
    const scores = new Scores([]);
    expect(oneOf(String, instanceOf(Scores)).parse(scores)).toBe(scores);
    expect(() => oneOf(String, instanceOf(Connection)).parse(5)).toThrow(/must be one of: string, Connection/);
  });

  it("takes a class", () => {
    expect(() => instanceOf(new Connection())).toThrow(/it takes a class/);
    expect(() => instanceOf(String)).toThrow(/write String alone/);
  });
});

it("an owner follows a lazy newtype of the class that another field keeps", () => {
  const Day = NewType(Date);
  const Slot = NewType(Object, {
    fields: { kept: instanceOf(Date), day: lazy(() => Day) },
    validate: ({ day }) => +day < 10 || "is too late",
  });
  const slot = new Slot({ kept: new Date(0), day: new Date(1) });
  expect(() => slot.day.setTime(10)).toThrow("is too late");
  expect(+slot.day).toBe(1);
});
