// Hermes is React Native's engine. It keeps no source text. The npm package hermes-engine-cli has version 0.12.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { describe, test } from "node:test";
import { transformSync } from "@babel/core";
import { buildSync } from "esbuild";
import { expected } from "./expected.js";

const folder = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" }[process.platform];

/** This Hermes has no classes, so Babel lowers the package along with the program, as in a React Native build. */
function runOnHermes(program, assumptions) {
  const stdin = { contents: `import "./hermes-polyfills.js"; import "./${program}";`, resolveDir: "." };
  const [bundle] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  const presets = [["@babel/preset-env", { targets: "ie 11" }]];
  const options = { presets, assumptions, configFile: false, compact: false, sourceType: "script" };
  const { code } = transformSync(bundle.text, options);
  mkdirSync("built", { recursive: true });
  writeFileSync(`built/${program}`, code);
  const hermes = `node_modules/hermes-engine-cli/${folder}/hermes`;
  return JSON.parse(execFileSync(hermes, ["-w", `built/${program}`], { encoding: "utf8" }));
}

function testHermes(assumptions) {
  const guards = runOnHermes("guards.js", assumptions);
  const report = runOnHermes("no-source.js", assumptions);

  for (const [name, outcome] of Object.entries(expected)) {
    test(name, () => assert.deepEqual(guards[name], outcome));
  }

  test("Hermes has no source text", () => {
    assert.match(report.source, /\[bytecode]/);
  });

  test("a field works, given members", () => {
    assert.deepEqual(report.fieldWithMembers, [6, { net: 3 }]);
  });

  test("without members, the error names it", () => {
    assert.match(String(report.fieldWithoutMembers), /Error: .*\bmembers\b/);
  });

  test("a constructor of the user's own runs", () => {
    assert.deepEqual(report.ownConstructor, ["A", "AB"]);
  });

  test("a base's arrow function works, given copy", () => {
    assert.deepEqual(report.arrowWithCopy, { instance: 1, original: 0 });
  });

  test("without copy, the error names it, and the caller's object is unchanged", () => {
    assert.match(String(report.arrowWithoutCopy.outcome), /^TypeError: .*\bcopy\b/);
    assert.equal(report.arrowWithoutCopy.original, 0);
  });

  test("a base's #private state is compared, given copy", () => {
    assert.deepEqual(report.privateWithCopy, [1, true, false]);
  });

  test("without copy, #private state is compared, or the error names it", () => {
    assert.match(String(report.privateWithoutCopy), /^(false$|TypeError: .*\bcopy\b)/);
  });

  if (assumptions.privateFieldsAsProperties) {
    test("#private state beside a public field is compared", () => {
      assert.equal(report.privateBesidePublic, false);
    });
  } else {
    // Nothing shows of a WeakMap here: no source text, no getter, and the instance is not empty.
    test("a documented limit: without copy, #private state beside a public field is overlooked", () => {
      assert.equal(report.privateBesidePublic, true);
    });
  }

  test("given copy, #private state beside a public field is not overlooked", () => {
    assert.deepEqual(report.privateBesidePublicWithCopy, [true, false]);
  });

  test("a record can have a #private field", () => {
    assert.deepEqual(report.privateMember, [1, 2, { net: 3 }]);
  });
}

describe("Hermes, with fields compiled to the letter", () => testHermes({}));

describe("Hermes, with fields compiled loosely, as React Native's Babel preset does", () =>
  testHermes({ setPublicClassFields: true, privateFieldsAsProperties: true }));
