// Builds another commit of this repository, so that tests and benchmarks can load it beside the checkout's build.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const BUILDS = join(ROOT, ".cache/commits");
const COMPILER = join(ROOT, "node_modules/typescript/bin/tsc");

const git = (...args) => spawnSync("git", args, { cwd: ROOT, encoding: "utf8" });

function fullHashOf(commit) {
  const { status, stdout, stderr, error } = git("rev-parse", "--verify", "--quiet", `${commit}^{commit}`);
  if (status === 0) return stdout.trim();
  if (error || stderr) throw new Error(`Building ${commit} needs git and a clone: ${error?.message ?? stderr.trim()}`);
  if (git("rev-parse", "--is-shallow-repository").stdout.trim() === "true")
    throw new Error(`This shallow clone has no commit ${commit}. Run "git fetch --unshallow" to get it.`);
  throw new Error(`This repository has no commit ${commit}.`);
}

/**
 * Returns the absolute path of a package built from `commit`: its package.json, and ES modules with declarations in
 * dist/. There is no dist/cjs, and types are not checked. Its dependencies resolve to this checkout's node_modules.
 * Each commit is built once.
 */
export function buildCommit(commit) {
  const hash = fullHashOf(commit);
  const folder = join(BUILDS, hash);
  if (existsSync(folder)) return folder;

  // Built under another name and then renamed, so that an interrupted build is never taken for a finished one.
  mkdirSync(BUILDS, { recursive: true });
  const unfinished = mkdtempSync(`${folder}-`);
  try {
    const paths = ["package.json", "tsconfig.json", "src"];
    const archive = execFileSync("git", ["archive", hash, ...paths], { cwd: ROOT, maxBuffer: Infinity });
    execFileSync("tar", ["-xf", "-"], { cwd: unfinished, input: archive });
    // The compiler's messages go to stderr, because a caller may print data on stdout.
    execFileSync(process.execPath, [COMPILER, "-p", unfinished, "--noCheck"], { stdio: ["ignore", 2, 2] });
    renameSync(unfinished, folder);
  } catch (error) {
    // Another process may have finished the same build first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(unfinished, { recursive: true, force: true });
  }
  return folder;
}
