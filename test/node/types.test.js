import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { describe, expect, it } from "vitest";

const SUITES = ["primitives", "containers", "shapes", "records", "recursive", "deep", "adapters"];

describe.each(["typescript", "typescript-5"])("%s", (compiler) => {
  function compile(...args) {
    const tsc = `node_modules/${compiler}/bin/tsc`;
    const { stdout, status } = spawnSync(process.execPath, [tsc, "--pretty", "false", ...args], { encoding: "utf8" });
    return { stdout, status };
  }
  const clean = { stdout: "", status: 0 };

  describe.each(["false", "true"])("with exactOptionalPropertyTypes %s", (exact) => {
    const project = ["-p", "test/types", "--exactOptionalPropertyTypes", exact];

    it("compiles what must compile, and nothing that must not", () => {
      expect(compile(...project, "--declaration", "false", "--noEmit")).toEqual(clean);
    });

    it("does the same with declaration, and writes no any", () => {
      rmSync(".cache/types", { recursive: true, force: true });
      expect(compile(...project, "--emitDeclarationOnly")).toEqual(clean);
      for (const name of SUITES) expect(readFileSync(`.cache/types/${name}.d.ts`, "utf8")).not.toMatch(/\bany\b/);
    });
  });
});
