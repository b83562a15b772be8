import { defineConfig } from "vitest/config";
import { dropFastPaths } from "./scripts/drop-fast-paths.js";
import { ENTRIES } from "./scripts/entries.js";
import { forbidChanges } from "./scripts/forbid-changes.js";
import { ON_BUILD, ON_GENERAL_PATHS, ON_MODELS_ALONE, ON_SOURCE } from "./scripts/test-groups.js";

const timeouts = { testTimeout: 120_000, hookTimeout: 240_000 };

/** A project in which "newtyped" and the other entries are their source files. */
const onSource = (name, include, { plugins = [], exclude = [] }) => ({
  plugins,
  resolve: {
    alias: ENTRIES.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source })),
  },
  // These tests leave nothing behind, and loading the library anew for each file takes longer than they do.
  test: { ...timeouts, name, include, exclude: [...ON_BUILD.build, ...exclude], isolate: false },
});

/** A project in which Node resolves "newtyped" to this package's own build, as it does for a user. */
const onBuild = (name, include) => ({
  test: {
    ...timeouts,
    name,
    include,
    // "other-compilers" runs after the rest, because it writes to the same folder as test/types.
    sequence: { groupOrder: name === "other-compilers" ? 1 : 0 },
    globalSetup: "scripts/fresh-build.js",
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default defineConfig({
  test: {
    // Vitest would leave one core idle.
    maxWorkers: "100%",
    coverage: {
      include: ["src/**/*.ts"],
      // The lint plugin runs only in test/eslint, outside Vitest.
      exclude: ["**/eslint/**"],
      reportsDirectory: ".cache/coverage",
      reporter: [["text", { skipFull: true }], "html"],
    },
    projects: [
      onSource("models", ON_MODELS_ALONE, { plugins: [forbidChanges] }),
      ...Object.entries(ON_SOURCE).map(([name, include]) => onSource(name, include, { exclude: ON_MODELS_ALONE })),
      ...Object.entries(ON_GENERAL_PATHS).map(([name, include]) =>
        onSource(name, include, { plugins: [dropFastPaths] }),
      ),
      ...Object.entries(ON_BUILD).map(([name, include]) => onBuild(name, include)),
    ],
  },
});
