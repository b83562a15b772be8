// Fails if a bundle has grown past its ceiling, which is its measured size, rounded up.
// docs/performance.md says why the targets are not met.
import { gzippedSize, PROGRAMS } from "./bundle-size.js";

const LIMITS = {
  primitives: { ceiling: 9_300, target: 7_000 },
  newType: { ceiling: 39_000, target: 22_000 },
  everything: { ceiling: 48_500 },
};

for (const [program, { ceiling, target }] of Object.entries(LIMITS)) {
  const size = gzippedSize(PROGRAMS[program]);
  const verdict = target === undefined ? "" : ` Target of ${target}: ${size <= target ? "met" : "MISSED"}.`;
  console.log(`${program}: ${size} bytes minified and gzipped, of at most ${ceiling}.${verdict}`);
  if (size > ceiling) process.exitCode = 1;
}
