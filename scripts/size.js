// Fails if a bundle has grown past its ceiling, and says whether each target is met. A target that is met is also the
// ceiling. Any other ceiling is the measured size, rounded up. docs/performance.md says why a target is missed.
import { gzippedSize, PROGRAMS } from "./bundle-size.js";

const LIMITS = {
  primitives: { ceiling: 9_800, target: 9_800 },
  model: { ceiling: 35_000, target: 35_000 },
  newType: { ceiling: 48_800, target: 42_000 },
  everything: { ceiling: 69_000 },
};

for (const [program, { ceiling, target }] of Object.entries(LIMITS)) {
  const size = gzippedSize(PROGRAMS[program]);
  const verdict = target === undefined ? "" : ` Target of ${target}: ${size <= target ? "met" : "MISSED"}.`;
  console.log(`${program}: ${size} bytes minified and gzipped, of at most ${ceiling}.${verdict}`);
  if (size > ceiling) process.exitCode = 1;
}
