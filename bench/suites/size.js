import { CORE, gzippedSize } from "../../scripts/bundle-size.js";
import { report } from "../harness.js";

report("Minified and gzipped", "kB", {
  "Zod, one string schema": gzippedSize('import * as z from "zod"; export const schema = z.string();') / 1000,
  newtyped: gzippedSize(CORE) / 1000,
});
