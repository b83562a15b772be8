// One row for each built-in base. `good` and `other` pass `validate`, `bad` does not, and `spoil` makes `good` bad.
const sum = (items) => [...items].reduce((total, item) => total + Number(item), 0);

const typedArrays = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float16",
  "Float32",
  "Float64",
  "BigInt64",
  "BigUint64",
]
  .map((name) => globalThis[`${name}Array`])
  .filter(Boolean)
  .map((base) => {
    const cast = base.name.startsWith("Big") ? BigInt : Number;
    const of =
      (...items) =>
      () =>
        base.from(items, cast);
    return {
      base,
      good: of(1, 2),
      other: of(2, 1),
      bad: of(9, 9),
      validate: (items) => sum(items) < 9,
      spoil: (items) => items.fill(cast(9)),
    };
  });

export const bases = [
  { base: String, good: () => "a", other: () => "b", bad: () => "", validate: (text) => text !== "" },
  { base: Number, good: () => 1, other: () => 2, bad: () => 9, validate: (n) => n < 9 },
  { base: BigInt, good: () => 1n, other: () => 2n, bad: () => 9n, validate: (n) => n < 9n },
  {
    base: Array,
    good: () => [1, 2],
    other: () => [2, 1],
    bad: () => [9],
    validate: (list) => sum(list) < 9,
    spoil: (list) => list.unshift(9),
  },
  {
    base: Set,
    good: () => new Set([1, 2]),
    other: () => new Set([1, 3]),
    bad: () => new Set([9]),
    validate: (set) => sum(set) < 9,
    spoil: (set) => set.add(9),
  },
  {
    base: Map,
    good: () => new Map([["a", 1]]),
    other: () => new Map([["a", 2]]),
    bad: () => new Map([["a", 9]]),
    validate: (map) => sum(map.values()) < 9,
    spoil: (map) => map.set("a", 9),
  },
  {
    base: Object,
    good: () => ({ a: 1 }),
    other: () => ({ a: 2 }),
    bad: () => ({ a: 9 }),
    validate: ({ a }) => a < 9,
    spoil: (object) => Object.assign(object, { a: 9 }),
  },
  {
    base: Date,
    good: () => new Date(1),
    other: () => new Date(2),
    bad: () => new Date(9),
    validate: (date) => +date < 9,
    spoil: (date) => date.setTime(9),
  },
  {
    base: URL,
    good: () => new URL("https://a.example/"),
    other: () => new URL("https://b.example/"),
    bad: () => new URL("http://a.example/"),
    validate: (url) => url.protocol === "https:",
    spoil: (url) => Object.assign(url, { protocol: "http:" }),
  },
  ...typedArrays,
];
