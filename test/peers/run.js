// Installs the packed package beside old versions of Zod, Valibot, ArkType, Effect and fast-check, and runs tests there.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

// Inside the checkout, so that the test tools need not be installed again.
const OUT = resolve(".cache/peers");

const projects = {
  // The oldest version that each adapter serves. All the adapters' tests run on them.
  "oldest-served": {
    dependencies: {
      zod: "4.2.0",
      valibot: "1.0.0",
      "@valibot/to-json-schema": "1.8.0",
      arktype: "3.0.4",
      effect: "4.0.0",
    },
    // The first converter that passes keywords on asks for Valibot 1.5, though it works with 1.0.
    overrides: { "@valibot/to-json-schema": { valibot: "$valibot" } },
    tests: ["test/adapters"],
    types: "test/types/adapters.ts",
  },
  // The oldest version that newtyped/fast-check serves.
  "oldest-fast-check": {
    dependencies: { "fast-check": "4.0.0" },
    tests: ["values", "structure", "foreign", "overrides", "laws"].map((name) => `test/fast-check/${name}.test.js`),
    types: "test/types/fast-check.ts",
  },
  // The major versions on either side. The later one loads only on Node 22, which has `Iterator`.
  "fast-check-3": { dependencies: { "fast-check": "3.23.2" }, tests: ["test/peers/fast-check-refusal.js"] },
  ...(globalThis.Iterator && {
    "fast-check-5": { dependencies: { "fast-check": "5.0.1" }, tests: ["test/peers/fast-check-refusal.js"] },
  }),
  // The first version of each library that has Standard Schema.
  "oldest-rules": {
    dependencies: { zod: "3.24.0", valibot: "1.0.0", arktype: "2.0.0", effect: "3.13.0" },
    tests: ["test/peers/rules.js", "test/peers/refusals.js"],
  },
  // The last versions that the adapters do not serve.
  "newest-refused": {
    dependencies: { zod: "4.1.13", valibot: "0.42.1", arktype: "2.2.10", effect: "3.22.6" },
    tests: ["test/peers/rules.js", "test/peers/refusals.js"],
  },
};

// Without npm's own variables, which would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, stdio: "inherit" });
const writeJson = (path, value) => writeFileSync(path, JSON.stringify(value));

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
const tarball = execFileSync("npm", ["pack", "--silent", "--pack-destination", OUT], { env, encoding: "utf8" }).trim();

for (const [name, { dependencies, overrides, tests, types }] of Object.entries(projects)) {
  console.log(
    `\n${name}: ${Object.entries(dependencies)
      .map((entry) => entry.join("@"))
      .join(" ")}`,
  );
  const project = join(OUT, name);
  cpSync("test", join(project, "test"), { recursive: true, filter: (path) => path !== join("test", "projects") });
  writeJson(join(project, "package.json"), { type: "module", dependencies, overrides });
  run(project, "npm", "install", "--prefer-offline", "--loglevel=error", "--no-audit", "--no-fund", join(OUT, tarball));

  const include = tests.map((path) => (path.endsWith(".js") ? path : `${path}/*.test.js`));
  writeFileSync(
    join(project, "vitest.config.js"),
    `export default ${JSON.stringify({ test: { include, testTimeout: 120_000 } })};`,
  );
  run(project, process.execPath, resolve("node_modules/vitest/vitest.mjs"), "run");

  if (types) {
    writeJson(join(project, "tsconfig.json"), { extends: "./test/types/tsconfig.json", include: [types] });
    run(project, process.execPath, resolve("node_modules/typescript/bin/tsc"), "-p", ".", "--noEmit");
  }
}
