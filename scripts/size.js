// The core does not meet its target (see docs/performance.md). So this reports the gap, and fails if it widens.
import { CORE, gzippedSize } from "./bundle-size.js";

const TARGET = 10_000;
const CEILING = 20_000;

const size = gzippedSize(CORE);
console.log(`Core: ${size} bytes minified and gzipped. Target of ${TARGET}: ${size <= TARGET ? "met" : "MISSED"}.`);
if (size > CEILING) {
  console.error(`It has grown past ${CEILING} bytes.`);
  process.exitCode = 1;
}
