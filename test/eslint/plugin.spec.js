// The entry itself: its shape, and what it says when something that it needs is missing.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, describe, it } from "node:test";
import { Linter } from "eslint";
import newtyped from "newtyped/eslint";
import tseslint from "typescript-eslint";
import { errorsIn, programOf } from "./support/compile.js";
import { HERE, writeFiles } from "./support/project.js";

const { recommended } = newtyped.configs;

it("`recommended` is one flat config that turns every rule on", () => {
  assert.equal(recommended.plugins.newtyped, newtyped);
  assert.deepEqual(
    Object.entries(recommended.rules),
    Object.keys(newtyped.rules).map((name) => [`newtyped/${name}`, "error"]),
  );
});

it("`require` gives the same plugin", () => {
  const required = createRequire(import.meta.url)("newtyped/eslint");
  assert.equal(required, newtyped);
  assert.equal(required.default, newtyped);
});

for (const flags of [[], ["--no-experimental-require-module"]]) {
  it(`a required plugin can be extended by name ${flags}`, () => {
    const script = `const newtyped = require("newtyped/eslint");
      const config = require("eslint/config").defineConfig({ plugins: { newtyped }, extends: ["newtyped/recommended"] });
      new (require("eslint").Linter)().verify("", [...config, { rules: Object.fromEntries(
        Object.keys(newtyped.configs.recommended.rules).map((name) => [name, "off"])) }]);`;
    const { status, stderr } = spawnSync(process.execPath, [...flags, "-e", script], { cwd: HERE, encoding: "utf8" });
    assert.equal(status, 0, stderr);
  });
}

it("has the package's version", () => {
  assert.equal(newtyped.meta.version, createRequire(import.meta.url)("newtyped/package.json").version);
});

it("its types fit a configuration that is written in TypeScript", () => {
  const { program } = programOf([
    `import { defineConfig } from "eslint/config";
    import newtyped from "newtyped/eslint";
    import tseslint from "typescript-eslint";
    defineConfig(newtyped.configs.recommended, { plugins: { newtyped }, extends: [newtyped.configs.recommended] });
    tseslint.config(newtyped.configs.recommended, { plugins: { newtyped } });`,
  ]);
  assert.deepEqual(errorsIn(program), []);
});

describe("without type information", () => {
  const lint = (...configs) => new Linter().verify("a === b;", [...configs, recommended]);

  it("says how to turn it on, whatever the parser", () => {
    assert.throws(() => lint(), /needs type information.*projectService: true/);
    assert.throws(() => lint(tseslint.configs.base), /needs type information.*projectService: true/);
  });

  it("passes over a file for which it is turned off on purpose", () => {
    assert.deepEqual(lint(tseslint.configs.base, tseslint.configs.disableTypeChecked), []);
  });
});

describe("its peers", () => {
  // Outside this project, where nothing is found by looking upward.
  const scratch = mkdtempSync(join(tmpdir(), "newtyped-eslint-"));
  after(() => rmSync(scratch, { recursive: true }));

  /** A project with the package, and with links to these of our packages, as a strict installer makes them. */
  function projectWith(...linked) {
    const project = mkdtempSync(join(scratch, "project-"));
    cpSync(join(HERE, "node_modules/newtyped"), join(project, "node_modules/newtyped"), { recursive: true });
    for (const name of linked) {
      const link = join(project, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(HERE, "node_modules", name), link, "junction");
    }
    return project;
  }

  function load(cwd, entry) {
    const script = `console.log(Object.keys(await import("${entry}")).join())`;
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, NODE_PATH: "" },
    });
    return stdout + stderr;
  }

  for (const peer of ["typescript-eslint", "@typescript-eslint/utils"]) {
    it(`${peer} alone is enough`, () => {
      assert.equal(load(projectWith(peer), "newtyped/eslint"), "configs,default,meta,module.exports,rules\n");
    });
  }

  it("without them the plugin says what to install, and the main entry loads", () => {
    const project = projectWith();
    assert.match(load(project, "newtyped/eslint"), /Error: .*npm install --save-dev eslint typescript-eslint/);
    assert.match(load(project, "newtyped"), /^NewType,/);
  });

  it("with a TypeScript that has no compiler API, the plugin says which to install", () => {
    const project = projectWith();
    writeFiles(join(project, "node_modules"), {
      "@typescript-eslint/utils/index.js": "",
      "typescript/index.js": 'exports.version = "7.1.0";',
    });
    assert.match(load(project, "newtyped/eslint"), /Error: .*found TypeScript 7\.1\.0.*typescript@~6\.0/);
  });

  it("they neither block an install beside TypeScript 7, nor come with it", () => {
    const cwd = mkdtempSync(join(scratch, "project-"));
    writeFiles(cwd, {
      "package.json": { dependencies: { typescript: "file:compiler" } },
      "compiler/package.json": { name: "typescript", version: "7.1.0" },
    });
    const packed = join(HERE, ".cache/packed");
    const tarball = join(packed, readdirSync(packed)[0]);
    const { status, stderr } = spawnSync(
      "npm",
      ["install", "--prefer-offline", "--no-audit", "--prefix", cwd, tarball],
      {
        cwd,
        encoding: "utf8",
      },
    );
    assert.equal(status, 0, stderr);
    const installed = ["newtyped", "typescript-eslint", "@typescript-eslint/utils", "eslint"].filter((name) =>
      existsSync(join(cwd, "node_modules", name)),
    );
    assert.deepEqual(installed, ["newtyped"]);
  });
});
