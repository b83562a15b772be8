// A random value, written as a form's names in each notation, reads back equal.
import { dictionary, fromForm, lazy, list, oneOf, optional, record, tuple } from "newtyped/models";
import { expect, it } from "vitest";
import { Random } from "../searches/random.js";

const random = new Random();

/** How a key and an index are added to a name. */
const NOTATIONS = {
  dots: { key: (key) => `.${key}`, index: (at) => `.${at}` },
  brackets: { key: (key) => `[${key}]`, index: (at) => `[${at}]` },
  mixed: { key: (key) => `.${key}`, index: (at) => `[${at}]` },
  random: { key: (key) => random.pick([`.${key}`, `[${key}]`]), index: (at) => random.pick([`.${at}`, `[${at}]`]) },
};

// A sample is a `value` in its JSON form, and the `inputs` that a browser would send for it under a name. Each input
// has the `path` that an issue about it should have.

const leaf = (rule, values) => ({
  rule,
  isSingle: true,
  sample(name, path) {
    const value = random.pick(values);
    return { value, inputs: [{ name, path, text: `${value}`.replace("\n", "\r\n"), isNumber: rule === Number }] };
  },
});

const LEAVES = [
  leaf(String, ["a", " b ", "1", "x\ny", "[0].&=+"]),
  leaf(Number, [0, -1.5, 1e21]),
  leaf(Boolean, [true, false]),
  leaf(Date, ["2024-03-04T05:06:07.000Z"]),
  leaf(oneOf("s", 2), ["s", 2]),
];

function randomRecord(depth, tag) {
  const names = [...new Set(random.several(() => random.pick(["a", "0", "unitPrice", "constructor", "__proto__"])))];
  const fields = [["id", LEAVES[1]], ...names.map((name) => [name, randomType(depth - 1), random.oneIn(3)])];
  if (tag) fields.push(["kind", leaf(tag, [tag])]);
  const hasAliases = random.oneIn(2);
  const rules = fields.map(([key, { rule }, isOptional]) => [key, isOptional ? optional(rule) : rule]);
  return {
    rule: record(Object.fromEntries(rules), hasAliases ? { aliases: "snake_case" } : {}),
    sample(name, path, notation) {
      const parts = fields.flatMap(([field, type, isOptional]) => {
        const key = hasAliases && field === "unitPrice" ? "unit_price" : field;
        const part = type.sample(name ? name + notation.key(key) : key, [...path, key], notation);
        if (isOptional && (random.oneIn(3) || !part.inputs.length)) return [];
        return [{ key, ...part, ...(part.value === false && !isOptional && { inputs: [] }) }];
      });
      return joined(parts);
    },
  };
}

const inputsOf = (parts) => parts.flatMap(({ inputs }) => inputs);
const joined = (parts) => ({
  value: Object.fromEntries(parts.map(({ key, value }) => [key, value])),
  inputs: inputsOf(parts),
});
const listed = (parts) => ({ value: parts.map(({ value }) => value), inputs: inputsOf(parts) });
/** A form cannot send an item that has no inputs. */
const sendable = (parts) => parts.filter(({ inputs }) => inputs.length);

function randomType(depth) {
  if (depth <= 0 || random.oneIn(4)) return random.pick(LEAVES);
  const inner = randomType(depth - 1);
  const item = (name, path, notation, at) => inner.sample(name + notation.index(at), [...path, at], notation);
  return random.pick([
    () => randomRecord(depth),
    () => ({ ...inner, rule: lazy(() => inner.rule) }),
    () => ({
      rule: list(inner.rule),
      sample(name, path, notation) {
        let at = -1;
        const next = () => {
          at += random.pick([1, 1, 9, 1e9]);
          return item(name, path, notation, at);
        };
        return listed(sendable(random.several(next)));
      },
    }),
    () => ({
      rule: tuple([inner.rule, inner.rule]),
      sample: (name, path, notation) => listed([0, 1].map((at) => item(name, path, notation, at))),
    }),
    () => ({
      rule: dictionary(String, inner.rule),
      sample(name, path, notation) {
        const keys = new Set(random.several(() => random.pick(["k", "7", "__proto__", inner.isSingle ? "a.b" : "é"])));
        const entry = (key) => ({ key, ...inner.sample(name + notation.key(key), [...path, key], notation) });
        return joined(sendable([...keys].map(entry)));
      },
    }),
    () => {
      const members = ["x", "y"].map((tag) => randomRecord(depth, tag));
      return {
        rule: oneOf(...members.map(({ rule }) => rule)),
        sample: (...args) => random.pick(members).sample(...args),
      };
    },
  ])();
}

it.each(Object.entries(NOTATIONS))(
  "a value reads back from its names, and a fault is beside its input: %s",
  (_, notation) => {
    for (let seed = 0; seed < 250; seed++) {
      random.seed(seed);
      const type = randomRecord(4);
      const Form = fromForm(type.rule);
      const { value, inputs } = type.sample("", [], notation);
      const shuffled = inputs.map((input) => [random.below(1000), input]).sort(([a], [b]) => a - b);
      const pairs = shuffled.map(([, { name, text }]) => [name, text]);
      for (const form of [new URLSearchParams(pairs), Object.fromEntries(pairs)])
        expect([seed, Form.parse(form).equals(type.rule.parse(value))]).toEqual([seed, true]);
      const { name, path } = random.pick(inputs.filter(({ isNumber }) => isNumber));
      const { issues } = Form.safeParse({ ...Object.fromEntries(pairs), [name]: "x" });
      expect([seed, issues.map((issue) => issue.path)]).toEqual([seed, [path]]);
    }
  },
);
