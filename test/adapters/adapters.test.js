import Ajv2020 from "ajv/dist/2020.js";
import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { bases } from "../support/bases.js";
import { Email, Positive, UserId } from "../support/fixtures.js";
import { libraries } from "./libraries.js";

const Name = NewType(String, {
  name: "Name",
  schema: z
    .string()
    .min(2)
    .max(5)
    .regex(/^[a-z]+$/),
});
const Team = NewType(Object, { name: "Team", fields: { members: NewType(Array, { items: Email }) } });

for (const [name, library] of Object.entries(libraries)) {
  describe(name, () => {
    const { field, object, array, nullable, withOptional, union, encode, standard = (schema) => schema } = library;
    const run = (schema, input) => standard(schema)["~standard"].validate(input);
    const issuesOf = (schema, input) =>
      Array.from(run(schema, input).issues, ({ path, message }) => [
        Array.from(path, (step) => step.key ?? step).join("."),
        message,
      ]);
    const model = object({ lead: object({ email: field(Email) }), cc: array(field(Email)), team: field(Team) });
    const plain = { lead: { email: "a@b" }, cc: ["c@d"], team: { members: ["e@f"] } };

    it("yields instances, nested and in arrays, and takes them again", () => {
      const { value } = run(model, plain);
      expect([value.lead.email.domain, value.cc[0].domain, value.team.members[0].domain]).toEqual(["b", "d", "f"]);
      const again = run(model, value).value;
      expect([again.lead.email === value.lead.email, again.team === value.team]).toEqual([true, true]);
      expect(plain.lead.email).toBe("a@b");
    });

    it("is optional or nullable only when told", () => {
      expect(run(withOptional("email", field(Email)), {}).value).toEqual({});
      expect(run(withOptional("email", field(Email)), { email: "a@b" }).value.email).toBeInstanceOf(Email);
      expect(run(nullable(field(Email)), null).value).toBe(null);
      expect(run(nullable(field(Email)), "a@b").value).toBeInstanceOf(Email);
      for (const input of [{}, { email: null }])
        expect(run(object({ email: field(Email) }), input).issues).toHaveLength(1);
    });

    it("picks a union's member", () => {
      expect(run(union(field(Email), field(Positive)), 1).value).toBeInstanceOf(Positive);
      expect(run(union(field(Email), field(Positive)), "x").issues.length).toBeGreaterThan(0);
    });

    it("picks among newtypes of one base, unless the library forbids such a union", () => {
      if (name === "ArkType") return expect(() => union(field(Email), field(UserId))).toThrow("indeterminate");
      const either = union(field(Email), field(UserId));
      expect([run(either, "a@b").value instanceof Email, run(either, "u1").value instanceof UserId]).toEqual([
        true,
        true,
      ]);
    });

    it("keeps messages and paths", () => {
      const issues = issuesOf(model, { lead: { email: "a" }, cc: ["c@d", "c"], team: { members: ["e", "e@f", "g"] } });
      expect(issues.map(([path]) => path).sort()).toEqual(["cc.1", "lead.email", "team.members.0", "team.members.2"]);
      for (const [, message] of issues) expect(message).toContain("must look like user@host");
    });

    for (const side of ["input", "output"]) {
      it(`shows constraints in the ${side} JSON Schema`, () => {
        const document = library.describe(
          object({ a: field(Name), b: nullable(field(Name)), team: field(Team) }),
          side,
        );
        expect(JSON.stringify(document)).toMatch(/"minLength":2.*"title":"Name"|"title":"Name".*"minLength":2/);
        const fits = new Ajv2020({ strict: false }).compile(document);
        const good = { a: "ab", b: null, team: { members: ["x"] } };
        expect([good, { ...good, b: "abc" }].map((value) => fits(value))).toEqual([true, true]);
        for (const bad of [
          { a: "a" },
          { a: "abcdef" },
          { a: "AB" },
          { a: undefined },
          { b: "a" },
          { team: { members: [1] } },
        ])
          expect(fits({ ...good, ...bad })).toBe(false);
      });
    }

    it("takes the value and the JSON form of every base", () => {
      for (const { base, good } of bases) {
        const made = NewType(base, {});
        const json = JSON.parse(JSON.stringify(new made(good())));
        for (const input of [good(), json]) expect(run(field(made), input).value).toStrictEqual(new made(good()));
        if (encode) expect(encode(field(made), new made(good()))).toStrictEqual(json);
      }
    });

    if (encode) {
      it("encodes back to plain JSON", () => {
        expect(encode(model, run(model, plain).value)).toStrictEqual(plain);
        expect(encode(union(field(Email), field(Positive)), new Positive(1))).toBe(1);
        expect(() => encode(field(Email), "a@b")).toThrow();
      });
    }

    it("makes one field per class, of newtypes only", () => {
      expect(field(Email)).toBe(field(Email));
      expect(() => field(String)).toThrow("takes a newtype class");
    });

    it("serves as a rule", () => {
      const list = NewType(Array, { items: library.atLeast }).safeParse([1, 0]);
      expect(list.issues.map((issue) => issue.path)).toStrictEqual([[1]]);
      expect(NewType(Number, { schema: library.atLeast }).parse(1).value).toBe(1);
    });
  });
}
