// How long a new process of Node takes to import an entry, once the files are in the disk's cache.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { QUICK, report } from "../harness.js";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = {
  Zod: "zod",
  newtyped: "newtyped",
  ...(exports["./models"] && { "newtyped/models": "newtyped/models" }),
};

function nanosecondsToImport(specifier) {
  const script = `const start = performance.now(); await import("${specifier}"); console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })) * 1e6;
}

const figures = {};
for (let round = 0; round < (QUICK ? 1 : 15); round++) {
  for (const [name, specifier] of Object.entries(ENTRIES))
    figures[name] = Math.min(figures[name] ?? Infinity, nanosecondsToImport(specifier));
}
report("Importing", "ns", figures);
