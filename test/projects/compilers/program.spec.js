import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import * as esbuild from "esbuild";
import * as vite from "vite";

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

function assertRuns(...args) {
  assert.deepEqual(JSON.parse(node(...args)), [{ email: "ada@example.com" }, 1, true, "needs an @"]);
}

const setUps = [
  { compiler: "typescript-5", type: "commonjs", module: "commonjs" },
  { compiler: "typescript-5", type: "commonjs", module: "node16" },
  { compiler: "typescript", type: "commonjs", module: "commonjs" },
  { compiler: "typescript", type: "commonjs", module: "node16" },
  { compiler: "typescript", type: "module", module: "nodenext" },
  { compiler: "typescript", type: "module", module: "esnext", moduleResolution: "bundler" },
];

for (const { compiler, type, ...options } of setUps) {
  test(`${compiler} with "module": "${options.module}" checks and runs a program`, () => {
    const folder = `built/${compiler}-${options.module}`;
    const compilerOptions = { ...options, strict: true, target: "es2022", types: [] };
    mkdirSync(folder, { recursive: true });
    copyFileSync("program.ts", `${folder}/program.ts`);
    writeFileSync(`${folder}/package.json`, JSON.stringify({ type }));
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["program.ts"] }));
    node(`node_modules/${compiler}/bin/tsc`, "-p", folder);
    assertRuns(`${folder}/program.js`);
    // Node then takes the CommonJS build.
    assertRuns("--no-experimental-require-module", `${folder}/program.js`);
  });
}

for (const target of ["es2022", "es2020"]) {
  for (const minify of [false, true]) {
    const name = minify ? `${target}-minified` : target;

    test(`esbuild bundles the package: ${name}`, async () => {
      const outfile = `built/esbuild-${name}.js`;
      await esbuild.build({ entryPoints: ["program.ts"], bundle: true, format: "esm", target, minify, outfile });
      assertRuns(outfile);
    });

    test(`Vite bundles the package: ${name}`, async () => {
      const outDir = `built/vite-${name}`;
      const rolldownOptions = { input: "program.ts", output: { entryFileNames: "program.js" } };
      await vite.build({ configFile: false, logLevel: "silent", build: { target, minify, outDir, rolldownOptions } });
      assertRuns(`${outDir}/program.js`);
    });
  }
}
