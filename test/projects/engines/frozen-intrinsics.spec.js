import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { expected } from "./expected.js";

const flags = ["--frozen-intrinsics", "--no-warnings"];
const report = JSON.parse(execFileSync(process.execPath, [...flags, "guards.js"], { encoding: "utf8" }));

for (const [name, outcome] of Object.entries(expected)) {
  test(`under --frozen-intrinsics: ${name}`, () => assert.deepEqual(report[name], outcome));
}
