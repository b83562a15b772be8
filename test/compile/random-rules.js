// Random rules of every kind, each with a maker of input that it mostly accepts, and a way to damage input.
import {
  dictionary,
  fromText,
  instanceOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
  withMessages,
} from "newtyped";
import * as z from "zod";
import { AWKWARD } from "./awkward.js";

const NAMES = ["a", "b", "fooBar", "0", "__proto__", "constructor", "toString", "input", ...AWKWARD];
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

function randomRecord(random, depth, tag) {
  const names = [...new Set(random.several(() => random.pick(NAMES), 4))];
  const parts = names.map((name) => [name, randomRule(random, depth - 1)]);
  if (tag) parts.push(["kind\n", { rule: tag, input: () => tag }]);
  const fields = Object.fromEntries(parts.map(([name, { rule }]) => [name, rule]));
  const options = optionsFrom(random);
  if (random.oneIn(3)) options.unknownKeys = "drop";
  if (names.length && random.oneIn(4)) options.aliases = { [names[0]]: 'outer"' };
  return {
    rule: extended(random.oneIn(6) ? NewType(Object, { fields, ...options }) : record(fields, options), random),
    input() {
      const nameFor = (name) => (options.aliases && name === names[0] && random.oneIn(2) ? 'outer"' : name);
      const entries = parts.map(([name, { input }]) => [nameFor(name), input()]);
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
    rule: extended(list(rule, optionsFrom(random)), random),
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
