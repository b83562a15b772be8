// What the library leaves behind in V8.
import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

function probe(name, ...flags) {
  return JSON.parse(
    execFileSync(process.execPath, [...flags, `test/resources/probes/${name}.js`], { encoding: "utf8" }),
  );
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
