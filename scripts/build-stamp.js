// Tells whether dist/ was built from the files as they are now.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = "dist/.built-from";
const SETTINGS = ["package.json", "package-lock.json", "tsconfig.json", "scripts/build.js"];

/** A hash of the names and the contents of all files under `root` that decide what the build holds. */
export function hashOfInputs(root = ".") {
  const sources = readdirSync(join(root, "src"), { recursive: true }).map((path) => join("src", path));
  const hash = createHash("sha256");
  for (const path of [...SETTINGS, ...sources.sort()]) {
    const file = join(root, path);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) hash.update(`\0${path}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

export const isBuiltFrom = (hash) => existsSync(STAMP) && readFileSync(STAMP, "utf8") === hash;

export const stampBuild = (hash) => writeFileSync(STAMP, hash);
