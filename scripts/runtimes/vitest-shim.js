// As much of Vitest as the behaviour tests use, for a bundle that runs anywhere. The assertions are Vitest's own.
import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from "@vitest/expect";
import * as chai from "chai";

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
globalThis[Symbol.for("$$jest-matchers-object")].customEqualityTesters ??= [];

export const expect = Object.assign((value) => chai.expect(value), chai.expect, {
  unreachable: () => chai.assert.fail("unreachable"),
});

const tests = [];
const groups = [];

export function describe(name, define) {
  groups.push(name);
  define();
  groups.pop();
}

export function it(name, run) {
  tests.push({ name: [...groups, name].join(" > "), run });
}

/** A case that is an array is the list of arguments. The name gets the case's position, not its values. */
const eachOf = (define) => (cases) => (name, run) => {
  for (const [at, one] of cases.entries())
    define(`${name} (${at})`, () => (Array.isArray(one) ? run(...one) : run(one)));
};
it.each = eachOf(it);
describe.each = eachOf(describe);

export async function runAll() {
  const failures = [];
  for (const { name, run } of tests) {
    try {
      await run();
    } catch (error) {
      failures.push(`${name}: ${error?.message} ${error?.cause?.message ?? ""}`);
    }
  }
  return { passed: tests.length - failures.length, failures };
}
