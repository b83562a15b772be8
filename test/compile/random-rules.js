// Random rules of every kind, each with a maker of input that it mostly accepts, and a way to damage input.
import {
  annotate,
  dictionary,
  fromForm,
  fromNulls,
  fromObject,
  fromText,
  instanceOf,
  integer,
  lazy,
  list,
  NewType,
  nullable,
  number,
  omit,
  oneOf,
  optional,
  partial,
  pick,
  plain,
  record,
  string,
  tuple,
  withMessages,
} from "newtyped";
import * as z from "zod";
import { AWKWARD } from "./awkward.js";

const NAMES = ["a", "b", "fooBar", "0", "__proto__", "constructor", "toString", "input", ...AWKWARD];
const LIST_OPTIONS = [{}, {}, {}, { minItems: 1 }, { maxItems: 2 }, { uniqueItems: true }];
const WORDS = ["a", "b", "B", " c "];

class Handle {}
const HANDLE = new Handle();
const Word = NewType(String, { validate: (text) => text.length > 0 || "is empty" });
class Lower extends NewType(Word, { normalize: (text) => text.toLowerCase() }) {}
const Count = NewType(Number, { validate: (n) => (n >= 0 ? [] : [{ message: "is negative", code: "sign" }]) });
const Small = NewType(Count, {
  validate(n) {
    if (n > 5) throw new RangeError("is large");
  },
});
class Noted extends Word {
  note = "noted";
}

const Epoch = NewType(Date, {
  frozen: true,
  jsonForm: { rule: integer(), read: (time) => new Date(time), write: (date) => date.getTime() },
});
const Wrapped = record(
  { word: Word },
  { jsonForm: { rule: string({ maxLength: 1 }), read: (word) => ({ word }), write: ({ word }) => `${word}` } },
);

const word = (random) => random.pick(WORDS);
const count = (random) => random.below(5);
const LEAVES = [
  ...[String, Word, Word, Lower, Noted, NewType(String, { intern: true }), z.string().trim()].map((rule) => [
    rule,
    word,
  ]),
  ...[Number, Count, Count, Small, z.number().transform((n) => n + 1), oneOf(Small, Count)].map((rule) => [
    rule,
    count,
  ]),
  ...[BigInt, NewType(BigInt)].map((rule) => [rule, (random) => random.pick([1n, "2"])]),
  [string({ name: "Short", minLength: 1, maxLength: 2 }), word],
  [NewType(String, { schema: string({ pattern: /[a-c]/, message: "is odd" }) }), word],
  [string({ format: "date" }), (random) => random.pick(["2024-02-29", "2024-03-01", "2023-02-29"])],
  [number({ exclusiveMinimum: 0, multipleOf: 0.5 }), count],
  [NewType(Number, { schema: integer({ minimum: 0, maximum: 3 }) }), count],
  [Epoch, (random) => random.pick([5, new Date(5)])],
  [Wrapped, (random) => random.pick([word(random), { word: "a" }])],
  [Boolean, (random) => random.oneIn(2)],
  [0, (random) => random.pick([0, -0])],
  [Date, (random) => random.pick(["2024-03-04T00:00:00Z", new Date(5)])],
  [Word, (random) => new Word(word(random))],
  [instanceOf(Handle), () => HANDLE],
  [fromText(Count), (random) => `${count(random)}`],
  [oneOf(...AWKWARD), (random) => random.pick(AWKWARD)],
  [NewType(Set, { items: Word }), (random) => random.several(() => word(random))],
];

/** Every box at any depth. A rule that counts them tells whether equal ones are one object. */
export function boxesIn(value) {
  if (value instanceof String || value instanceof Number) return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(boxesIn) : [];
}

function optionsFrom(random) {
  const options = {};
  if (random.oneIn(3)) options.validate = (value) => new Set(boxesIn(value)).size % 5 !== 4 || "is unlucky";
  if (random.oneIn(12)) options.normalize = (value) => value;
  return options;
}

/** The class as it is, with a method, with a field, or with a constructor. */
function extended(Base, random) {
  const subclasses = [
    class extends Base {
      describe() {}
    },
    class extends Base {
      #cache = 1;
      cached() {
        return this.#cache;
      }
    },
    class extends Base {
      constructor(value, ...extra) {
        super(value ?? {}, ...extra);
      }
    },
  ];
  return random.oneIn(2) ? Base : random.prefer(subclasses, (one) => one === subclasses[0], 2);
}

/** The options that only a model can have. */
function modelOptionsFrom(random, fields, { aliases }) {
  const options = {};
  const [first, second = first] = Object.keys(fields);
  if (random.oneIn(6)) options.unknownKeys = "keep";
  if (aliases && random.oneIn(2)) options.aliases = ["snake_case", aliases];
  if (random.oneIn(6)) options.earlier = [[record({ ...fields, version: 1 }), ({ version, ...rest }) => rest]];
  if (first !== undefined && random.oneIn(5))
    options.validateFields = { [first]: (all) => boxesIn(all[second]).length !== 2 || "has a pair" };
  return options;
}

