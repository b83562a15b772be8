import { readFileSync } from "node:fs";
import ts from "typescript-5";
import { describe, expect, it } from "vitest";
import { isBranded } from "../../src/eslint/queries/traits.ts";
import { checkSmallProjects, checkSuites } from "./checks.js";

const NESTED = "test/types/nested-models.ts";

describe("typescript", () => {
  checkSuites("typescript", "false");
  checkSmallProjects("typescript");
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
