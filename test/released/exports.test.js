// Each fixture lists what one release exported, by entry. A new release gets a file of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";

const FIXTURES = { 8631800: "exports-v1.json", "7bcf278": "exports-v2.json", "6997bc8": "exports-v3.json" };

/** It refuses to load beside this project's TypeScript, so only the compiler sees it here. test/eslint loads it. */
const LINT_PLUGIN = "newtyped/eslint";

/** A module that compiles only if `entry` exports each of `values` as a value, and each of `types`. */
const moduleUsing = (entry, { values, types }) => `import * as entry from "${entry}";
${values.map((name) => `void entry.${name};`).join("\n")}
export type { ${types} } from "${entry}";`;

for (const [commit, fixture] of Object.entries(FIXTURES)) {
  const entries = Object.entries(JSON.parse(readFileSync(`test/released/${fixture}`, "utf8")));

  describe(`the exports of commit ${commit}`, () => {
    for (const [entry, { values }] of entries.filter(([entry]) => entry !== LINT_PLUGIN)) {
      it(`${entry} keeps its released values`, async () => {
        const exported = await import(entry);
        expect(values.filter((name) => typeof exported[name] !== "function")).toEqual([]);
      });
    }

    it("the compiler finds every released name, and misses one that never was", () => {
      const folder = `.cache/released/${commit}`;
      const compilerOptions = { module: "NodeNext", strict: true, skipLibCheck: true, noEmit: true, types: [] };
      mkdirSync(folder, { recursive: true });
      // A file for each entry, because two entries may export the same name.
      for (const [index, [entry, names]] of entries.entries())
        writeFileSync(`${folder}/entry${index}.ts`, moduleUsing(entry, names));
      writeFileSync(`${folder}/never.ts`, 'export type { NeverExported } from "newtyped";');
      writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
      const command = ["node_modules/typescript/bin/tsc", "-p", folder];
      const { stdout } = spawnSync(process.execPath, command, { encoding: "utf8" });
      expect(stdout.trim().split("\n")).toEqual([expect.stringContaining("NeverExported")]);
    });
  });
}

it("package.json is still an entry", async () => {
  const manifest = await import("newtyped/package.json", { with: { type: "json" } });
  expect(manifest.default.name).toBe("newtyped");
});
