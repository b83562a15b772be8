import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { inspect, types } from "node:util";
import { transformSync } from "esbuild";
import * as newtyped from "newtyped";
import { describe, expect, it } from "vitest";
import { bases } from "../support/bases.js";
import { Email, positive } from "../support/fixtures.js";

const { NewType, exclude, isExcluded } = newtyped;

function probe(name, ...flags) {
  return JSON.parse(execFileSync(process.execPath, [...flags, `test/node/probes/${name}.js`], { encoding: "utf8" }));
}

it("exports the public names and no others", () => {
  expect(Object.keys(newtyped).sort()).toEqual([
    "NewType",
    "ValidationError",
    "compile",
    "derive",
    "dictionary",
    "exclude",
    "family",
    "fieldsOf",
    "fromText",
    "instanceOf",
    "intercept",
    "isExcluded",
    "jsonOf",
    "lazy",
    "list",
    "nullable",
    "omit",
    "oneOf",
    "optional",
    "partial",
    "pick",
    "plain",
    "record",
    "transaction",
    "tuple",
    "unwrap",
    "update",
    "withMessages",
  ]);
});

for (const { base, good, other, validate } of bases) {
  describe(`${base.name} in Node`, () => {
    const Checked = NewType(base, { name: "Checked", validate });

    it("is told apart by deepStrictEqual", () => {
      deepStrictEqual(new Checked(good()), new Checked(good()));
      notDeepStrictEqual(new Checked(good()), new Checked(other()));
    });

    it("shows its name and value in console.log", () => {
      expect(inspect(new Checked(good()))).toBe(`Checked(${inspect(good())})`);
      // As older versions of Chai call it.
      expect(new Checked(good())[inspect.custom](2, {})).toMatch(/^Checked\(/);
    });

    it("has no Proxy without rules", () => {
      expect(types.isProxy(new (NewType(base, { name: "Free" }))(good()))).toBe(false);
    });
  });
}

it("shows a list that holds itself", () => {
  const list = NewType(Array, { name: "List" }).of(new Email("a@b"));
  list.push(list);
  expect(inspect(list, { depth: 1, breakLength: 200 })).toMatch(/^List\(\[ Email\('a@b'\), List\(.{0,60}\) \]\)$/);
});

it("copies no container for a change to one slot", () => {
  const changes = [
    [Array, [], (list, n) => list.push(n)],
    [Set, [], (set, n) => set.add(n)],
    [Map, [], (map, n) => map.set(n, n)],
    [Object, {}, (object, n) => (object[`k${n}`] = n)],
  ];
  for (const [base, empty, change] of changes) {
    const seen = new Set();
    let verdict = true;
    const instance = NewType(base, {
      ...(base !== Object && { items: positive }),
      validate: (value) => !!seen.add(value) && verdict,
    }).parse(empty);
    seen.clear();
    for (let n = 1; n < 9; n++) {
      verdict = n % 2 === 0;
      if (verdict) change(instance, n);
      else expect(() => change(instance, n)).toThrow("is not valid");
    }
    expect([base.name, seen.size]).toEqual([base.name, 1]);
  }
});

for (const experimentalDecorators of [false, true]) {
  it(`exclude works as a ${experimentalDecorators ? "legacy" : "standard"} decorator`, () => {
    const source = 'class Loose extends Email { static first = new Loose("a@b"); @exclude trim() { return "plain"; } }';
    const { code } = transformSync(source, {
      loader: "ts",
      target: "es2022",
      tsconfigRaw: { compilerOptions: { experimentalDecorators } },
    });
    const Loose = new Function("Email", "exclude", `${code}; return Loose;`)(Email, exclude);
    expect([Loose.first.trim(), isExcluded(Loose.prototype.trim)]).toEqual(["plain", true]);
  });
}

it("leaves V8's fast paths for built-ins as they were", () => {
  const { before, after, control } = probe("fast-paths", "--allow-natives-syntax");
  expect(Object.values(after).every(Boolean) || after).toBe(true);
  expect(Object.keys(after)).toEqual(Object.keys(before));
  // Without the cure the probe must notice, or it proves nothing.
  expect(control).toBe(false);
});

it("frees what is dropped, and only that", () => {
  expect(probe("leaks", "--expose-gc")).toEqual({
    alive: ["held value", "held class", "held interceptor"],
    heldAreCached: true,
    poolShrank: true,
  });
});
