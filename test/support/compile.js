import { spawnSync } from "node:child_process";

/** Runs the `tsc` of the package named `compiler`. */
export function compile(compiler, ...args) {
  const tsc = `node_modules/${compiler}/bin/tsc`;
  const { stdout, status } = spawnSync(process.execPath, [tsc, "--pretty", "false", ...args], { encoding: "utf8" });
  return { stdout, status };
}

/** What `compile` returns if the compiler has no complaint. */
export const CLEAN = { stdout: "", status: 0 };
