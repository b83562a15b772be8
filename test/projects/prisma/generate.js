// Generates Prisma's client without using the network.
import { execFileSync } from "node:child_process";

const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  // The CLI downloads its migration engine, which is not on npm, unless this names a file. `generate` does not use it.
  PRISMA_SCHEMA_ENGINE_BINARY: "no-schema-engine",
};

execFileSync(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
  env,
  stdio: ["ignore", "inherit", "inherit"],
});
