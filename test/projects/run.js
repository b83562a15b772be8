// Packs the package, installs it into each project in this folder, and runs that project's `npm test`.
// Usage: node test/projects/run.js [names]
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkRecipes } from "./recipes.js";
import { countTests } from "./summary.js";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const ROOT = join(HERE, "../..");
const TIME_LIMIT = 600_000;
// Installing waits mostly on the network, so more projects than cores can be under way.
const AT_ONCE = 4;

// Without npm's own variables, which would point a nested npm back at this checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|FORCE_COLOR)/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  CI: "1",
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  npm_config_prefer_offline: "true",
};

function npm(cwd, ...args) {
  return new Promise((resolve) => {
    execFile("npm", args, { cwd, env, timeout: TIME_LIMIT, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ ok: !error, output: stdout + stderr }),
    );
  });
}

async function pack(destination) {
  const { ok, output } = await npm(ROOT, "pack", "--pack-destination", destination);
  if (!ok) throw new Error(`npm pack failed:\n${output}`);
  return join(destination, readdirSync(destination)[0]);
}

/** The tarball stays out of the project's package.json and lock file, since its hash changes with every commit. */
async function install(folder, tarball) {
  if (!existsSync(join(folder, "node_modules/.package-lock.json"))) {
    const locked = await npm(folder, "ci");
    if (!locked.ok) return locked;
  }
  const names = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).config?.installAs ?? ["newtyped"];
  // An earlier build has the same version, so npm might keep it.
  for (const name of names) rmSync(join(folder, "node_modules", name), { recursive: true, force: true });
  return npm(folder, "install", "--no-save", ...names.map((name) => `${name}@file:${tarball}`));
}

async function testProject(name, tarball) {
  const folder = join(HERE, name);
  const installed = await install(folder, tarball);
  if (!installed.ok) return { passed: 0, failed: 1, output: installed.output };
  const { ok, output } = await npm(folder, "test");
  const { passed, failed } = countTests(output);
  // A crash, or a run without a test, is a failure too.
  return { passed, failed: failed || (ok && passed > 0 ? 0 : 1), output };
}

const total = { passed: 0, failed: 0 };

function report(name, { passed, failed, output }) {
  if (failed > 0) console.error(output);
  console.log(`${name}: ${passed} passed, ${failed} failed`);
  total.passed += passed;
  total.failed += failed;
}

const projects = readdirSync(HERE).filter((name) => existsSync(join(HERE, name, "package.json")));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !projects.includes(name));
if (unknown.length > 0) {
  console.error(`No project is named ${unknown.join(" or ")}. The projects are: ${projects.join(", ")}.`);
  process.exit(1);
}

const scratch = mkdtempSync(join(tmpdir(), "newtyped-projects-"));
try {
  const tarball = await pack(scratch);
  const waiting = [...new Set(asked.length > 0 ? asked : projects)];
  const work = async () => {
    while (waiting.length > 0) {
      const name = waiting.shift();
      report(name, await testProject(name, tarball));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
if (asked.length === 0) {
  const folders = projects.map((name) => join(HERE, name));
  report("recipes in the docs", checkRecipes(join(ROOT, "docs/integrations.md"), folders));
}

console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
