import { CORE, gzippedSize } from "../../scripts/bundle-size.js";
import { hasShapes, report } from "../harness.js";

report("Minified and gzipped", "kB", {
  "Zod, one string schema": gzippedSize('import * as z from "zod"; export const schema = z.string();') / 1000,
  newtyped: gzippedSize(CORE) / 1000,
});

if (hasShapes) {
  const oneType = `import { NewType } from "newtyped/primitives";
export const Text = NewType(String, { validate: (text) => !!text });`;
  report("Size of one String type from newtyped/primitives", "kB", { newtyped: gzippedSize(oneType) / 1000 });
}
report("Size of NewType from the main entry", "kB", {
  newtyped: gzippedSize('export { NewType } from "newtyped";') / 1000,
});
