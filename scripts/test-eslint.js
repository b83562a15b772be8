// Installs the packed package into the project in test/eslint, and runs that project's tests.
// With `--install-only` it stops before the tests.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

const PROJECT = resolve("test/eslint");
const PACKED = join(PROJECT, ".cache/packed");

// Without npm's own variables, which would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, stdio: "inherit" });
const QUIETLY = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];

rmSync(PACKED, { recursive: true, force: true });
mkdirSync(PACKED, { recursive: true });
run(".", "npm", "pack", "--loglevel=error", "--pack-destination", PACKED);
run(PROJECT, "npm", "ci", ...QUIETLY);
run(PROJECT, "npm", "install", "--no-save", ...QUIETLY, join(PACKED, readdirSync(PACKED)[0]));

if (!process.argv.includes("--install-only")) {
  // Not `.test.js`, which Vitest would pick up.
  const specs = ["", "rules"].flatMap((folder) =>
    readdirSync(join(PROJECT, folder))
      .filter((name) => name.endsWith(".spec.js"))
      .map((name) => join(folder, name)),
  );
  run(PROJECT, process.execPath, "--test", "--test-reporter=spec", ...specs);
}
