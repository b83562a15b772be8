// `--against <commit>`: runs this checkout's suites on its own build and on a build of that commit, in turns.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { buildCommit } from "../scripts/build-commit.js";
import { markdownTable, round } from "./format.js";
import { runSuite } from "./run-suite.js";

/** The suites, and the files that they import, read or run. */
const SUITE_FILES = [
  "bench",
  "README.md",
  "docs",
  "scripts/bundle-size.js",
  "scripts/doc-code.js",
  "scripts/test-eslint.js",
  "test/eslint/.npmrc",
  "test/eslint/package.json",
  "test/eslint/package-lock.json",
];

/** Copies the suites and the package in `source` into `folder`, where "newtyped" then resolves to that package. */
function setUp(folder, source) {
  cpSync(`${source}/dist`, `${folder}/dist`, { recursive: true });
  for (const path of SUITE_FILES) cpSync(path, `${folder}/${path}`, { recursive: true });
  // Without its scripts, or packing it for the lint suite would start a build.
  const manifest = JSON.parse(readFileSync(`${source}/package.json`, "utf8"));
  writeFileSync(`${folder}/package.json`, JSON.stringify({ ...manifest, scripts: undefined }));
  symlinkSync(resolve("node_modules"), `${folder}/node_modules`, "junction");
}

/** Adds one run's rows to `best`, which holds each work's row with the lowest figure so far for each contender. */
function keepBest(best, rows) {
  for (const row of rows) {
    const earlier = best.get(row.work)?.figures ?? {};
    for (const [name, figure] of Object.entries(earlier)) row.figures[name] = Math.min(row.figures[name], figure);
    best.set(row.work, row);
  }
}

/** The best rows of one suite on each build. If it cannot run on the old one, `failure` says why. */
function measureInTurns(node, suite, turns, folders) {
  const best = { old: new Map(), current: new Map() };
  const env = { ...process.env, SKIP_PEERS: "1" };
  for (let turn = 0; turn < turns; turn++) {
    // Each build goes first in every other turn, so that a machine that speeds up or slows down favours neither.
    for (const build of turn % 2 ? ["current", "old"] : ["old", "current"]) {
      try {
        keepBest(best[build], runSuite(node, suite, { cwd: folders[build], env, stdio: "pipe" }));
      } catch (error) {
        if (build === "current") throw error;
        return { failure: error.stderr?.match(/^\w*Error\b.*/m)?.[0] ?? error.message };
      }
    }
  }
  return best;
}

function ratio(old, current) {
  if (old === undefined) return "";
  if (old === current) return "1.00×";
  return old > 0 ? `${(current / old).toFixed(2)}×` : "from 0";
}

/** The cells of a table line for each of our contenders in a row. A row with none has one line for its reference. */
function linesFor({ work, unit, figures, ours, reference }, oldFigures = {}) {
  const amount = (figure) => (figure === undefined ? "none" : `${round(figure)} ${unit}`);
  const ratioOf = (name) => ratio(oldFigures[name], figures[name]);
  const noise = reference ? [reference, ratioOf(reference)] : ["", ""];
  if (ours.length === 0) return [[work, "", "", "", ...noise]];
  return ours.map((name) => [
    `${work}: ${name}`,
    amount(oldFigures[name]),
    amount(figures[name]),
    ratioOf(name),
    ...noise,
  ]);
}

export function runAgainst(commit, { node, suites, turns }) {
  const oldPackage = buildCommit(commit);
  mkdirSync(".cache", { recursive: true });
  const scratch = mkdtempSync(resolve(".cache/bench-against-"));
  // Both builds run from copies, so that they are loaded alike, and a rebuild meanwhile does not reach the run.
  const folders = { old: `${scratch}/old`, current: `${scratch}/new` };
  try {
    setUp(folders.old, oldPackage);
    setUp(folders.current, ".");
    console.log(`Each figure is the best of ${turns} turn(s). A ratio above 1 means that this checkout costs more.`);
    for (const suite of suites) {
      const { old, current, failure } = measureInTurns(node, suite, turns, folders);
      if (failure) {
        console.log(`\nSkipped ${suite}, which cannot run on ${commit}: ${failure}`);
        continue;
      }
      const lines = [...current.values()].flatMap((row) => linesFor(row, old.get(row.work)?.figures));
      console.log(`\n${markdownTable([suite, commit, "This checkout", "Ratio", "Reference", "Its ratio"], lines)}`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
