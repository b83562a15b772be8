import { readFileSync } from "node:fs";

/** Whether the version of a library in this project is at least `major.minor`. */
export function hasAtLeast(library, oldest) {
  const { version } = JSON.parse(readFileSync(`node_modules/${library}/package.json`, "utf8"));
  return version.localeCompare(oldest, "en", { numeric: true }) >= 0;
}
