import { NewType, nullable, optional } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal } from "../support/fixtures.js";
import { Emails, list, record, throughJson, When } from "./support.js";

describe("optional", () => {
  const User = record({ backup: optional(Email) });

  it("lets the field be set and deleted", () => {
    const user = User.parse({});
    user.backup = "a@b";
    expect(user.backup).toBeInstanceOf(Email);
    refusal(() => (user.backup = "a"));
    delete user.backup;
    expect("backup" in user).toBe(false);
  });

  it("reads back the null that JSON writes for a missing item", () => {
    for (const [type, input] of [
      [list(optional(Email)), ["a@b", undefined]],
      [NewType(Set, { items: optional(Number) }), [1, undefined]],
      [NewType(Map, { keys: optional(String), items: optional(Number) }), [[undefined, undefined]]],
    ]) {
      const value = type.parse(input);
      expect([...type.parse(throughJson(value))]).toStrictEqual([...value]);
    }
    expect([...list(optional(nullable(Number))).parse([null])]).toEqual([null]);
  });
});

describe("a fallback", () => {
  it("comes back when the field is deleted", () => {
    const row = record({ n: optional(Number, 3) }).parse({ n: 1 });
    delete row.n;
    expect(row.n).toBe(3);
  });

  it("is never shared", () => {
    const kept = new Emails(["a@b"]);
    for (const fallback of [["a@b"], kept, () => kept]) {
      const Team = record({ to: optional(Emails, fallback) });
      Team.parse({}).to.push("c@d");
      expect(throughJson(Team.parse({}))).toEqual({ to: ["a@b"] });
    }
    expect(kept.length).toBe(1);
    const loose = optional(NewType(Object), { tags: [], at: new When(0) });
    loose.parse(undefined).tags.push(1);
    loose.parse(undefined).at.setTime(5);
    expect(throughJson(loose.parse(undefined))).toEqual({ tags: [], at: "1970-01-01T00:00:00.000Z" });
  });
});
