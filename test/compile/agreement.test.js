// The general path defines the behaviour. Generated code has to give the same values, classes and issues.
import { compile, lazy, plain } from "newtyped";
import { expect, it } from "vitest";
import { Random } from "../searches/random.js";
import { damaged, randomRule } from "./random-rules.js";

function numberIn(numbers, item) {
  return numbers.get(item) ?? numbers.set(item, numbers.size).get(item);
}

const prototypes = new Map();

/** All that can be seen of a value: classes, the order of keys, what is frozen, and which objects are one. */
function outline(value, objects = new Map()) {
  if (typeof value !== "object" || !value) return Object.is(value, -0) ? "-0" : `${typeof value} ${String(value)}`;
  const head = [numberIn(objects, value), numberIn(prototypes, Object.getPrototypeOf(value)), Object.isFrozen(value)];
  const entries = value instanceof Set ? [...value.entries()] : Object.entries(value);
  const parts = entries.map(([key, item]) => `${key}: ${outline(item, objects)}`);
  return `${head} {${value instanceof Date ? +value : parts}}`;
}

it("compile agrees with the general path on random rules and damaged input", () => {
  const random = new Random();
  const counts = { accepted: 0, refused: 0 };
  for (let seed = 0; seed < 1200; seed++) {
    random.seed(seed);
    const made = randomRule(random, 1 + random.below(3));
    const rule = random.oneIn(4) ? plain(made.rule) : made.rule;
    const [general, compiled] = [
      rule.safeParse && rule["~standard"].vendor !== "zod" ? rule : lazy(() => rule),
      compile(rule),
    ];
    for (let round = 0; round < 8; round++) {
      const input = round % 2 ? damaged(made.input(), random) : made.input();
      const [expected, actual] = [general.safeParse(input), compiled.safeParse(input)];
      expect([seed, actual.issues, outline(actual.value)]).toEqual([seed, expected.issues, outline(expected.value)]);
      counts[expected.success ? "accepted" : "refused"]++;
    }
  }
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(3000);
});
