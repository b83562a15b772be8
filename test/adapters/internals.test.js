// A library that has dropped something unpublished stops its adapter from loading, with the name of what is gone.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, it } from "vitest";

/** What loading the adapter prints, once `name` is called something else throughout the library. */
async function errorWithout(library, name) {
  const rename = ({ path }) => ({ contents: readFileSync(path, "utf8").replaceAll(name, `${name}Renamed`) });
  const filter = new RegExp(`node_modules.${library}.*\\.js$`);
  const { outputFiles } = await build({
    stdin: { contents: `export * from "newtyped/${library}";`, resolveDir: process.cwd() },
    plugins: [{ name: "rename", setup: ({ onLoad }) => onLoad({ filter }, rename) }],
    bundle: true,
    write: false,
  });
  return spawnSync(process.execPath, { input: outputFiles[0].text, encoding: "utf8" }).stderr;
}

for (const [library, name] of [
  ["zod", "processJSONSchema"],
  ["zod", "propValues"],
  ["effect", "~sentinels"],
]) {
  it(`${library} without ${name}`, async () => {
    expect(await errorWithout(library, name)).toContain(`Error: newtyped/${library} relies on ${library}'s "${name}"`);
  });
}
