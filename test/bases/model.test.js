// Random operations on a newtype and on its plain base: they agree, or the newtype refused and is unchanged.
import fc from "fast-check";
import { NewType, unwrap, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";
import { positive } from "../support/fixtures.js";

const small = fc.integer({ min: -3, max: 7 });
const key = fc.constantFrom("a", "b", "c", "__proto__", "1");
const call = (names, ...args) =>
  fc
    .tuple(fc.constantFrom(...names.split(" ")), fc.tuple(...args), fc.nat(args.length))
    .map(([name, given, count]) => [name, given.slice(0, count)]);
const exact = (name, ...args) => fc.tuple(fc.constant(name), fc.tuple(...args));

/** A guarded array holds `undefined` where a plain one has a hole, so the model does too. */
function fillHoles(model) {
  if (model.constructor === Array) for (const [at, item] of model.entries()) model[at] = item;
}

const WRITES = {
  "=": (target, name, value) => {
    if (name === "__proto__")
      Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
    else target[name] = value;
    fillHoles(target);
  },
  "delete=": (target, name) => delete target[name] && fillHoles(target),
  param: (url, name, value) => url.searchParams.append(name, value),
};

const sum = (items) => [...items].reduce((total, item) => total + (item ?? 0), 0);
const allPositive = (items) => [...items].every((item) => item > 0);

const subjects = [
  {
    base: Array,
    start: () => [1, 2, 3],
    view: (list) => [...list],
    parts: [{ items: positive }, allPositive],
    validate: (list) => list.length > 0 && sum(list) < 16 && list[0] !== 3,
    operation: fc.oneof(
      call("push unshift pop shift splice reverse sort", small, small, small).filter(
        ([name, args]) => name !== "sort" || !args.length,
      ),
      call("fill copyWithin slice concat toSpliced at includes indexOf lastIndexOf", small, small, small),
      exact("with", small, small),
      exact("=", fc.oneof(fc.nat(6), fc.constant("length")), small),
      exact("delete=", fc.nat(5)),
    ),
  },
  {
    base: Set,
    start: () => new Set([1, 2, 3]),
    view: (set) => [...set],
    parts: [{ items: positive }, allPositive],
    validate: (set) => set.size > 1 && sum(set) < 16 && [...set][0] !== 3,
    operation: fc.oneof(exact("add", small), call("delete has clear", small)),
  },
  {
    base: Map,
    start: () =>
      new Map([
        ["a", 1],
        ["b", 2],
      ]),
    view: (map) => [...map],
    parts: [{ items: positive }, (map) => allPositive(map.values())],
    validate: (map) => map.has("a") && sum(map.values()) < 12,
    operation: fc.oneof(exact("set", key, small), call("delete get has clear", key)),
  },
  {
    base: Object,
    start: () => ({ a: 1, b: 2 }),
    view: Object.entries,
    parts: [
      { fields: { a: positive, b: positive } },
      (object) => Object.keys(object).join() === "a,b" && allPositive(Object.values(object)),
    ],
    validate: (object) => "a" in object && sum(Object.values(object)) < 12,
    operation: fc.oneof(exact("=", key, small), exact("delete=", key)),
  },
  {
    base: Date,
    start: () => new Date(2020, 0, 15),
    view: Number,
    validate: (date) => date.getDay() < 5,
    operation: call("setDate setMonth setUTCHours setFullYear getDay", small, small),
  },
  {
    base: URL,
    start: () => new URL("https://a.example/"),
    view: String,
    validate: (url) => url.href.length < 32,
    operation: fc.oneof(
      exact("=", fc.constantFrom("pathname", "search", "hash", "port", "username", "hostname"), key),
      exact("param", key, small),
    ),
  },
  {
    base: Int8Array,
    start: () => Int8Array.of(1, 2, 3),
    view: (items) => [...items],
    validate: (items) => items.length > 1 && sum(items) < 12 && items[0] !== 3,
    operation: fc.oneof(
      call("fill copyWithin reverse slice", small, small, small),
      exact("set", fc.array(small, { maxLength: 2 }), small),
      exact("sort"),
    ),
  },
];

function apply(target, [name, args]) {
  try {
    return { result: Object.hasOwn(WRITES, name) ? WRITES[name](target, ...args) : target[name](...args) };
  } catch (error) {
    return { error };
  }
}

for (const { base, start, view, parts, validate, operation } of subjects) {
  describe(`a model of ${base.name}`, () => {
    const variants = [
      ["validate", { validate }, validate],
      ["normalize and validate", { normalize: (value) => value, validate }, validate],
      ...(parts
        ? [
            ["parts", ...parts],
            ["parts and validate", { ...parts[0], validate }, (value) => parts[1](value) && validate(value)],
          ]
        : []),
    ];
    for (const [label, options, isValid] of variants) {
      it(`agrees under ${label}`, () => {
        const type = NewType(base, options);
        const run = (operations) => {
          const instance = new type(start());
          const accepted = [];
          for (const next of operations) {
            const model = start();
            for (const earlier of accepted) apply(model, earlier);
            const before = view(model);
            const expected = apply(model, next);
            const { result, error } = apply(instance, next);
            const derived = /^(slice|concat|with|toSpliced)$/.test(next[0]);
            if (expected.error) expect(error?.name).toBe(expected.error.name);
            else if (!isValid(derived ? expected.result : model)) expect(error).toBeInstanceOf(ValidationError);
            else {
              expect(error).toBeUndefined();
              if (expected.result === model) expect(result).toBe(instance);
              else expect(unwrap(result)).toEqual(expected.result);
              accepted.push(next);
            }
            expect(view(instance)).toEqual(error ? before : view(model));
          }
        };
        fc.assert(fc.property(fc.array(operation, { maxLength: 15, size: "max" }), run), { seed: 3, numRuns: 150 });
      });
    }
  });
}
