// Holds Ajv against `parse`, over random shapes and random JSON that is near what they take.
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import {
  dictionary,
  fromText,
  jsonOf,
  lazy,
  list as listModel,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record as recordModel,
  tuple,
} from "newtyped";
import { expect, it } from "vitest";
import { list, record } from "../shapes/support.js";

const SHAPES = 200;
const INPUTS = 40;

const Code = NewType(String, {
  name: "Code",
  validate: (text) => /^[A-Z]+$/.test(text),
  jsonSchema: { pattern: "^[A-Z]+$" },
});
const Count = NewType(Number, {
  name: "Count",
  validate: (n) => Number.isInteger(n) && n >= 0,
  jsonSchema: { type: "integer", minimum: 0 },
});
const JUNK = [null, undefined, "", " ", "a", "AB", "7", " on", "1.5", 0, 1, -1, 1.5, true, false, [], {}, [null]];

/**
 * A sample is a rule, its text for a failure's message, and a maker of JSON that it is likely to take. Its traits:
 * `lenient` if `parse` takes more than the schema promises, as a number for a date; `narrow` if it takes less, as
 * text for a number with bounds; `blurred` if two members of a union may have one JSON form.
 */
function sample(text, rule, make, inner = [], ...traits) {
  return { text, rule, make, traits: new Set([...traits, ...inner.flatMap((one) => [...one.traits])]) };
}

