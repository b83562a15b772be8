import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";

const SUITES = ["primitives", "containers", "shapes", "records", "recursive", "deep", "compiler", "adapters"];
const MISTAKES = "test/types/mistakes/mistakes.ts";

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

    it("does the same with declaration, writes no any, and reads its recursive types back", () => {
      rmSync(".cache/types", { recursive: true, force: true });
      expect(compile(...project, "--emitDeclarationOnly")).toEqual(clean);
      for (const name of SUITES) {
        // A path into dist/types/ is a type that the entry does not export, which a user's project could not name.
        expect(readFileSync(`.cache/types/${name}.d.ts`, "utf8")).not.toMatch(/\bany\b|\/dist\/types\//);
      }
      expect(compile("-p", "test/types/declarations", "--exactOptionalPropertyTypes", exact)).toEqual(clean);
    });
  });

  it("has static types that stand alone, on the standard library of 2020", () => {
    const { stdout, status } = compile("-p", "test/types/old-library/types-only.json", "--listFiles");
    const ours = stdout.split("\n").filter((line) => line !== "" && !line.includes("/node_modules/"));
    expect(ours.filter((line) => !line.includes("/dist/types/"))).toEqual([]);
    expect(status).toBe(0);
  });

  it("needs no standard library newer than ES2020, even without skipLibCheck", () => {
    expect(compile("-p", "test/types/old-library")).toEqual(clean);
  });

  describe("explains", () => {
    /** By the comment that ends a mistake's line, what the compiler said about it. */
    const messages = new Map();
    beforeAll(() => {
      const lines = readFileSync(MISTAKES, "utf8").split("\n");
      const { stdout } = compile("-p", "test/types/mistakes");
      for (const [, line, message] of stdout.matchAll(/^\S+\((\d+),\d+\): error TS\d+: (.*(?:\n .*)*)/gm)) {
        messages.set(lines[line - 1].split("// ")[1], message);
      }
    });

    it.each([
      ["misspelt", "Did you mean to write 'validate'?"],
      ["misspelt on a record", "Did you mean to write 'unknownKeys'?"],
      ["misplaced", "deep is for Array, Set, Map and Object"],
      ["frozen", "a frozen value cannot change"],
    ])("a mistake in words: %s", (mistake, advice) => {
      expect(messages.get(mistake)).toContain(advice);
    });

    it.each([
      ["siblings added", "Eur", "Usd", 4],
      ["strangers compared", "Pounds", "Kilos", 4],
      ["ids", "OrderId", "UserId", 3],
      ["a refined id", "AdminId", "OrderId", 3],
      ["a parent", "UserId", "AdminId", 2],
      ["records", "Buyer", "Seller", 3],
      ["plain ids", "OrderId", "UserId", 4],
    ])("a mix-up briefly, with both names in the first line: %s", (mistake, given, wanted, mostLines) => {
      const message = messages.get(mistake);
      const lines = message.split("\n");
      expect(lines[0]).toMatch(new RegExp(`${given}.*${wanted}`));
      expect(lines.length).toBeLessThanOrEqual(mostLines);
      expect(message.length).toBeLessThan(mostLines * 90);
    });
  });
});
