// Runs the behaviour tests, bundled with the built package, under other runtimes: as written, and minified.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { buildSync } from "esbuild";
import { PORTABLE_FOLDERS } from "../test-groups.js";
import { runInChromium } from "./chromium.js";
import { checkForm } from "./form.js";

const HERE = "scripts/runtimes";

const files = PORTABLE_FOLDERS.flatMap((folder) =>
  readdirSync(`test/${folder}`)
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => `./test/${folder}/${name}`),
);
const entry = `${files.map((file) => `import "${file}";`).join("\n")}
import { runAll } from "vitest";
let canEval = true;
try { new Function(""); } catch { canEval = false; }
console.log(JSON.stringify({ ...(await runAll()), canEval, agent: navigator.userAgent }));`;

function bundle(minify) {
  const outfile = `.cache/runtimes/tests${minify ? ".min" : ""}.js`;
  const alias = { vitest: resolve(HERE, "vitest-shim.js") };
  // `ignoreAnnotations`, or this package's `sideEffects: false` would drop the test files.
  buildSync({
    ignoreAnnotations: true,
    stdin: { contents: entry, resolveDir: "." },
    bundle: true,
    format: "esm",
    alias,
    minify,
    outfile,
    logLevel: "error",
  });
  return outfile;
}

const command =
  (name, ...flags) =>
  (file) =>
    execFileSync(`${HERE}/node_modules/.bin/${name}`, [...flags, file], {
      encoding: "utf8",
      env: { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
    });
const runtimes = {
  Node: command("node"),
  Bun: command("bun"),
  Deno: command("deno", "run", "--no-config", "--allow-env"),
  Chromium: runInChromium,
};

execFileSync("npm", ["install", "--no-package-lock", "--loglevel=error"], { cwd: HERE, stdio: "inherit" });

for (const minify of [false, true]) {
  const file = bundle(minify);
  for (const [name, run] of Object.entries(runtimes)) {
    const { passed, failures, canEval, agent } = JSON.parse(await run(file));
    if (name === "Chromium" && canEval) failures.push("the page allows eval");
    for (const failure of failures) console.error(`  ${failure}`);
    if (!minify) console.log(agent);
    console.log(`${name}${minify ? "-minified" : ""}: ${passed} passed, ${failures.length} failed`);
    if (failures.length > 0 || passed === 0) process.exitCode = 1;
  }
}

console.log(`Chromium-form: ${await checkForm()} submissions read as expected`);
