// Makes a copy of the build without its fast paths, for the behaviour tests to run against once more.
// In the source, a fast path is one statement with the label FAST_PATH, after which the general path follows.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { transformSync } from "esbuild";

export const GENERAL_BUILD = resolve(".cache/general-paths/dist");

export default function buildWithoutFastPaths() {
  rmSync(GENERAL_BUILD, { recursive: true, force: true });
  for (const file of readdirSync("dist", { recursive: true })) {
    if (!file.endsWith(".js") || file.startsWith("cjs")) continue;
    const { code } = transformSync(readFileSync(`dist/${file}`, "utf8"), { dropLabels: ["FAST_PATH"] });
    mkdirSync(dirname(`${GENERAL_BUILD}/${file}`), { recursive: true });
    writeFileSync(`${GENERAL_BUILD}/${file}`, code);
  }
}
