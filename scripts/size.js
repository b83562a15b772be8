// Fails if a bundle has grown by more than 5% since it was last measured. That is an alarm for accidents, such as an
// import that defeats tree shaking. After growth that is meant, put the new size here and in docs/performance.md.
import { gzippedSize, PROGRAMS } from "./bundle-size.js";

const ALLOWED_GROWTH = 0.05;

/** Bytes, minified and gzipped. */
const MEASURED = {
  readme: 48_999,
  guide: 51_084,
  models: 49_592,
  primitives: 12_512,
  string: 4_495,
  model: 51_156,
  form: 58_232,
  newType: 62_855,
  everything: 97_513,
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
