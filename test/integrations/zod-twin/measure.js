// What the example service's model and form cost, and what their twin in Zod does. `npm run size:twin` prints it.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzippedSize } from "../../../scripts/bundle-size.js";

/** Lines as Biome formats them, less imports, comments and blank lines. */
function linesOfCode(path) {
  const source = readFileSync(path, "utf8").replace(/^import [^;]*;/gm, "");
  return source.split("\n").filter((line) => !/^\s*($|\/\/|\/?\*)/.test(line)).length;
}

/** The page and the routes would be the same for both, and are not counted. The library is in the bundle. */
function measure(folder, modelFiles) {
  const linesOf = (...names) => names.reduce((sum, name) => sum + linesOfCode(`${folder}/${name}.ts`), 0);
  return {
    modelLines: linesOf(...modelFiles),
    formLines: linesOf("intake"),
    settingsLines: linesOf("settings"),
    gzippedBytes: gzippedSize(`export * from "./${folder}/model.ts"; export * from "./${folder}/intake.ts";`, []),
  };
}

export const measureBoth = () => ({
  newtyped: measure("examples/api", ["values", "model"]),
  zod: measure("test/integrations/zod-twin", ["model"]),
});

if (import.meta.url === pathToFileURL(process.argv[1]).href) console.table(measureBoth());
