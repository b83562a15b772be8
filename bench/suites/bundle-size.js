import * as library from "newtyped";
import { gzippedSize, PROGRAMS } from "../../scripts/bundle-size.js";
import { hasShapes, report } from "../harness.js";

report("Minified and gzipped", "kB", {
  "Zod, one string schema": gzippedSize('import * as z from "zod"; export const schema = z.string();', []) / 1000,
  newtyped: gzippedSize(PROGRAMS.everything) / 1000,
});

if (hasShapes) {
  report("Size of one String type from newtyped/primitives", "kB", {
    newtyped: gzippedSize(PROGRAMS.primitives) / 1000,
  });
}
if (library.record) {
  report("Size of the README's first program", "kB", { newtyped: gzippedSize(PROGRAMS.readme) / 1000 });
  report("Size of the guide's program", "kB", { newtyped: gzippedSize(PROGRAMS.guide) / 1000 });
  report("Size of a model", "kB", { newtyped: gzippedSize(PROGRAMS.models) / 1000 });
}
report("Size of NewType from the main entry", "kB", { newtyped: gzippedSize(PROGRAMS.newType) / 1000 });
