import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email } from "../support/fixtures.js";

class Tag extends NewType(String, { normalize: (text) => text.toLowerCase() }) {}

const refined = (base, parent, child) => NewType(NewType(base, parent), child);
const accepts = (type, ...inputs) => inputs.map((input) => type.safeParse(input).success);

describe("a parent's rule that throws on plain data", () => {
  const firstReal = (tags) => [...tags].find((tag) => tag !== "draft");

  it("refuses in a refinement too", () => {
    const validate = (tags) => firstReal(tags).length > 0;
    for (const base of [Array, Set]) {
      expect(accepts(refined(base, { validate }, { items: Tag }), ["draft"], ["draft", "a"])).toEqual([false, true]);
    }
    const tags = refined(Array, { validate }, { items: Tag }).parse(["draft", "a"]);
    expect(() => tags.pop()).toThrow();
  });

  it("refuses for a value further down, and for a number", () => {
    const fields = { tags: NewType(Array, { items: Tag }) };
    const Post = refined(Object, { validate: ({ tags }) => firstReal(tags).length > 0 }, { fields });
    expect(accepts(Post, { tags: ["draft"] }, { tags: ["a"] })).toEqual([false, true]);
    const validate = (counts) => counts.find((count) => count !== 0).toFixed() !== "";
    expect(accepts(refined(Array, { validate }, { items: NewType(Number) }), [0], [1])).toEqual([false, true]);
  });

  it("works if it was written for instances", () => {
    const rules = [
      (list) => list.every((email) => email.domain.endsWith(".org")),
      (list) => list.every((email) => email.trim().domain.endsWith(".org")),
      (list) => list.every((email) => email.equals("a@b.org")),
      (list) => list.every((email) => [...email.domain].at(-1) === "g"),
    ];
    for (const validate of rules) {
      expect(accepts(refined(Array, { validate }, { items: Email }), ["a@b.org"], ["a@b.com"])).toEqual([true, false]);
    }
  });

  it("works if it was written for instances further down", () => {
    const User = NewType(Object, { fields: { email: Email } });
    const validate = (users) => users.every(({ email }) => email.domain.endsWith(".org"));
    const Users = refined(Array, { validate }, { items: User });
    expect(accepts(Users, [{ email: "a@b.org" }], [{ email: "a@b.com" }])).toEqual([true, false]);
  });
});
