// An adapter says which version it needs, however it is loaded. run.js runs this.
import { spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { hasAtLeast } from "./installed.js";

const OLDEST = { zod: "4.2", valibot: "1.0", arktype: "3.0", effect: "4.0" };

const errorOf = (...args) => spawnSync(process.execPath, args, { encoding: "utf8" }).stderr;

for (const [library, oldest] of Object.entries(OLDEST)) {
  if (hasAtLeast(library, oldest)) continue;
  describe(library, () => {
    const entry = `newtyped/${library}`;
    // ArkType 2 lacks a path that the adapter imports, so the loader or the bundler is the one to complain.
    const message =
      library === "arktype"
        ? "Package subpath './codecs' is not defined"
        : `Error: ${entry} needs ${library} ${oldest} or later`;

    it("is named by import", () => {
      expect(errorOf("--input-type=module", "-e", `import "${entry}"`)).toContain(message);
    });

    it("is named by require", () => {
      expect(errorOf("--input-type=commonjs", "-e", `require("${entry}")`)).toContain(message);
    });

    it("is named by a bundle for browsers", () => {
      const stdin = { contents: `import * as adapter from "${entry}"; console.log(adapter);`, resolveDir: "." };
      const bundle = () => buildSync({ stdin, bundle: true, outfile: `${library}.bundle.js`, logLevel: "silent" });
      if (library === "arktype") return expect(bundle).toThrow("arktype/codecs");
      bundle();
      expect(errorOf(`${library}.bundle.js`)).toContain(message);
    });
  });
}
