import { jsonOf, NewType, oneOf, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal } from "../support/fixtures.js";
import { Card, Emails, faults, holdsInstance, keepers, list, record, Serial, throughJson, When } from "./support.js";

const shapes = Object.entries({ ...keepers, plain });

describe("a shape in a shape", () => {
  const Line = record({ kind: "line", id: Serial, at: When, to: Emails });
  const json = { kind: "line", id: "9007199254740993", at: "2025-03-04T00:00:00.000Z", to: ["a@b"] };

  for (const [outerName, outer] of shapes) {
    for (const [innerName, inner] of shapes) {
      const shape = outer(inner(Line));
      const Row = record({ all: list(shape), one: shape, named: NewType(Map, { keys: String, items: shape }) });

      it(`${outerName} of ${innerName}`, () => {
        const value = shape.parse(json);
        expect(outer === plain || inner === plain ? !holdsInstance(value) : value instanceof Line).toBe(true);
        expect(jsonOf(value)).toEqual(json);

        const whole = { all: [json], one: json, named: [["a", json]] };
        expect(throughJson(Row.parse(whole))).toEqual(whole);
        expect(Row.parse(whole).equals(Row.parse(whole))).toBe(true);

        const bad = { kind: "line", id: "SECRET", to: ["a@b", ["SECRET"]], more: "SECRET" };
        const input = { all: [json, bad], one: json, named: { a: bad } };
        const expected = ["all.1", "named.a"].flatMap((at) =>
          ["id: format", "to.1: type", "more: unknown_key", "at: required"].map((fault) => `${at}.${fault}`),
        );
        expect(faults(Row, input).sort()).toEqual(expected.sort());
        const error = refusal(() => Row.parse(input));
        expect(JSON.stringify([error.message, error.issues])).not.toContain("SECRET");
      });
    }
  }
});

describe("a newtype inside a shape is a part", () => {
  for (const [name, wrap] of Object.entries(keepers)) {
    it(`${name}: found by value`, () => {
      const set = NewType(Set, { items: wrap(Email) }).parse(["a@b", " a@b"]);
      expect([set.size, set.has("a@b"), set.has(new Email("a@b")), set.has("c@d")]).toEqual([1, true, true, false]);
      expect(list(wrap(Email)).parse(["c@d", "a@b"]).indexOf("a@b")).toBe(1);
      const card = { kind: "card", last4: "1234" };
      const limits = NewType(Map, { keys: wrap(Card) }).parse([[card, 5]]);
      expect(limits.get({ ...card })).toBe(5);
    });

    it(`${name}: owned`, () => {
      const Team = record({ to: wrap(Emails) }, { name: "Team", validate: ({ to }) => to.length > 0 });
      const team = Team.parse({ to: ["a@b"] });
      expect(refusal(() => team.to.pop()).type).toBe("Team");
      expect(team.to.length).toBe(1);
    });
  }

  it("is not owned by a member that refused", () => {
    const Full = record({ to: Emails }, { validate: ({ to }) => to.length > 0 });
    const to = new Emails(["a@b"]);
    oneOf(record({ team: Full, n: Number }), record({ team: NewType(Object), n: String })).parse({
      team: { to },
      n: "",
    });
    plain(Full).parse({ to });
    expect([`${to.pop()}`, to.length]).toEqual(["a@b", 0]);
  });
});
