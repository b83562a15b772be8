// The rows of each suite's last run, kept for each version of Node, so that suites can be run one at a time.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { QUICK } from "./shared.js";

const FOLDER = `.cache/bench-results${QUICK ? "-quick" : ""}`;

export function saveRows(version, suite, rows) {
  mkdirSync(`${FOLDER}/${version}`, { recursive: true });
  writeFileSync(`${FOLDER}/${version}/${suite}.json`, JSON.stringify(rows, null, 2));
}

function loadRun(version) {
  const folder = `${FOLDER}/${version}`;
  const files = existsSync(folder) ? readdirSync(folder) : [];
  // Results outlive a suite that is renamed or removed, and would hide the newer rows of the same work.
  const current = files.filter((file) => existsSync(`bench/suites/${file.replace(/\.json$/, ".js")}`));
  return { version, rows: current.flatMap((file) => JSON.parse(readFileSync(`${folder}/${file}`, "utf8"))) };
}

/** The run under this process's Node, and then the one under the newest other Node, if there is one. */
export function loadRuns() {
  const others = (existsSync(FOLDER) ? readdirSync(FOLDER) : [])
    .filter((version) => version !== process.versions.node)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return [process.versions.node, ...others.slice(-1)].map(loadRun);
}
