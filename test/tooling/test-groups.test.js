import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";
import { ON_BUILD, ON_GENERAL_PATHS, ON_MODELS_ALONE, ON_SOURCE } from "../../scripts/test-groups.js";

/** Without the folders that are npm projects, which have runners of their own. */
const testFiles = readdirSync("test")
  .filter((folder) => !["eslint", "projects"].includes(folder))
  .flatMap((folder) => readdirSync(`test/${folder}`, { recursive: true }).map((path) => `test/${folder}/${path}`))
  .filter((path) => path.endsWith(".test.js"));

const matches = (pattern, file) => pattern === file || pattern === `${posix.dirname(file)}/*.test.js`;
const filesOf = (patterns) => testFiles.filter((file) => patterns.some((pattern) => matches(pattern, file)));
const patternsOf = (...groups) => groups.flatMap(Object.values).flat();

/** A process resolves "newtyped" to dist/, and so does esbuild when it bundles. */
const REACHES_BUILD = /^import (.* from "node:child_process"|.*\bbuild(Sync)?\b.* from "esbuild");$/m;

function reachesBuild(file, seen = new Set()) {
  if (seen.has(file)) return false;
  seen.add(file);
  const text = readFileSync(file, "utf8");
  const imported = [...text.matchAll(/^(?:import|\}).* from "(\..*)";$/gm)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((path) => path.endsWith(".js"));
  return REACHES_BUILD.test(text) || imported.some((path) => reachesBuild(path, seen));
}

it("runs every test file in some project, and has no pattern that finds none", () => {
  const patterns = patternsOf({ ON_MODELS_ALONE }, ON_SOURCE, ON_GENERAL_PATHS, ON_BUILD);
  expect(filesOf(patterns)).toEqual(testFiles);
  expect(patterns.filter((pattern) => filesOf([pattern]).length === 0)).toEqual([]);
});

it("runs no test that reaches dist/ in a project that does not build first", () => {
  const onBuild = filesOf(ON_BUILD.build);
  const onSource = filesOf(patternsOf({ ON_MODELS_ALONE }, ON_SOURCE, ON_GENERAL_PATHS)).filter(
    (file) => !onBuild.includes(file),
  );
  expect(onSource.filter((file) => reachesBuild(file))).toEqual([]);
  // The first starts a process itself, and the second bundles through a script.
  for (const file of ["test/entries/load-order.test.js", "test/entries/tree-shaking.test.js"])
    expect(reachesBuild(file), file).toBe(true);
});
