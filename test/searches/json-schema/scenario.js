// Holds Ajv against `parse` and `JSON.stringify`. A scenario is one random type in one dialect, and a step is one input.
import { isDeepStrictEqual } from "node:util";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { Mismatch } from "../mismatch.js";
import { Random } from "../random.js";
import { samplerFor } from "./samples.js";

const VALIDATORS = { "draft-2020-12": Ajv2020, "draft-07": Ajv, "openapi-3.0": Ajv };

/** A search that seldom reached these would pass whatever the library did. */
const COUNTED_TRAITS = [
  "schema",
  "aliases",
  "fallback",
  "recursive",
  "foreign",
  "tuple",
  "dictionary",
  "jsonForm",
  "keep",
  "earlier",
  "fromObject",
  "fromNulls",
];

/** Ajv keeps what it has compiled, so a long search needs a new one now and then. */
const SCHEMAS_PER_VALIDATOR = 200;

function demand(holds, what) {
  if (!holds) throw new Mismatch(what);
}

const hasBlankText = (json) => /" *"/.test(JSON.stringify(json));

function compiler(target) {
  let ajv;
  let count = 0;
  return (schema) => {
    if (count++ % SCHEMAS_PER_VALIDATOR === 0) {
      const options = { strictTypes: false, strictTuples: false, code: { optimize: false } };
      ajv = addFormats(new VALIDATORS[target](options));
    }
    return ajv.compile(schema);
  };
}

/** Ajv does not read OpenAPI 3.0's flag on a bound, so it gets the number. */
function forAjv(schema) {
  return JSON.parse(JSON.stringify(schema), (_key, node) => {
    if (node?.exclusiveMinimum !== true) return node;
    const { minimum, ...rest } = node;
    return { ...rest, exclusiveMinimum: minimum };
  });
}

const hasNull = (json) => json === null || (typeof json === "object" && Object.values(json).some(hasNull));

export function jsonSchemaScenarios(library) {
  const random = new Random();
  const nextSample = samplerFor(library, random);
  const compilers = Object.fromEntries(Object.keys(VALIDATORS).map((target) => [target, compiler(target)]));

  function start(plan, tally) {
    random.seed(plan);
    const target = random.pick(Object.keys(VALIDATORS));
    const { text, rule, make, traits } = nextSample();
    let isInput;
    let isOutput;
    let lastInput;

    function compile() {
      const schemas = ["input", "output"].map((side) => rule["~standard"].jsonSchema[side]({ target }));
      const written = JSON.stringify(schemas);
      // Neither a reference nor the pattern of `fromText` can be merged with another schema.
      demand(traits.has("recursive") || traits.has("text") || !written.includes("allOf"), "an allOf could be merged");
      if (target === "openapi-3.0") {
        demand(!/"const"|"null"|prefixItems|propertyNames/.test(written), "OpenAPI 3.0 lacks a keyword");
        // That dialect cannot say which item belongs at which position, nor what a key must be.
        if (["pairs", "tuple", "checksKeys"].some((trait) => traits.has(trait))) traits.add("narrow").add("blurred");
      }
      [isInput, isOutput] = (target === "openapi-3.0" ? schemas.map(forAjv) : schemas).map(compilers[target]);
    }

    function take(input) {
      lastInput = input;
      if (!isInput) compile();
      const { success, value } = rule.safeParse(input);
      tally.count(target, !success);
      for (const trait of COUNTED_TRAITS) if (success && traits.has(trait)) accepted[trait]++;
      if (!traits.has("narrow")) demand(success || !isInput(input), "the input schema takes more than parse");
      if (!traits.has("lenient")) demand(!success || isInput(input), "parse takes more than the input schema");
      if (!traits.has("blurred")) demand(success || !isOutput(input), "the output schema takes more than parse");
      if (!success) return true;

      const json = JSON.parse(JSON.stringify(value));
      demand(JSON.stringify(library.jsonOf(value)) === JSON.stringify(json), "jsonOf differs");
      const again = rule.safeParse(json);
      // A known limit: the schema `z.object({ x: z.any() })` takes `{ x: undefined }`, which blank text or a null
      // becomes, and refuses its JSON, `{}`.
      const losesKey = (traits.has("text") && hasBlankText(input)) || (traits.has("fromNulls") && hasNull(input));
      if (!again.success && traits.has("requiresAny") && losesKey) return true;
      // Another: JSON may be read as an earlier member of a union than it was, which a `schema` around it then refuses.
      if (!again.success && traits.has("untagged") && traits.has("schema") && !isDeepStrictEqual(json, input))
        return true;
      demand(isOutput(json), "the output schema refuses the output");
      // The input schema of `fromNulls` demands each optional field, which the output leaves out.
      demand(traits.has("fromNulls") || isInput(json), "the input schema refuses the output");
      demand(again.success && (traits.has("blurred") || again.value.equals(value)), "JSON is not read back");
      return true;
    }

    return {
      types: [],
      steps: { seed: (seed) => random.seed(seed), next: () => JSON.parse(JSON.stringify(make(0))) },
      take,
      report: () => `In ${target}, ${text}\ngiven ${JSON.stringify(lastInput)}`,
    };
  }

  /** For each trait, how many inputs the types that have it have accepted. */
  const accepted = Object.fromEntries(COUNTED_TRAITS.map((trait) => [trait, 0]));
  return { start, accepted };
}
