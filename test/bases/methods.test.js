// Holds what each base's methods do against the live prototypes, so that a method which a runtime adds is noticed.
import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";

const SCANS =
  "at entries every find findIndex findLast findLastIndex forEach includes indexOf join keys lastIndexOf reduce reduceRight some toLocaleString toString values";
const UNITS = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"].flatMap((unit) => [
  unit,
  `UTC${unit}`,
]);

const tables = [
  {
    base: String,
    value: "ab",
    keeps:
      "replace replaceAll slice substr substring trim trimStart trimEnd trimLeft trimRight padStart padEnd concat repeat normalize toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase toWellFormed",
    reads:
      "at charAt charCodeAt codePointAt endsWith includes indexOf isWellFormed lastIndexOf localeCompare match matchAll search split startsWith toString valueOf anchor big blink bold fixed fontcolor fontsize italics link small strike sub sup",
  },
  { base: Number, value: 1, reads: "toExponential toFixed toLocaleString toPrecision toString valueOf" },
  { base: BigInt, value: 1n, reads: "toLocaleString toString valueOf" },
  {
    base: Array,
    value: [1, 2],
    keeps: "slice filter concat with toSorted toReversed toSpliced",
    changes: "push pop shift unshift splice sort reverse fill copyWithin",
    reads: `${SCANS} map flat flatMap`,
  },
  {
    base: Uint8Array,
    value: [1, 2],
    keeps: "slice subarray filter map with toSorted toReversed",
    changes: "set sort reverse fill copyWithin setFromBase64 setFromHex",
    reads: `${SCANS} toBase64 toHex`,
  },
  {
    base: Set,
    value: [1],
    keeps: "union intersection difference symmetricDifference",
    changes: "add delete clear",
    reads: "has entries forEach keys values isSubsetOf isSupersetOf isDisjointFrom",
  },
  {
    base: Map,
    value: [[1, 1]],
    changes: "set delete clear getOrInsert getOrInsertComputed",
    reads: "get has entries forEach keys values",
  },
  {
    base: Date,
    value: 0,
    changes: [...UNITS, "Time", "Year"].map((unit) => `set${unit}`).join(" "),
    reads: `${[...UNITS, "Time", "Year", "Day", "UTCDay", "TimezoneOffset"].map((unit) => `get${unit}`).join(" ")} toString toDateString toTimeString toISOString toUTCString toGMTString toJSON toLocaleString toLocaleDateString toLocaleTimeString toTemporalInstant valueOf`,
  },
  { base: URL, value: "a:b", reads: "toString toJSON" },
];

function argumentsFor(name) {
  if (/^(every|some|find|filter|forEach|map|flatMap|reduce)/.test(name)) return [() => 1];
  if (/^(union|intersection|.*ifference|is.*(Of|From))$/.test(name)) return [new Set()];
  if (name === "getOrInsertComputed") return [2, () => 1];
  if (name === "matchAll") return [/a/g];
  return name === "with" ? [0, 1] : [];
}

function methodNames(prototype) {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => name);
  return [...own, ...methodNames(Object.getPrototypeOf(prototype))];
}

for (const { base, value, keeps = "", changes = "", reads } of tables) {
  describe(`the methods of ${base.name}`, () => {
    const live = methodNames(base.prototype);
    const among = (names) => live.filter((name) => names.split(" ").includes(name));
    const type = NewType(base, changes ? { frozen: true } : {});
    const call = (name) => new type(value)[name](...argumentsFor(name));

    it("are all classified", () => {
      expect(among(`${keeps} ${changes} ${reads}`)).toEqual(live);
    });

    it("keep the type, change it under guard, or read, as classified", () => {
      for (const name of among(keeps)) expect([name, call(name) instanceof type]).toEqual([name, true]);
      for (const name of among(reads)) expect([name, call(name) instanceof type]).toEqual([name, false]);
      for (const name of among(changes)) expect(() => call(name)).toThrow("frozen");
    });
  });
}
