// Fails if a bundle has grown past its ceiling.
import { gzippedSize, PROGRAMS } from "./bundle-size.js";

// The first three are promised in the docs. The last is its measured size, rounded up.
const CEILINGS = { primitives: 9_800, newType: 42_000, model: 35_000, everything: 54_000 };

for (const [program, source] of Object.entries(PROGRAMS)) {
  const size = gzippedSize(source);
  const ceiling = CEILINGS[program];
  console.log(`${program}: ${size} bytes minified and gzipped, of at most ${ceiling}.`);
  if (size > ceiling) process.exitCode = 1;
}