function samplerFor(random) {
  const pick = (choices) => choices[random() % choices.length];
  const some = (make) => Array.from({ length: random() % 3 }, make);
  const jsonFor = (one, depth) => (depth > 6 || random() % 12 === 0 ? pick(JUNK) : one.make(depth + 1));
  const leaf = (text, rule, values, ...traits) => sample(text, rule, () => pick(values), [], ...traits);
  const leaves = [
    leaf("String", String, ["a", "7"]),
    leaf("Number", Number, [1, -1.5]),
    leaf("Boolean", Boolean, [true, false]),
    leaf("BigInt", BigInt, ["7", "-9007199254740993"], "lenient"),
    ...["a", 1, true].map((literal) => leaf(JSON.stringify(literal), literal, [literal], "bounded")),
    leaf("Code", Code, ["AB"]),
    leaf("Count", Count, [0, 3], "bounded"),
    leaf("Date", NewType(Date), ["2025-03-04T10:30:00.000Z"], "lenient"),
    leaf("Floats", NewType(Float64Array), [[1.5, "NaN", "-Infinity"]]),
    leaf("bare Date", Date, ["2025-03-04T10:30:00.000Z"], "lenient"),
    leaf("bare URL", URL, ["https://example.com/a?b=1"], "lenient"),
  ];
  const keyRules = [
    leaf("String", String, ["a", "", "toJSON", "equals"]),
    leaf("Code", Code, ["AB", "C", "C", "c"], "checksKeys"),
    leaf("plain(Code)", plain(Code), ["AB", "C", "C", "c"], "checksKeys"),
    leaf('oneOf("s", "m")', oneOf("s", "m"), ["s", "m", "m", "l"], "checksKeys"),
  ];

  const wrapped = (name, wrap, inner, also = [], ...traits) =>
    sample(
      `${name}(${inner.text})`,
      wrap(inner.rule),
      (depth) => (also.length && random() % 3 === 0 ? pick(also) : jsonFor(inner, depth)),
      [inner],
      ...traits,
    );

  const recordOf = (parts, options = pick([{}, { unknownKeys: "drop" }, { validate: () => true }, { deep: true }])) => {
    const each = (read) => Object.fromEntries(Object.entries(parts).map(([key, one]) => [key, read(one)]));
    return sample(
      `record({ ${Object.entries(parts).map(([key, one]) => `${key}: ${one.text}`)} }, ${Object.keys(options)})`,
      record(
        each((one) => one.rule),
        options,
      ),
      (depth) => ({ ...each((one) => jsonFor(one, depth)), ...(random() % 8 === 0 && { extra: 1 }) }),
      Object.values(parts),
    );
  };

  /** A model whose JSON has the outer names. The input schema lists no others, though `parse` takes the fields' own. */
  const aliasedOf = (parts, aliases = pick(["snake_case", "SNAKE_CASE", { firstPart: "1st" }])) => {
    const entries = Object.entries(parts);
    const outerNameOf = (key) => {
      const snake = key.replace(/[A-Z]/g, "_$&");
      if (typeof aliases === "object") return aliases[key] ?? key;
      return aliases === "snake_case" ? snake.toLowerCase() : snake.toUpperCase();
    };
    return sample(
      `model({ ${entries.map(([key, one]) => `${key}: ${one.text}`)} }, ${JSON.stringify(aliases)})`,
      recordModel(Object.fromEntries(entries.map(([key, one]) => [key, one.rule])), { aliases }),
      (depth) => Object.fromEntries(entries.map(([key, one]) => [outerNameOf(key), jsonFor(one, depth)])),
      Object.values(parts),
      "aliases",
    );
  };

  const tupleOf = (parts) => {
    const items = parts.map(({ rule }) => rule);
    const [name, rule] = pick([
      ["tuple", tuple(items)],
      ["changeable tuple", NewType(Array, { items })],
    ]);
    const make = (depth) => {
      const json = parts.map((one) => jsonFor(one, depth));
      return random() % 8 === 0 ? pick([json.slice(0, -1), [...json, 1]]) : json;
    };
    return sample(`${name}(${parts.map(({ text }) => text)})`, rule, make, parts, "container", "tuple");
  };

  const dictionaryOf = (key, item) => {
    const [name, rule] = pick([
      ["dictionary", dictionary(key.rule, item.rule)],
      ["changeable dictionary", NewType(Object, { keys: key.rule, items: item.rule })],
    ]);
    const make = (depth) => Object.fromEntries(some(() => [key.make(), jsonFor(item, depth)]));
    return sample(`${name}(${key.text}, ${item.text})`, rule, make, [key, item], "dictionary");
  };

  const union = (members, ...traits) =>
    sample(
      `oneOf(${members.map(({ text }) => text)})`,
      oneOf(...members.map(({ rule }) => rule)),
      (depth) => jsonFor(pick(members), depth),
      members,
      ...traits,
    );

  const listOf = (name, type, inner, ...traits) =>
    sample(`${name}(${inner.text})`, type, (depth) => some(() => jsonFor(inner, depth)), [inner], ...traits);

  const makers = [
    (next) => wrapped("optional", optional, next(), [undefined]),
    (next) => wrapped("nullable", nullable, next(), [null]),
    (next) => wrapped("plain", plain, next()),
    (next) => wrapped("lazy", (rule) => lazy(() => rule), next()),
    (next) => {
      const inner = next();
      const narrow = inner.traits.has("bounded") || inner.traits.has("container") ? ["narrow"] : [];
      return wrapped("fromText", fromText, inner, [" 1", "No", ""], "lenient", "blurred", ...narrow);
    },
    () => {
      const inner = pick(leaves);
      return wrapped("defaulted", (rule) => optional(rule, inner.make()), inner, [undefined]);
    },
    (next) => union([next(), next()], "blurred"),
    (next) => union(["x", "y"].map((tag) => recordOf({ kind: leaf(`"${tag}"`, tag, [tag]), a: next() }))),
    (next) => recordOf({ a: next(), b: next() }),
    (next, inner = next()) => listOf("list", list(inner.rule), inner, "container"),
    (next, inner = next()) => listOf("model list", listModel(inner.rule), inner, "container"),
    (next) => tupleOf(pick([[], [next], [next, next], [next, next]]).map((make) => make())),
    (next) => dictionaryOf(pick(keyRules), next()),
    (next) => aliasedOf({ firstPart: next(), secondPart: next() }),
    (next) =>
      union(
        ["x", "y"].map((tag) =>
          aliasedOf({ eventType: leaf(`"${tag}"`, tag, [tag]), firstPart: next() }, "snake_case"),
        ),
      ),
    (next, inner = next()) => listOf("set", NewType(Set, { items: inner.rule }), inner, "lenient", "container"),
    (next, [key, item] = [pick(leaves), next()]) =>
      sample(
        `map(${key.text}, ${item.text})`,
        NewType(Map, { keys: key.rule, items: item.rule }),
        (depth) => some(() => [jsonFor(key, depth), jsonFor(item, depth)]),
        [key, item],
        "lenient",
        "container",
        "pairs",
      ),
    (next) => {
      const self = sample(
        "self",
        lazy(() => node.rule),
        (depth) => jsonFor(node, depth),
      );
      const link = pick([
        wrapped("optional", optional, self, [undefined, undefined]),
        wrapped("nullable", nullable, self, [null]),
        listOf("list", list(self.rule), self, "container"),
        union([pick(leaves), self], "blurred"),
        dictionaryOf(pick(keyRules), self),
      ]);
      const node = recordOf({ a: next(), link });
      return node;
    },
  ];
  const shapeOf = (depth) => (depth && random() % 6 ? pick(makers)(() => shapeOf(depth - 1)) : pick(leaves));
  return () => recordOf({ x: shapeOf(3) }, {});
}

