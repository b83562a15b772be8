// The fixture lists what commit 8631800 exported.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";

const OUT = ".cache/released";
const entries = Object.entries(JSON.parse(readFileSync("test/released/exports-v1.json", "utf8")));

for (const [entry, { values }] of entries) {
  it(`${entry} keeps its released values`, async () => {
    const exported = await import(entry);
    expect(values.filter((name) => typeof exported[name] !== "function")).toEqual([]);
  });
}

it("the compiler finds every released name, and misses one that never was", () => {
  const lines = entries.map(
    ([entry, { values, types }]) => `export type { ${[...values, ...types].join(", ")} } from "${entry}";`,
  );
  const compilerOptions = { module: "NodeNext", strict: true, skipLibCheck: true, noEmit: true, types: [] };
  mkdirSync(OUT, { recursive: true });
  writeFileSync(`${OUT}/names.ts`, [...lines, 'export type { NeverExported } from "newtyped";'].join("\n"));
  writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const { stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", OUT], { encoding: "utf8" });
  expect(stdout.trim().split("\n")).toEqual([expect.stringContaining("NeverExported")]);
});
