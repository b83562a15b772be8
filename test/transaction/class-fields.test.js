// What a transaction writes back into an instance of a class base.
import { NewType, transaction } from "newtyped";
import { expect, it } from "vitest";

class Settings {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const swapFields = (draft) => {
  delete draft.old;
  draft.fresh = [2];
};

it("adds and deletes fields", () => {
  const settings = new (NewType(Settings, { validate: () => true }))(new Settings({ old: 1, kept: 1 }));
  transaction(settings, swapFields);
  expect({ ...settings }).toEqual({ kept: 1, fresh: [2] });
});

it("puts the fields back if an owner refuses", () => {
  const Checked = NewType(Settings, { validate: () => true });
  const All = NewType(Array, { items: Checked, validate: (all) => all.every((one) => one.old) || "needs old" });
  const [settings] = new All([new Settings({ old: 1 })]);
  expect(() => transaction(settings, swapFields)).toThrow("needs old");
  expect({ ...settings }).toEqual({ old: 1 });
});

it("refuses to replace private state", () => {
  class Counter {
    #count;
    constructor(count) {
      this.#count = count;
    }
    get count() {
      return this.#count;
    }
    increase() {
      this.#count++;
    }
  }
  const Checked = NewType(Counter, { copy: ({ count }) => new Counter(count), validate: () => true });
  const counter = new Checked(new Counter(1));
  expect(() => transaction(counter, (draft) => draft.increase())).toThrow("private state cannot be replaced");
  expect(counter.count).toBe(1);
});