const validators = { "draft-2020-12": Ajv2020, "draft-07": Ajv, "openapi-3.0": Ajv };

for (const [seed, [target, Validator]] of Object.entries(validators).entries()) {
  it(`Ajv and parse agree on ${target}`, () => {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed: 100 + seed, numRuns: 100_003 });
    let at = 0;
    const nextSample = samplerFor(() => numbers[at++ % numbers.length]);
    const ajv = addFormats(new Validator({ strictTypes: false, code: { optimize: false } }));
    const seen = { accepted: 0, refused: 0, recursive: 0, tuple: 0, dictionary: 0, aliases: 0 };

    for (let shapes = 0; shapes < SHAPES; shapes++) {
      const { text, rule, make, traits } = nextSample();
      const schemas = ["input", "output"].map((side) => rule["~standard"].jsonSchema[side]({ target }));
      const [isInput, isOutput] = schemas.map((schema) => ajv.compile(schema));
      if (JSON.stringify(schemas).includes("$ref")) seen.recursive++;
      for (const kind of ["tuple", "dictionary", "aliases"]) if (traits.has(kind)) seen[kind]++;
      if (target === "openapi-3.0") {
        expect(JSON.stringify(schemas)).not.toMatch(/"const"|"null"|prefixItems|propertyNames/);
        // That dialect cannot say which item belongs at which position, nor what a key must be.
        if (["pairs", "tuple", "checksKeys"].some((trait) => traits.has(trait))) traits.add("narrow").add("blurred");
      }

      for (let inputs = 0; inputs < INPUTS; inputs++) {
        const input = JSON.parse(JSON.stringify(make(0)));
        const { success, value } = rule.safeParse(input);
        const demand = (holds, what) => holds || expect.fail(`${what}: ${text} given ${JSON.stringify(input)}`);
        seen[success ? "accepted" : "refused"]++;
        if (!traits.has("narrow")) demand(success || !isInput(input), "the input schema takes more than parse");
        if (!traits.has("lenient")) demand(!success || isInput(input), "parse takes more than the input schema");
        if (!traits.has("blurred")) demand(success || !isOutput(input), "the output schema takes more than parse");
        if (!success) continue;

        const json = JSON.parse(JSON.stringify(value));
        demand(JSON.stringify(jsonOf(value)) === JSON.stringify(json), "jsonOf differs");
        demand(isOutput(json), "the output schema refuses the output");
        demand(isInput(json), "the input schema refuses the output");
        const again = rule.safeParse(json);
        demand(again.success && (traits.has("blurred") || again.value.equals(value)), "JSON is not read back");
      }
    }
    expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan((SHAPES * INPUTS) / 5);
    expect(Math.min(seen.recursive, seen.tuple, seen.dictionary, seen.aliases)).toBeGreaterThan(SHAPES / 20);
  });
}
