// Run with a small heap and the name of a case. Prints what came of it.
import { Decimal } from "decimal.js";
import { NewType, transaction, unwrap, ValidationError } from "newtyped";
import { Positive, standard } from "../../support/fixtures.js";

const validate = () => true;
const Holder = NewType(Array, { validate });
const times = (length, make) => Array.from({ length }, (_, at) => make(at));

function refusalOf(action) {
  try {
    action();
    return "accepted";
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error;
  }
}

const isRefused = (action) => refusalOf(action) instanceof ValidationError;

/** `wrap` applied to its own result thirty times: few objects, and a thousand million paths. */
function doubled(wrap, leaf = [1]) {
  return times(30, () => wrap).reduce((inner, next) => next(inner), leaf);
}

/** An object with many keys, which counts how often one of them is read. */
function largeObject() {
  const counter = { reads: 0 };
  const object = Object.fromEntries(times(5000, (at) => [`k${at}`, { at }]));
  Object.defineProperty(object, "counted", { enumerable: true, get: () => ++counter.reads && 1 });
  return [object, counter];
}

function endless(item) {
  return {
    *[Symbol.iterator]() {
      for (let at = 0; ; at++) yield item(at);
    },
  };
}

const cases = {
  /** For each operation, how often it read the one large object that 10,000 items refer to. */
  sharedObject() {
    const Row = NewType(Object, { validate });
    const reads = {};
    const operations = {
      parse: (rows) => Holder.parse(rows),
      "parse as records": (rows) => NewType(Holder, { items: Row }).parse(rows),
      "parse as a set": (rows) => NewType(Set, { items: Row }).parse(rows),
      "parse deeply": (rows) => NewType(Array, { deep: true }).parse(rows),
      push: (rows) => Holder.of().push(...rows),
      unwrap: (rows) => unwrap(rows),
      equals: (rows) => Holder.parse(rows).equals(unwrap(rows)),
      transaction: (rows) => transaction(Holder.parse(rows), (draft) => draft.pop()),
    };
    for (const [name, operation] of Object.entries(operations)) {
      const [shared, counter] = largeObject();
      operation(times(10_000, (id) => ({ id, shared })));
      reads[name] = counter.reads;
    }
    return reads;
  },

  /** The sizes of sets whose members differ only far down, and how often an object beside that was read. */
  similarMembers() {
    let reads = 0;
    const bottom = (id) => ({
      get id() {
        reads++;
        return id;
      },
    });
    const Members = NewType(Set, { items: NewType(Object) });
    const nested = (levels, id) => times(levels, Number).reduce((inner) => ({ inner }), bottom(id));
    const sizes = [4, 12].map((levels) => Members.parse(times(4000, (at) => nested(levels, at % 2000))).size);
    return { sizes, readsPerMember: reads / 8000 };
  },

  /** The same for members that differ in a Decimal. A linear search would take far beyond the time-out. */
  decimalMembers() {
    const Price = NewType(Decimal, { mutators: [] });
    const input = (count) => times(count * 2, (at) => ({ price: new Decimal(at % count).div(100) }));
    const rules = [NewType(Object, { fields: { price: Price } }), NewType(Object)];
    return rules.map((items) => NewType(Set, { items }).parse(input(20_000)).size);
  },

  doubledData() {
    const wraps = {
      arrays: (inner) => [inner, inner],
      objects: (inner) => [{ left: inner, right: inner }],
      maps: (inner) => [new Map(times(2, (key) => [key, inner]))],
      holders: (inner) => Holder.of(inner, inner),
      "lists without rules": (inner) => NewType(Array).of(inner, inner),
    };
    const outcomeFor = (wrap) => {
      const [value, same, other] = [[1], [1], [2]].map((leaf) => Holder.of(doubled(wrap, leaf)));
      const deep = NewType(Array, { deep: true }).parse(value);
      const frozen = NewType(Array, { deep: true, frozen: true }).parse(value);
      const equalities = [
        value.equals(same),
        value.equals(unwrap(value)),
        deep.equals(unwrap(frozen)),
        !value.equals(other),
      ];
      const members = NewType(Set, { items: Holder }).parse([value, same, other]).size;
      transaction(value, (draft) => draft.push(1));
      return equalities.every(Boolean) && members === 2 && value.length === 2;
    };
    return Object.fromEntries(Object.entries(wraps).map(([name, wrap]) => [name, outcomeFor(wrap)]));
  },

  /** How many rules a change runs at the bottom of thirty holders that each hold the next twice. */
  doubledChange() {
    let calls = 0;
    const Counted = NewType(Array, { validate: () => ++calls > 0 });
    const leaf = Counted.of();
    doubled((inner) => Counted.of(inner, inner), leaf);
    calls = 0;
    leaf.push(1);
    return calls;
  },

  endlessBadItems() {
    const rows = [
      [NewType(Array, { items: Positive }), (at) => -at],
      [NewType(Set, { items: Positive }), (at) => -at],
      [NewType(Map, { items: Positive }), (at) => [at, -1]],
      [NewType(Map), () => "no pair"],
    ];
    return rows.map(([type, item]) => isRefused(() => type.parse(endless(item))));
  },

  endlessGoodItems() {
    const List = NewType(Array);
    const attempts = [
      (input) => List.parse(input),
      (input) => new Holder(input),
      (input) => Holder.from(input),
      (input) => NewType(Set).parse(input),
      (input) => NewType(Array, { items: List }).of(input),
    ];
    return attempts.map((attempt) => isRefused(() => attempt(endless(() => 1))));
  },

  sparseArray() {
    const sparse = () => Object.assign([1], { length: 2e8 });
    const list = Holder.of(1);
    const attempts = {
      parse: () => NewType(Array).parse(sparse()),
      items: () => NewType(Array, { items: Positive }).parse(sparse()),
      set: () => NewType(Set).parse(sparse()),
      map: () => NewType(Map).parse(sparse()),
      bytes: () => NewType(Uint8Array).parse(sparse()),
      inside: () => NewType(Object, { deep: true }).parse({ inner: sparse() }),
      concat: () => list.concat(sparse()),
      length: () => Object.assign(list, { length: 2e8 }),
      transaction: () => transaction(list, (draft) => Object.assign(draft, { length: 2e8 })),
    };
    const accepted = Object.keys(attempts).filter((name) => !isRefused(attempts[name]));
    // Kept as it is or refused: either will do, as long as it is not filled in.
    refusalOf(() => Holder.of(sparse()));
    return { accepted, length: list.length };
  },

  /** The length of the longest message, for a key of 10 MB. */
  hugeKey() {
    const key = "k".repeat(1e7);
    const Row = NewType(Object, { fields: { id: Positive } });
    const attempts = [
      () => Row.parse({ id: 1, [key]: 1 }),
      () => Row.parse({ id: 1, [`${key}\n`]: 1 }),
      () => Object.assign(Row.parse({ id: 1 }), { [key]: 1 }),
      () => NewType(Array, { items: Row }).parse([{ id: 1, [key]: 1 }]),
      () => NewType(Map, { items: Positive }).parse({ [key]: -1 }),
    ];
    const messages = attempts.map(refusalOf).flatMap((error) => [error, ...error.issues].map(({ message }) => message));
    return Math.max(...messages.map((message) => message.length));
  },

  /** By how many times the size of 20 MB of base64 the process grew, to read it and to write it again. */
  base64() {
    const Bytes = NewType(Uint8Array);
    const text = Buffer.alloc(15e6, "newtyped").toString("base64");
    const peak = () => process.resourceUsage().maxRSS * 1024;
    const before = peak();
    const bytes = Bytes.parse(text);
    const growth = (peak() - before) / text.length;
    const isRight = bytes.length === 15e6 && bytes.toJSON() === text;
    return { growth, isRight, refusesBadEnd: isRefused(() => Bytes.parse(`${text.slice(0, -1)}!`)) };
  },

  /** A part put inside itself or its descendant, with rules that would never return if they met the cycle. */
  cycles() {
    const size = (value) => (Array.isArray(value) ? value.reduce((sum, item) => sum + size(item), 1) : 1);
    const schema = standard((value) => ({ value: size(value) && value }));
    const rules = [{ validate: (list) => size(list) > 0 }, { normalize: (list) => size(list) && list }, { schema }];
    return rules.map((rule) => {
      const List = NewType(Array, rule);
      const top = List.of(List.of(List.of()));
      const bottom = top[0][0];
      const codes = [top, bottom, [top[0]]].map((part) => refusalOf(() => bottom.push(part)).issues[0].code);
      return { codes: [...new Set(codes)], left: unwrap(top) };
    });
  },

  /** How many levels a value has when growing it by one is first refused. */
  growth() {
    const levelsOf = (list) => (list.length ? 1 + levelsOf(list[0]) : 1);
    const Inner = NewType(Array);
    const downwards = (make) => {
      const top = Holder.of();
      for (let bottom = top, tries = 0; tries < 1e5 && !isRefused(() => bottom.push(make())); tries++)
        [bottom] = bottom;
      return levelsOf(top);
    };
    const upwards = (type) => {
      let top = type.of();
      for (let tries = 0; tries < 1e5 && !isRefused(() => (top = type.of(top))); ) tries++;
      return levelsOf(top);
    };
    const Deep = NewType(Array, { deep: true });
    return [downwards(() => Holder.of()), downwards(() => Inner.of()), upwards(Holder), upwards(Deep)];
  },
};

console.log(JSON.stringify(cases[process.argv[2]]()));
