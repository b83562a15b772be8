// The package's entry points, read from `exports` in package.json.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { name, exports } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));

/** For each entry, the name that a program imports, and the absolute paths of its source and its declarations. */
export const ENTRIES = Object.entries(exports)
  .filter(([, targets]) => targets.types)
  .map(([subpath, targets]) => ({
    specifier: name + subpath.slice(1),
    source: inRoot(targets.default.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts")),
    declarations: inRoot(targets.types.default),
  }));
