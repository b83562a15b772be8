// Two random schemas for one field are merged into one, which must accept just what both do.
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { NewType, record } from "newtyped";
import { expect, it } from "vitest";
import { Random } from "../searches/random.js";

const PAIRS = 150;
const VALUES = 60;
const SCALARS = [null, true, 0, 1, 2, 1.5, 6, "", "a", "ab"];
const TYPES = ["object", "array", "string", "number", "integer", "null"];

function foreign(document) {
  const jsonSchema = { input: () => document, output: () => document };
  return { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }), jsonSchema } };
}

it("positions are merged beside a pattern for keys", () => {
  const [older, newer] = [{ items: { type: "string" } }, { prefixItems: [{ minLength: 1 }], patternProperties: {} }];
  const Row = NewType(record({ n: foreign(older) }), { fields: { n: foreign(newer) } });
  expect(Row.jsonSchema().properties.n.prefixItems).toEqual([{ type: "string", minLength: 1 }]);
});

for (const [target, Validator] of Object.entries({ "draft-2020-12": Ajv2020, "draft-07": Ajv })) {
  it(`a merged schema accepts what both do, in ${target}`, () => {
    const random = new Random();
    random.seed(1);
    const subset = (all) => all.filter(() => random.oneIn(2));
    const byKey = (keys, make) => Object.fromEntries(subset(keys).map((key) => [key, make()]));
    const jsonOf = (depth) =>
      random.pick([
        () => random.pick(SCALARS),
        ...(depth
          ? [() => byKey(["a", "b", "c"], () => jsonOf(depth - 1)), () => random.several(() => jsonOf(depth - 1))]
          : []),
      ])();
    const [leading, rest] = target === "draft-07" ? ["items", "additionalItems"] : ["prefixItems", "items"];

    function schemaOf(depth) {
      const inner = () => (random.oneIn(8) ? random.oneIn(2) : schemaOf(depth - 1));
      const flat = [
        () => ({ type: random.pick(TYPES) }),
        () => ({ type: [...new Set([random.pick(TYPES), random.pick(TYPES)])] }),
        () => ({ enum: [...new Set([random.pick(SCALARS), ...subset(SCALARS)])] }),
        () => ({ const: random.pick(SCALARS) }),
        () => ({ [random.pick(["minimum", "exclusiveMaximum", "maxLength", "minItems"])]: random.below(3) }),
        () => ({ multipleOf: 1 + random.below(3), pattern: random.pick(["^a", "b$"]) }),
        () => ({ required: subset(["a", "b"]) }),
      ];
      const nested = [
        () => ({ properties: byKey(["a", "b"], inner), ...byKey(["additionalProperties"], inner) }),
        () => ({ type: "object", properties: byKey(["a", "b"], inner), additionalProperties: false }),
        () => ({ patternProperties: { "^[ac]": inner() }, ...byKey(["additionalProperties"], inner) }),
        () => ({ items: inner() }),
        () => ({ [leading]: [inner(), ...random.several(inner, 1)], ...byKey([rest], inner) }),
        () => ({ anyOf: [inner(), inner()] }),
        () => ({ not: inner() }),
        () => Object.fromEntries(["if", random.pick(["then", "else"])].map((keyword) => [keyword, inner()])),
      ];
      return Object.assign(
        {},
        ...random.several(() => random.pick(depth ? [...flat, ...nested, ...nested] : flat)(), 2),
      );
    }

    const ajv = new Validator({ strict: false, code: { optimize: false } });
    // No schema here has `unevaluatedProperties`, and the code that Ajv writes for it can throw.
    ajv.opts.unevaluated = false;
    let accepted = 0;
    for (let count = 0; count < PAIRS; count++) {
      const [older, newer] = [schemaOf(2), schemaOf(2)];
      const Row = NewType(record({ n: foreign(older) }), { fields: { n: foreign(newer) } });
      const merged = Row.jsonSchema({ target }).properties.n;
      const [fitsBoth, fitsMerged] = [{ allOf: [older, newer] }, merged].map((schema) => ajv.compile(schema));
      for (const value of Array.from({ length: VALUES }, () => jsonOf(2))) {
        if (fitsBoth(value)) accepted++;
        if (fitsMerged(value) !== fitsBoth(value)) expect.fail(JSON.stringify({ older, newer, merged, value }));
      }
    }
    expect(Math.min(accepted, PAIRS * VALUES - accepted)).toBeGreaterThan((PAIRS * VALUES) / 5);
  });
}
