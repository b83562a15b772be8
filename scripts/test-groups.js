// Which test files run on what. Each list has glob patterns.

const inFolders = (...folders) => folders.map((folder) => `test/${folder}/*.test.js`);

/** The folders of test/ that need nothing of Node. `test:runtimes` runs them on other runtimes too. */
export const PORTABLE_FOLDERS = ["core", "bases", "schema", "shapes", "nested", "models", "transaction", "compile"];

/** On the source without its fast paths. */
export const ON_GENERAL_PATHS = [...inFolders(...PORTABLE_FOLDERS, "searches"), "test/tooling/general-paths.test.js"];

/** On the source as it is, unless `ON_BUILD` names the file. */
export const ON_SOURCE = [
  ...ON_GENERAL_PATHS,
  ...inFolders("adapters", "class-syntax", "fast-check", "integrations", "tooling", "validators"),
];

/** On dist/. A test that starts a process, a compiler or a bundler belongs here, as those do not see the source. */
export const ON_BUILD = [
  ...inFolders("docs", "entries", "example-service", "released", "resources", "types"),
  "test/adapters/internals.test.js",
  "test/integrations/environment.test.js",
  "test/tooling/guard-flags.test.js",
];

/** These two are on dist/ as well. They need git, and so are not in `npm test`. */
export const PACKAGING = inFolders("packaging");
export const TWO_VERSIONS = inFolders("two-versions");
