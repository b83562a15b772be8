import { defineConfig } from "vitest/config";

// Tests import "newtyped", which Node resolves to this package's own build. So they test what is published.
export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
