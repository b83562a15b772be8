// Fails if a bundle has grown past its ceiling. Each is a little above what docs/performance.md reports.
import { gzippedSize, PROGRAMS } from "./bundle-size.js";

const CEILINGS = {
  primitives: 9_300,
  newType: 37_500,
  everything: 46_000,
};

for (const [program, ceiling] of Object.entries(CEILINGS)) {
  const size = gzippedSize(PROGRAMS[program]);
  console.log(`${program}: ${size} bytes minified and gzipped, of at most ${ceiling}.`);
  if (size > ceiling) process.exitCode = 1;
}
