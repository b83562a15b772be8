// `openApiComponents` for random types. The search in test/searches holds a type's own JSON Schema against `parse`, so
// here it is enough that a component takes the same JSON as that schema.
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import * as library from "newtyped";
import { expect, it } from "vitest";
import { samplerFor } from "../searches/json-schema/samples.js";
import { Random } from "../searches/random.js";

const TYPES = 30;

/** The library, but half of the types that it makes have a name of their own. */
function withRandomNames(random) {
  let count = 0;
  const naming = (make) => (first, options) =>
    make(first, { ...(random.oneIn(2) && { name: `Type${count++}` }), ...options });
  return { ...library, NewType: naming(library.NewType), record: naming(library.record), list: naming(library.list) };
}

/**
 * Ajv does not read OpenAPI 3.0's flag on a bound, so it gets the number. `uniqueItems` is left out, as a Set's component
 * may lack it where a shape stands between the Set and a named type.
 */
function forAjv(schema) {
  return JSON.parse(JSON.stringify(schema), (key, node) => {
    if (key === "uniqueItems") return undefined;
    return node?.exclusiveMinimum === true ? { ...node, minimum: undefined, exclusiveMinimum: node.minimum } : node;
  });
}

it.each([
  ["draft-2020-12", "input", Ajv2020],
  ["draft-2020-12", "output", Ajv2020],
  ["openapi-3.0", "input", Ajv],
  ["openapi-3.0", "output", Ajv],
])("in %s, a component for %s takes what the type's own schema does", (target, side, Validator) => {
  const random = new Random();
  const nextSample = samplerFor(withRandomNames(random), random);
  const ajv = new Validator({ strict: false, validateFormats: false, code: { optimize: false } });
  const counts = { true: 0, false: 0, references: 0 };
  for (let seed = 1; seed <= TYPES; seed++) {
    random.seed(seed);
    const { text, rule, make } = nextSample();
    const Root = library.NewType(rule, { name: "Root" });
    const schemas = library.openApiComponents([Root], { target, side });
    const byComponent = ajv.compile(forAjv({ $ref: "#/components/schemas/Root", components: { schemas } }));
    const byOwnSchema = ajv.compile(forAjv(Root["~standard"].jsonSchema[side]({ target })));
    counts.references += Object.keys(schemas).length - 1;
    for (let step = 0; step < 20; step++) {
      const json = JSON.parse(JSON.stringify(make(0)));
      const passes = byComponent(json);
      counts[passes]++;
      expect(passes, `${text}\ngiven ${JSON.stringify(json)}`).toBe(byOwnSchema(json));
    }
  }
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(TYPES / 2);
});
