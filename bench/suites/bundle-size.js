import { gzippedSize, PROGRAMS } from "../../scripts/bundle-size.js";
import { report } from "../harness.js";

const zod = gzippedSize('import * as z from "zod"; export const schema = z.string();', []) / 1000;
for (const [name, program] of Object.entries(PROGRAMS)) {
  const newtyped = gzippedSize(program) / 1000;
  report(`Size of ${name}`, "kB", name === "everything" ? { "Zod, one string schema": zod, newtyped } : { newtyped });
}
