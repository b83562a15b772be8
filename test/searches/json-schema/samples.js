// Random rules, each with a maker of JSON that is near what it takes.
import * as z from "zod";

const MOMENT = z.codec(z.int().min(0).max(1e12), z.date(), {
  decode: (time) => new Date(time),
  encode: (date) => date.getTime(),
});
const BRANCH = z.object({
  kind: z.literal("branch"),
  get children() {
    return z.array(z.discriminatedUnion("kind", [BRANCH, LEAF]));
  },
});
const LEAF = z.object({ kind: z.literal("leaf") });
const TREE = z.discriminatedUnion("kind", [BRANCH, LEAF]);
const TREES = [{ kind: "leaf" }, { kind: "branch", children: [{ kind: "leaf" }, { kind: "branch", children: [] }] }];
const EXCEPTIONS = ["snake_case", { firstPart: "+1" }];
const JUNK = [null, undefined, "", " ", "a", "AB", "7", " on", "1.5", 0, 1, -1, 1.5, true, false, [], {}, [null]];

/**
 * A sample is a rule, its text for a failure's message, and a maker of JSON that it is likely to take. Its traits:
 * `lenient` if `parse` takes more than the schema promises, as a number for a date; `narrow` if it takes less, as
 * text for a number with bounds; `blurred` if two members of a union may have one JSON form.
 */
function sample(text, rule, make, inner = [], ...traits) {
  const all = new Set([...traits, ...inner.flatMap((one) => [...one.traits])]);
  return { text, rule, make, traits: all, view: () => z.any() };
}

/** `view` makes a Zod schema that takes most of what the rule stores, for the `schema` of a container around it. */
function viewed(one, view) {
  return { ...one, view };
}

/** Whether a JSON Schema, at any depth, demands a key that may have any value, as `z.object({ x: z.any() })` does. */
function requiresAny(schema) {
  if (typeof schema !== "object" || !schema) return false;
  const takesAll = (one) => !Object.keys(one).length || !!one.anyOf?.some(takesAll);
  return !!schema.required?.some((key) => takesAll(schema.properties[key])) || Object.values(schema).some(requiresAny);
}

