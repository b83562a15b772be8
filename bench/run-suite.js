import { execFileSync } from "node:child_process";

/** Runs one suite in a process of its own, and returns the rows that it printed. `options` are for that process. */
export function runSuite(node, suite, options) {
  const output = execFileSync(node, ["--expose-gc", `bench/suites/${suite}.js`], { encoding: "utf8", ...options });
  const lines = output.trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}
