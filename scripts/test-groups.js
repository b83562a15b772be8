// Which test files run on what. Each of Vitest's projects has a name and a list of glob patterns.
import { readdirSync, readFileSync } from "node:fs";

const inFolders = (...folders) => folders.map((folder) => `test/${folder}/*.test.js`);

const BEHAVIOUR_FOLDERS = ["core", "bases", "schema", "shapes", "nested", "models", "transaction", "compile"];

/** The folders of test/ that need nothing of Node. `test:runtimes` runs them on other runtimes too. */
export const PORTABLE_FOLDERS = [...BEHAVIOUR_FOLDERS, "depth"];

const GENERAL_PATHS = [...inFolders(...BEHAVIOUR_FOLDERS), "test/tooling/general-paths.test.js"];

const inTests = (path) => new URL(`../test/${path}`, import.meta.url);

function importsModelsAlone(path) {
  const text = readFileSync(inTests(path), "utf8");
  return text.includes('from "newtyped/models";') && !text.includes('from "newtyped";');
}

/**
 * The project `models`, on the source, in which loading the code for changes is an error. It has the tests of models,
 * shapes, schemas and `compile` that import "newtyped/models" and not "newtyped".
 */
export const ON_MODELS_ALONE = [
  ...["models", "shapes", "schema", "compile"]
    .flatMap((folder) => readdirSync(inTests(folder)).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith(".test.js") && importsModelsAlone(path))
    .map((path) => `test/${path}`),
  "test/tooling/forbid-changes.test.js",
];

/** The projects on the source. They leave out the files of the projects `models` and `build`. */
export const ON_SOURCE = {
  source: [
    ...GENERAL_PATHS,
    ...inFolders("adapters", "class-syntax", "fast-check", "integrations", "tooling", "validators"),
    ...inFolders("searches/models"),
  ],
};

/** The projects on the source without its fast paths. */
export const ON_GENERAL_PATHS = {
  "general-paths": GENERAL_PATHS,
  "resources-general-paths": inFolders("depth"),
  "searches-general-paths": [
    "test/searches/laws.test.js",
    "test/searches/model.test.js",
    "test/searches/models.test.js",
  ],
};

/** The projects on dist/. A test that starts a process or a bundler belongs here, as those do not see the source. */
export const ON_BUILD = {
  build: [
    ...inFolders("docs", "entries", "example-service", "released", "types"),
    "test/adapters/internals.test.js",
    // It runs the examples, and one leaves an interceptor on all arrays. Here each file has a process of its own.
    "test/fast-check/examples.test.js",
    "test/integrations/environment.test.js",
    "test/tooling/fresh-build.test.js",
    "test/tooling/guard-flags.test.js",
  ],
  resources: inFolders("resources", "depth"),
  searches: inFolders("searches"),
  "other-compilers": inFolders("other-compilers"),
  "example-form": inFolders("example-form"),
  packaging: inFolders("packaging"),
  "two-versions": inFolders("two-versions"),
};
