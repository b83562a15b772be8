import { defineConfig } from "vitest/config";
import { GENERAL_BUILD } from "./scripts/general-paths.js";

const shared = {
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 120_000,
  hookTimeout: 240_000,
};

export default defineConfig({
  test: {
    // Vitest would leave one core idle.
    maxWorkers: "100%",
    projects: [
      // Tests import "newtyped", which Node resolves to this package's own build. So they test what is published.
      { test: { ...shared, name: "published", include: ["test/**/*.test.js"] } },
      {
        resolve: {
          alias: [
            { find: /^newtyped$/, replacement: `${GENERAL_BUILD}/index.js` },
            { find: /^newtyped\/primitives$/, replacement: `${GENERAL_BUILD}/primitives.js` },
          ],
        },
        test: {
          ...shared,
          name: "general paths",
          // These tests leave nothing behind, and loading the library anew for each file takes longer than they do.
          isolate: false,
          include: [
            "test/{core,bases,schema,shapes,nested,transaction,models,model,compile}/*.test.js",
            "test/node/general-paths.test.js",
          ],
          globalSetup: "scripts/general-paths.js",
        },
      },
    ],
  },
});