/** Returns a maker of samples, from the exports of a build. */
export function samplerFor(library, random) {
  const { dictionary, fromText, lazy, NewType, nullable, oneOf, optional, plain, tuple } = library;
  const { list: listModel, record: recordModel } = library;
  const { annotate, fromForm, fromNulls, fromObject, integer, number, string } = library;
  const record = (fields, options) => NewType(Object, { fields, ...options });
  const list = (items, options) => NewType(Array, { items, ...options });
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
  const Epoch = NewType(Date, {
    name: "Epoch",
    frozen: true,
    jsonForm: { rule: integer({ minimum: 0, maximum: 1e12 }), read: (time) => new Date(time), write: (at) => +at },
  });
  const Coded = recordModel(
    { code: String },
    { jsonForm: { rule: string({ maxLength: 2 }), read: (code) => ({ code }), write: ({ code }) => code } },
  );
  const pick = (choices) => random.pick(choices);
  const some = (make) => Array.from({ length: random.below(3) }, make);
  const jsonFor = (one, depth) => (depth > 6 || random.oneIn(12) ? pick(JUNK) : one.make(depth + 1));
  const leaf = (text, rule, values, ...traits) => sample(text, rule, () => pick(values), [], ...traits);
  const leaves = [
    viewed(leaf("String", String, ["a", "7", "abc"]), () => pick([z.string().max(2), z.enum(["a", "7"])])),
    viewed(leaf("Number", Number, [1, 2, -1.5]), () => pick([z.number().positive(), z.int().max(1)])),
    viewed(leaf("Boolean", Boolean, [true, false]), () => z.boolean()),
    viewed(leaf("BigInt", BigInt, ["7", "-9007199254740993"], "lenient"), () => z.bigint()),
    ...["a", 1, true].map((literal) => leaf(JSON.stringify(literal), literal, [literal], "bounded")),
    leaf("Code", Code, ["AB"]),
    leaf("Count", Count, [0, 3], "bounded"),
    leaf("a short string", string({ minLength: 1, maxLength: 2 }), ["a", "😀😀", "abc"], "bounded"),
    leaf("a pattern", NewType(String, { schema: string({ pattern: /^[A-Z]/ }) }), ["AB", "Ab"], "bounded"),
    leaf("a day", string({ format: "date" }), ["2024-02-29", "2024-03-01", "2023-02-29"], "bounded"),
    leaf("a half", number({ exclusiveMinimum: 0, maximum: 2, multipleOf: 0.5 }), [0.5, 2, 0.7], "bounded"),
    leaf("a digit", integer({ name: "Digit", minimum: 0, maximum: 9 }), [0, 9, 10], "bounded"),
    leaf("Epoch", Epoch, [0, 86_400_000], "bounded", "jsonForm"),
    leaf("Coded", Coded, ["a", "AB"], "bounded", "jsonForm"),
    leaf("Date", NewType(Date), ["2025-03-04T10:30:00.000Z"], "lenient"),
    leaf("Floats", NewType(Float64Array), [[1.5, "NaN", "-Infinity"]]),
    viewed(leaf("bare Date", Date, ["2025-03-04T10:30:00.000Z"], "lenient"), () => z.date()),
    leaf("bare URL", URL, ["https://example.com/a?b=1"], "lenient"),
    viewed(leaf("z.int()", z.int(), [1, 2], "bounded", "foreign"), () => z.number().max(1)),
    leaf("a nullable Zod enum", z.enum(["a", "b"]).nullable(), ["a", null], "foreign"),
    leaf("a nullable Zod union", z.union([z.string(), z.number()]).nullable(), ["a", 1, null], "foreign"),
    leaf("a recursive Zod union", TREE, TREES, "foreign", "narrow", "blurred"),
    viewed(leaf("a codec", MOMENT, [0, 86_400_000], "bounded", "foreign"), () => z.date()),
    leaf("a codec in an object", z.object({ at: z.array(MOMENT) }), [{ at: [5] }], "bounded", "foreign"),
  ];
  const keyRules = [
    leaf("String", String, ["a", "", "toJSON", "equals"]),
    leaf("Code", Code, ["AB", "C", "C", "c"], "checksKeys"),
    leaf("plain(Code)", plain(Code), ["AB", "C", "C", "c"], "checksKeys"),
    leaf('oneOf("s", "m")', oneOf("s", "m"), ["s", "m", "m", "l"], "checksKeys"),
  ];

  const VIEW_OF_SHAPE = {
    optional: (view) => (random.oneIn(4) ? view : view.optional()),
    nullable: (view) => (random.oneIn(4) ? view : view.nullable()),
  };
  const wrapped = (name, wrap, inner, also = [], ...traits) =>
    viewed(
      sample(
        `${name}(${inner.text})`,
        wrap(inner.rule),
        (depth) => (also.length && random.oneIn(3) ? pick(also) : jsonFor(inner, depth)),
        [inner],
        ...traits,
      ),
      () => VIEW_OF_SHAPE[name]?.(inner.view()) ?? inner.view(),
    );

  const viewOfRecord = (parts) => () => {
    const object = () =>
      pick([z.object, z.looseObject, z.strictObject])(
        Object.fromEntries(Object.entries(parts).map(([key, one]) => [key, one.view()])),
      );
    return pick([object, object, () => z.union([object(), object()]), () => object().nullable()])();
  };

  /**
   * Half of the containers get their view as their `schema`, in a refinement. What cannot be restated for the JSON is
   * left out of the JSON Schema, which then takes more than `parse`.
   */
  const container = (one, view) => {
    if (random.oneIn(2)) return viewed(one, view);
    const schema = view();
    const described = z.toJSONSchema(schema, { unrepresentable: "any" });
    const text = `${one.text} with the schema ${JSON.stringify(described)}`;
    const traits = ["schema", "narrow", "blurred", ...(requiresAny(described) ? ["requiresAny"] : [])];
    return viewed(sample(text, NewType(one.rule, { schema }), one.make, [one], ...traits), view);
  };

  const recordOf = (parts, options = pick([{}, { unknownKeys: "drop" }, { validate: () => true }, { deep: true }])) => {
    const each = (read) => Object.fromEntries(Object.entries(parts).map(([key, one]) => [key, read(one)]));
    return container(
      sample(
        `record({ ${Object.entries(parts).map(([key, one]) => `${key}: ${one.text}`)} }, ${Object.keys(options)})`,
        record(
          each((one) => one.rule),
          options,
        ),
        (depth) => ({ ...each((one) => jsonFor(one, depth)), ...(random.oneIn(8) && { extra: 1 }) }),
        Object.values(parts),
      ),
      viewOfRecord(parts),
    );
  };

  /** A model whose JSON has the outer names. The input schema lists no others, though `parse` takes the fields' own. */
  const aliasedOf = (parts, aliases = pick(["snake_case", "SNAKE_CASE", { firstPart: "1st" }, EXCEPTIONS])) => {
    const entries = Object.entries(parts);
    const outerNameOf = (key) => {
      const snake = key.replace(/[A-Z]/g, "_$&");
      if (aliases === EXCEPTIONS) return EXCEPTIONS[1][key] ?? snake.toLowerCase();
      if (typeof aliases === "object") return aliases[key] ?? key;
      return aliases === "snake_case" ? snake.toLowerCase() : snake.toUpperCase();
    };
    return container(
      sample(
        `model({ ${entries.map(([key, one]) => `${key}: ${one.text}`)} }, ${JSON.stringify(aliases)})`,
        recordModel(Object.fromEntries(entries.map(([key, one]) => [key, one.rule])), { aliases }),
        (depth) => Object.fromEntries(entries.map(([key, one]) => [outerNameOf(key), jsonFor(one, depth)])),
        Object.values(parts),
        "aliases",
      ),
      viewOfRecord(parts),
    );
  };

  /** A model with the field `a`, which `define` makes of the fields `a` and `b`. */
  const modelOf = (name, define, parts, ...traits) => {
    const make = (depth) => ({
      a: jsonFor(parts[0], depth),
      ...(!random.oneIn(4) && { b: jsonFor(parts[1], depth) }),
      ...(random.oneIn(3) && { extra: pick([1, [null]]) }),
    });
    const rule = define({ a: parts[0].rule, b: parts[1].rule });
    return sample(`${name}({ a: ${parts[0].text}, b: ${parts[1].text} })`, rule, make, parts, ...traits);
  };
  const keeping = (fields) => recordModel(fields, { unknownKeys: "keep" });
  const withEarlierForm = (fields) =>
    recordModel(fields, { earlier: [[recordModel({ ...fields, extra: 1 }), ({ a, b }) => ({ a, b })]] });
  const withFieldCheck = (fields) => recordModel(fields, { validateFields: { a: ({ b }) => b !== 1 } });
  const modelMakers = [
    (parts) => modelOf("keeping", keeping, parts, "keep"),
    (parts) => modelOf("earlier", withEarlierForm, parts, "lenient", "blurred", "earlier"),
    (parts) => modelOf("validateFields", withFieldCheck, parts, "narrow", "blurred"),
    (parts) => modelOf("pick a", (fields) => library.pick(keeping(fields), "a"), parts),
    (parts) => modelOf("omit b", (fields) => library.omit(recordModel(fields), "b"), parts),
    (parts) => modelOf("partial", (fields) => library.partial(recordModel(fields)), parts),
  ];

  const countedListOf = (inner, options = pick([{ minItems: 1 }, { maxItems: 1 }, { uniqueItems: true }])) => {
    // Items that differ in JSON may be equal once they are converted.
    const traits = options.uniqueItems ? ["narrow", "blurred", "unique"] : [];
    return listOf(
      `list with ${JSON.stringify(options)}`,
      listModel(inner.rule, options),
      inner,
      "container",
      ...traits,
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
      return random.oneIn(8) ? pick([json.slice(0, -1), [...json, 1]]) : json;
    };
    const one = sample(`${name}(${parts.map(({ text }) => text)})`, rule, make, parts, "container", "tuple");
    return container(one, () => (parts.length ? z.tuple(parts.map(({ view }) => view())) : z.array(z.any())));
  };

  const dictionaryOf = (key, item) => {
    const [name, rule] = pick([
      ["dictionary", dictionary(key.rule, item.rule)],
      ["changeable dictionary", NewType(Object, { keys: key.rule, items: item.rule })],
    ]);
    const make = (depth) => Object.fromEntries(some(() => [key.make(), jsonFor(item, depth)]));
    const one = sample(`${name}(${key.text}, ${item.text})`, rule, make, [key, item], "dictionary");
    return container(one, () => z.object({}).catchall(item.view()));
  };

  const union = (members, ...traits) =>
    viewed(
      sample(
        `oneOf(${members.map(({ text }) => text)})`,
        oneOf(...members.map(({ rule }) => rule)),
        (depth) => jsonFor(pick(members), depth),
        members,
        ...traits,
      ),
      () => z.union(members.map(({ view }) => view())),
    );

  const listOf = (name, type, inner, ...traits) =>
    sample(`${name}(${inner.text})`, type, (depth) => some(() => jsonFor(inner, depth)), [inner], ...traits);

  const arrayOf = (name, make, inner) =>
    container(listOf(name, make(inner.rule), inner, "container"), () => z.array(inner.view()).max(pick([1, 2])));

  /** Some of a leaf's values are just beyond its bounds, and would be no fallback. */
  const acceptedBy = (inner, value = inner.make()) =>
    optional(inner.rule).safeParse(value).success ? value : acceptedBy(inner);

  const withFallback = (inner) =>
    wrapped("defaulted", (rule) => optional(rule, acceptedBy(inner)), inner, [undefined], "fallback");

  const makers = [
    (next) => wrapped("optional", optional, next(), [undefined]),
    (next) => wrapped("nullable", nullable, next(), [null]),
    (next) => wrapped("plain", plain, next()),
    (next) => wrapped("lazy", (rule) => lazy(() => rule), next()),
    (next) => {
      const inner = next();
      const narrow = ["bounded", "container", "foreign"].some((trait) => inner.traits.has(trait)) ? ["narrow"] : [];
      return wrapped("fromText", fromText, inner, [" 1", "No", ""], "lenient", "blurred", "text", ...narrow);
    },
    (next) => wrapped("annotate", (rule) => annotate(rule, { description: "A part", deprecated: true }), next()),
    (next) => wrapped("fromForm", fromForm, next(), [" 1", ""], "lenient", "narrow", "blurred", "text"),
    (next, inner = next()) =>
      inner.traits.has("untagged") ? inner : wrapped("fromObject", fromObject, inner, [], "fromObject"),
    // Its input schema is stricter than `parse`, and cannot be written for a record with unlisted keys.
    (next, inner = next()) =>
      inner.traits.has("dictionary") || inner.traits.has("keep")
        ? inner
        : wrapped("fromNulls", fromNulls, inner, [null], "lenient", "fromNulls"),
    (next) => pick(modelMakers)([next(), next()]),
    (next) => pick(modelMakers)([next(), pick(leaves)]),
    (next) => modelOf("keeping", keeping, [next(), pick(leaves)], "keep"),
    (next) => modelOf("earlier", withEarlierForm, [next(), pick(leaves)], "lenient", "blurred", "earlier"),
    (next) => countedListOf(next()),
    () => withFallback(pick(leaves)),
    (next) => aliasedOf({ firstPart: next(), secondPart: withFallback(pick(leaves)) }),
    (next) => union([next(), next()], "blurred", "untagged"),
    (next) => union(["x", "y"].map((tag) => recordOf({ kind: leaf(`"${tag}"`, tag, [tag]), a: next() }))),
    (next) => recordOf({ a: next(), b: next() }),
    (next) => arrayOf("list", list, next()),
    (next) => arrayOf("model list", listModel, next()),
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
      const self = viewed(
        sample(
          "self",
          lazy(() => node.rule),
          (depth) => jsonFor(node, depth),
          [],
          "recursive",
        ),
        () => pick([z.any(), z.looseObject({})]),
      );
      const link = pick([
        wrapped("optional", optional, self, [undefined, undefined]),
        wrapped("nullable", nullable, self, [null]),
        arrayOf("list", list, self),
        union([pick(leaves), self], "blurred", "untagged"),
        dictionaryOf(pick(keyRules), self),
      ]);
      const node = pick([recordOf, aliasedOf])({ firstPart: next(), nextLink: link });
      return node;
    },
  ];
  const shapeOf = (depth) => (depth && !random.oneIn(6) ? pick(makers)(() => shapeOf(depth - 1)) : pick(leaves));
  return () => recordOf({ x: shapeOf(pick([1, 2, 3, 3])) }, {});
}
