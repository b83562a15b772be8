// `npm run bench` runs every suite, each in a process of its own, and keeps the results in .cache. After `--`:
//   reads memory        runs only those suites
//   --node <path>       runs them under another Node, such as scripts/runtimes/node_modules/.bin/node
//   --write             then puts all the results that are kept into docs/performance.md, and draws the chart
//   --cached            runs no suite; for use with --write
//   --against <commit>  runs them in turns on this build and on one of that commit, and compares; keeps no results
//   --turns <count>     how often --against runs each suite on each build; 2 by default
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { runAgainst } from "./against.js";
import { drawChart } from "./chart.js";
import { round } from "./format.js";
import { loadRuns, saveRows } from "./results.js";
import { runSuite } from "./run-suite.js";
import { QUICK } from "./shared.js";
import { fillTables } from "./tables.js";
import { targetsFor } from "./targets.js";

const SUITES = readdirSync("bench/suites").map((file) => file.replace(/\.js$/, ""));
const CHARTED = ["The light order, parsed", "Make an Email", "replace, checked again", "safeParse of a bad value"];
const PAGE = "docs/performance.md";

function describe(row) {
  const { work, unit, figures } = row;
  const [[reference, first], ...others] = Object.entries(figures);
  return [
    `${work}: ${reference} ${round(first)} ${unit}`,
    ...others.map(([name, figure]) => `    ${name} ${round(figure / first)}× (${round(figure)} ${unit})`),
    ...targetsFor(row).map(({ text, isMet }) => `  ${isMet(figures) ? "met" : "MISSED"}: ${text}`),
  ].join("\n");
}

/** Prints what the figures are measured on, and returns the version of that Node. */
function announce(node) {
  const version = execFileSync(node, ["-p", "process.versions.node"], { encoding: "utf8" }).trim();
  const machine = `${cpus().length} cores of an ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}`;
  console.log(`Node ${version} on ${machine}.${QUICK ? " A quick run: the figures mean nothing." : ""}`);
  return version;
}

function runSuites(node, suites) {
  const version = announce(node);
  for (const suite of suites) {
    const rows = runSuite(node, suite);
    saveRows(version, suite, rows);
    console.log(rows.map(describe).join("\n"));
  }
}

function writeDocs() {
  const runs = loadRuns();
  const { text, skipped } = fillTables(readFileSync(PAGE, "utf8"), runs);
  writeFileSync(PAGE, text);

  const charted = CHARTED.map((work) => runs[0].rows.find((row) => row.work === work));
  if (charted.every(Boolean)) writeFileSync("docs/performance.svg", drawChart(charted));
  else skipped.push("the chart: it needs the suites light-order and primitives");

  for (const reason of skipped) console.error(`Not written: ${reason}`);
  if (skipped.length > 0) process.exitCode = 1;
}

const { values: options, positionals: named } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: "string" },
    turns: { type: "string" },
    node: { type: "string" },
    write: { type: "boolean" },
    cached: { type: "boolean" },
  },
});
const unknown = named.find((suite) => !SUITES.includes(suite));
if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${SUITES.join(", ")}.`);
if (options.write && QUICK) throw new Error("The figures of a quick run are not fit for the docs.");
const isComparing = options.against !== undefined;
if (isComparing && (options.write || options.cached))
  throw new Error("--against goes with neither --write nor --cached.");
if (!isComparing && options.turns !== undefined) throw new Error("--turns needs --against.");
const turns = Number(options.turns ?? 2);
if (!Number.isInteger(turns) || turns < 1) throw new Error("--turns takes a whole number, 1 or more.");

// A relative path would not hold in the folders that --against runs the suites from.
const node = options.node?.includes("/") ? resolve(options.node) : (options.node ?? process.execPath);
const suites = named.length > 0 ? named : SUITES;
if (isComparing) {
  announce(node);
  runAgainst(options.against, { node, suites, turns });
} else if (!options.cached) runSuites(node, suites);
if (options.write) writeDocs();
