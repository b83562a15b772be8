import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import ts from "typescript-5";
import { beforeAll, describe, expect, it } from "vitest";
import { isBranded } from "../../src/eslint/queries/traits.ts";

const SUITES = [
  "primitives",
  "containers",
  "shapes",
  "records",
  "recursive",
  "deep",
  "compiler",
  "adapters",
  "models",
  "model-parts",
  "recursive-models",
  "nested-models",
  "nested-newtypes",
  "released",
  "errors",
  "fast-check",
];
const NESTED = "test/types/nested-models.ts";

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
      // Ten types, each inside the next.
      expect(readFileSync(".cache/types/nested-models.d.ts", "utf8").length).toBeLessThan(7000);
      expect(readFileSync(".cache/types/nested-newtypes.d.ts", "utf8").length).toBeLessThan(8000);
      expect(compile("-p", "test/types/declarations", "--exactOptionalPropertyTypes", exact)).toEqual(clean);
    });
  });

  it("types a dictionary's lookup as possibly missing, even without noUncheckedIndexedAccess", () => {
    expect(compile("-p", "test/types/without-index-checks.json")).toEqual(clean);
  });

  it("has static types that stand alone, on the standard library of 2020", () => {
    const { stdout, status } = compile("-p", "test/types/old-library/types-only.json", "--listFiles");
    const ours = stdout.split("\n").filter((line) => line !== "" && !line.includes("/node_modules/"));
    expect(ours.filter((line) => !line.includes("/dist/types/"))).toEqual([]);
    expect(status).toBe(0);
  });

  it("needs no standard library newer than ES2015, even without skipLibCheck", () => {
    expect(compile("-p", "test/types/old-library/es2015.json")).toEqual(clean);
    expect(compile("-p", "test/types/old-library")).toEqual(clean);
  });

  describe("explains", () => {
    /** By the comment that ends a mistake's line, what the compiler said about it. */
    const messages = new Map();
    beforeAll(() => {
      const { stdout } = compile("-p", "test/types/mistakes");
      for (const [, file, line, message] of stdout.matchAll(/^(\S+)\((\d+),\d+\): error TS\d+: (.*(?:\n .*)*)/gm)) {
        const mistake = readFileSync(file, "utf8").split("\n")[line - 1].split("// ")[1];
        if (!messages.has(mistake)) messages.set(mistake, message);
      }
    });

    it.each([
      ["misplaced", "deep is for Array, Set, Map and Object"],
      ["frozen", "a frozen value cannot change"],
    ])("a mistake in words: %s", (mistake, advice) => {
      expect(messages.get(mistake)).toContain(advice);
    });

    it.each([
      ["misspelt", /'valdate'.*Did you mean to write 'validate'/],
      ["misspelt on a record", /'unknownKey'.*Did you mean to write 'unknownKeys'/],
      ["a class in fields", "the field 'at' is a class; write instanceOf(Class)"],
      ["an object in fields", "the field 'inner' is a plain object; write record("],
      ["an array in fields", "the field 'ids' is an array; write list(rule)"],
      ["a class as items", "an item needs a rule; write instanceOf(Class)"],
      ["a class as a field", "the field 'at' is a class; write instanceOf(Class)"],
      ["an object as a field", "the field 'inner' is a plain object; write record("],
      ["an array as a field", "the field 'copies' is an array; write list(rule)"],
      ["undefined as a field", "the field 'next' is undefined; for a type that is defined later, write lazy("],
      ["a function as a field", "the field 'next' is a function; write lazy("],
      ["a bad field, with options", "the field 'at' is a class; write instanceOf(Class)"],
      ["a class as an item", "an item needs a rule; write instanceOf(Class)"],
      ["an object in a tuple", "an item needs a rule; write"],
      ["an array in a dictionary", "an item needs a rule; write"],
      ["a misspelt option of a record", /'valdate'.*Did you mean to write 'validate'/],
      ["a misspelt option of a list", /'normalise'.*Did you mean to write 'normalize'/],
      ["frozen on a model", "frozen is no option, as a model never changes; leave it out"],
      ["deep on a model", "deep is no option, as a model never changes; leave it out"],
      ["an alias for no field", "'too' does not exist"],
      ["an alias for no field, beside a good one", "aliases names 'cc', which is no field"],
      ["a swapped instance", /UserId.*OrderId/],
      ["a swapped primitive", /UserId.*OrderId/],
    ])("a mistake in the first line: %s", (mistake, advice) => {
      const message = messages.get(mistake);
      expect(message.split("\n")[0]).toMatch(advice);
      expect(message).not.toContain("No overload matches");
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

it("compiles values, models and shapes with TypeScript 5.4, the oldest that the README names", () => {
  const args = ["node_modules/typescript-5.4/bin/tsc", "-p", "test/types/oldest-compiler"];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});

it("shows an unnamed model's fields on hover, and no more", () => {
  const text = readFileSync(NESTED, "utf8");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [ts.sys.resolvePath(NESTED)],
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(readFileSync(file, "utf8")),
    getScriptVersion: () => "1",
  });
  const hover = (name) => {
    const { displayParts } = service.getQuickInfoAtPosition(ts.sys.resolvePath(NESTED), text.indexOf(`${name} =`));
    return ts.displayPartsToString(displayParts).replace(/\s+/g, " ");
  };
  const fields = "{ lead: typeof Email; others: ListModel<typeof Email, {}>; home: UrlClass<URL>; }";
  expect(["Team", "team", "others"].map(hover)).toEqual([
    `const Team: RecordModel<${fields}, {}>`,
    `const team: Model<${fields}, {}>`,
    "const others: List<typeof Email, {}>",
  ]);
});

it("lets the lint plugin tell a branded primitive from a model's input, which need have no brand", () => {
  const file = "test/types/brands.ts";
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const types = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const branded = types.filter((type) => isBranded(checker, checker.getDeclaredTypeOfSymbol(type)));
  expect(branded.map(({ name }) => name)).toEqual(["Value", "RefinedValue"]);
});
