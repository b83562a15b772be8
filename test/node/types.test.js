import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

for (const compiler of ["typescript", "typescript-5"]) {
  it(`${compiler} compiles what must compile, and nothing that must not`, () => {
    const { stdout, status } = spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, "-p", "test/types"], {
      encoding: "utf8",
    });
    expect([stdout, status]).toEqual(["", 0]);
    for (const name of ["primitives", "containers", "adapters"])
      expect(readFileSync(`.cache/types/${name}.d.ts`, "utf8")).not.toMatch(/\bany\b/);
  });
}
