// Fails if a bundle has grown by more than 5% since it was last measured. That is an alarm for accidents, such as an
// import that defeats tree shaking. After growth that is meant, put the new size here and in docs/performance.md.
import { gzippedSize, PROGRAMS } from "./bundle-size.js";

const ALLOWED_GROWTH = 0.05;

/** Bytes, minified and gzipped. */
const MEASURED = {
  readme: 56_383,
  guide: 65_277,
  models: 41_671,
  primitives: 9_800,
  modelsEntry: 36_714,
  newType: 48_768,
  everything: 68_861,
};

for (const [name, program] of Object.entries(PROGRAMS)) {
  const size = gzippedSize(program);
  const ceiling = Math.floor(MEASURED[name] * (1 + ALLOWED_GROWTH));
  // Also false for a program that has no measured size.
  const fits = size <= ceiling;
  console.log(
    `${name}: ${size} bytes minified and gzipped, ${fits ? "of at most" : "OVER the ceiling of"} ${ceiling}.`,
  );
  if (!fits) process.exitCode = 1;
}