/** Where `fromObject` refuses the rule for a union without a tag, the rule as it is. */
function fromObjectIfTagged(rule) {
  try {
    return fromObject(rule);
  } catch (error) {
    if (error.message.includes("needs a tag")) return rule;
    throw error;
  }
}

function randomRecord(random, depth, tag) {
  const names = [...new Set(random.several(() => random.pick(NAMES), 4))];
  const parts = names.map((name) => [name, randomRule(random, depth - 1)]);
  if (tag) parts.push(["kind\n", { rule: tag, input: () => tag }]);
  const fields = Object.fromEntries(parts.map(([name, { rule }]) => [name, rule]));
  const options = optionsFrom(random);
  if (random.oneIn(3)) options.unknownKeys = "drop";
  if (names.length && random.oneIn(4)) options.aliases = { [names[0]]: 'outer"' };
  const isModel = !random.oneIn(6);
  if (isModel) Object.assign(options, modelOptionsFrom(random, fields, options));
  const Whole = isModel ? record(fields, options) : NewType(Object, { fields, ...options });
  const subsets = [() => partial(Whole), () => pick(Whole, ...names), () => omit(Whole, names[0])];
  return {
    rule: extended(!tag && names.length && random.oneIn(8) ? random.pick(subsets)() : Whole, random),
    input() {
      const nameFor = (name) => (options.aliases && name === names[0] && random.oneIn(2) ? 'outer"' : name);
      const entries = parts.map(([name, { input }]) => [nameFor(name), input()]);
      if ((options.earlier || options.unknownKeys) && random.oneIn(2)) entries.push(["version", 1]);
      if (random.oneIn(3)) entries.reverse();
      return Object.fromEntries(entries.filter(([, item]) => item !== undefined || random.oneIn(2)));
    },
  };
}

function randomTree(random, { rule, input }) {
  const Tree = record({ leaf: rule, more: optional(list(lazy(() => Tree))) }, optionsFrom(random));
  const tree = () => ({ leaf: input(), ...(random.oneIn(3) && { more: random.several(tree, 2) }) });
  return { rule: Tree, input: tree };
}

export function randomRule(random, depth) {
  if (depth <= 0 || random.oneIn(6)) {
    const [rule, input] = random.pick(LEAVES);
    return { rule, input: () => input(random) };
  }
  const inner = randomRule(random, depth - 1);
  const { rule, input } = inner;
  const orElse = (other) => () => (random.oneIn(3) ? other : input());
  const asRecord = () => randomRecord(random, depth);
  const asList = () => ({
    rule: extended(list(rule, { ...optionsFrom(random), ...random.pick(LIST_OPTIONS) }), random),
    input: () => random.several(input),
  });
  const asUnion = (members) => ({
    rule: oneOf(...members.map((member) => member.rule)),
    input: () => random.pick(members).input(),
  });
  return random.pick([
    ...[asRecord, asRecord, asRecord, asList, asList],
    () => ({ rule: tuple([rule, Word], optionsFrom(random)), input: () => [input(), word(random)] }),
    () => ({
      rule: dictionary(random.pick([String, Lower]), rule, optionsFrom(random)),
      input: () => Object.fromEntries(random.several(() => [random.pick([...NAMES, "A"]), input()])),
    }),
    () => ({ rule: optional(rule), input: orElse(undefined) }),
    () => ({ rule: optional(Count, 3), input: () => random.pick([undefined, 1]) }),
    () => ({ rule: nullable(rule), input: orElse(null) }),
    () => ({ rule: plain(rule), input }),
    () => ({ rule: annotate(rule, { deprecated: true }), input }),
    () => ({ rule: random.pick([fromForm, fromObjectIfTagged])(rule), input }),
    () => ({ rule: fromNulls(rule), input: () => withNulls(input()) }),
    () => ({ rule: withMessages(rule, ({ code }) => `reworded ${code}`), input }),
    () => asUnion(['"', "\n"].map((tag) => randomRecord(random, depth, tag))),
    () => asUnion([inner, randomRule(random, depth - 1)]),
    () => randomTree(random, inner),
    () => {
      const shape = lazy(() => rule);
      return { rule: shape, input: () => shape.safeParse(input()).value };
    },
  ])();
}

/** The input with `null` for each `undefined` in its own fields. */
function withNulls(input) {
  if (input?.constructor !== Object) return input ?? null;
  return Object.fromEntries(Object.entries(input).map(([key, item]) => [key, item ?? null]));
}

const JUNK = [undefined, null, "", "x", -1, 9, Number.NaN, true, [], {}, [null], new Word("w"), Object("boxed")];

/** A copy of `input` with one place replaced, removed, or given one more part. */
export function damaged(input, random) {
  const isData =
    typeof input === "object" &&
    input &&
    [Object, Array].some((kind) => Object.getPrototypeOf(input) === kind.prototype);
  if (!isData || random.oneIn(6)) return random.pick(JUNK);
  const entries = Object.entries(input);
  const at = random.below(entries.length);
  if (!entries.length || random.oneIn(5)) entries.push([random.pick([...NAMES, 'outer"']), random.pick(JUNK)]);
  else if (random.oneIn(4)) entries.splice(at, 1);
  else entries[at][1] = damaged(entries[at][1], random);
  return Array.isArray(input) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
