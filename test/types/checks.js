// The tests of the static types, for any compiler. types.test.js runs them on one, and test/other-compilers on more.
import { readFileSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { CLEAN, compile } from "../support/compile.js";

const SUITES = [
  "update-at",
  "models-entry-alone",
  "any-record",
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
  "json-form",
  "kept-keys",
  "earlier",
  "sources",
  "written",
  "wire-main-entry",
  "generic-rules",
  "errors",
  "fast-check",
  "constraints",
  "constraints-main-entry",
  "constraints-integrations",
  "field-checks",
];

/** Compiles the .ts files of this folder once, into .cache/types. `exact` is "true" or "false". */
export function checkSuites(compiler, exact) {
  describe(`with exactOptionalPropertyTypes ${exact}`, () => {
    const option = ["--exactOptionalPropertyTypes", exact];
    let outcome;
    beforeAll(() => {
      rmSync(".cache/types", { recursive: true, force: true });
      outcome = compile(compiler, "-p", "test/types", ...option, "--emitDeclarationOnly");
    });

    it("compiles what must compile, and nothing that must not", () => {
      expect(outcome).toEqual(CLEAN);
    });

    it("writes declarations with no any, and reads its recursive types back", () => {
      for (const name of SUITES) {
        // A path into dist/types/ is a type that the entry does not export, which a user's project could not name.
        expect(readFileSync(`.cache/types/${name}.d.ts`, "utf8")).not.toMatch(/\bany\b|\/dist\/types\//);
      }
      // Ten types, each inside the next.
      expect(readFileSync(".cache/types/nested-models.d.ts", "utf8").length).toBeLessThan(7000);
      expect(readFileSync(".cache/types/nested-newtypes.d.ts", "utf8").length).toBeLessThan(8000);
      // A library's user may have the stricter setting.
      for (const own of new Set([exact, "true"]))
        expect(compile(compiler, "-p", "test/types/declarations", "--exactOptionalPropertyTypes", own)).toEqual(CLEAN);
    });
  });
}

/** Compiles the small projects that have settings of their own, and the one whose errors are read. */
export function checkSmallProjects(compiler) {
  it("types a dictionary's lookup as possibly missing, even without noUncheckedIndexedAccess", () => {
    expect(compile(compiler, "-p", "test/types/without-index-checks.json")).toEqual(CLEAN);
  });

  it("has static types that stand alone, on the standard library of 2020", () => {
    const { stdout, status } = compile(compiler, "-p", "test/types/old-library/types-only.json", "--listFiles");
    const ours = stdout.split("\n").filter((line) => line !== "" && !line.includes("/node_modules/"));
    expect(ours.filter((line) => !line.includes("/dist/types/"))).toEqual([]);
    expect(status).toBe(0);
  });

  it("needs no standard library newer than ES2015, even without skipLibCheck", () => {
    expect(compile(compiler, "-p", "test/types/old-library/es2015.json")).toEqual(CLEAN);
    expect(compile(compiler, "-p", "test/types/old-library")).toEqual(CLEAN);
  });

  describe("explains", () => {
    /** By the comment that ends a mistake's line, what the compiler said about it. */
    const messages = new Map();
    beforeAll(() => {
      const { stdout } = compile(compiler, "-p", "test/types/mistakes");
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
      ["a function as a field", "the field 'next' is a function; call it, as in string(), or write lazy("],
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
      ["a misspelt step", /"quantty".*Did you mean '"quantity"'/],
      ["a misspelt step in a method", /"quantty".*Did you mean '"quantity"'/],
      ["a misspelt step, with a function", /"lnes".*Did you mean '"lines"'/],
      ["a misspelt step in a union", /"titel".*Did you mean '"title"'/],
      ["a name as an index", "the step 'first' is no index"],
      ["a step past a tuple's end", /'2' is not assignable to type '[01] \| [01]'/],
      ["a step into a Date", "the step 'year' leads into what is no model"],
      ["an empty path", "the path needs at least one step"],
      ["a path of any length", "the number of steps must be known"],
      ["a wrong value at a path", /'string' is not assignable to .*number/],
      ["updateAt on a changeable record", /'Point'.*ModelInstance/],
      ["an Array in the models entry", "import NewType from 'newtyped'"],
      ["a root Map in the models entry", "import NewType from 'newtyped'"],
      ["a changeable Date in the models entry", "a Date or URL needs frozen: true"],
      ["a misspelt option in the models entry", /'valdate'.*Did you mean to write 'validate'/],
      ["a draft in the models entry", "import update from 'newtyped'"],
      ["a draft in a method, in the models entry", "import update from 'newtyped'"],
      ["a list's draft in the models entry", "import update from 'newtyped'"],
      ["a misspelt field in the models entry", "'nmae' does not exist"],
      ["a misspelt jsonForm", /'jsonFrom'.*Did you mean to write 'jsonForm'/],
      ["a misspelt key of jsonForm", /'wirte'.*Did you mean to write 'write'/],
      ["a misspelt key of a list's jsonForm", "'raed' does not exist"],
      ["no rule in jsonForm", "jsonForm needs a rule; write"],
      ["a second jsonForm", "a refinement cannot replace its parent's jsonForm"],
      ["jsonForm on what can change", "jsonForm is for values and models"],
      ["a misspelt keep", /"kepe".*UnknownKeysOption/],
      ["keep on what can change", "keep is for a record that cannot change"],
      ["a misspelt earlier", /'eralier'.*Did you mean to write 'earlier'/],
      ["a misspelt field of an earlier form", "'mial' does not exist"],
      ["a misspelt field of an upgrade", /'email' is missing.*emial/],
      ["no rule in earlier", "an earlier form needs a rule"],
      ["earlier on what can change", "earlier is for a record that cannot change"],
      ["an exception for no field", /plusOen.*"plusOne"/],
      ["an exception beside a good one", "aliases names 'plusOen', which is no field"],
      ["a misspelt convention", '"snakecase"'],
      ["a misspelt key to pick from a type", /"emial".*"email"/],
      ["a misspelt key to omit from a type", /"plusOen".*"plusOne"/],
      ["a misspelt key to pick from fields", /"emial".*"email"/],
      ["a misspelt key to omit from fields", /"emial".*"email"/],
      ["a swapped instance", /UserId.*OrderId/],
      ["a swapped primitive", /UserId.*OrderId/],
      ["a misspelt keyword of string", /'minLenght'.*Did you mean to write 'minLength'/],
      ["a misspelt keyword, beside good ones", /'fromat'.*Did you mean to write 'format'/],
      ["a misspelt format", /"datetime".*Did you mean '"date-time"'/],
      ["a misspelt keyword of integer", /'minimun'.*Did you mean to write 'minimum'/],
      ["a misspelt annotation", /'descripton'.*Did you mean to write 'description'/],
      ["a misspelt keyword of list", /'minItem'.*Did you mean to write 'minItems'/],
      ["a misspelt keyword of a list's refinement", /'maxItem'.*Did you mean to write 'maxItems'/],
      ["minItems on a tuple", "minItems is for a list that cannot change, and not for a tuple"],
      ["uniqueItems on a changeable array", "uniqueItems is for a list that cannot change"],
      ["a misspelt validateFields", /'validateField'.*Did you mean to write 'validateFields'/],
      ["a misspelt field to check", /'dueon'.*Did you mean to write 'dueOn'/],
      ["a misspelt field to read", "'dueon' does not exist"],
      ["a misspelt field in a refinement", /'dueon'.*Did you mean to write 'dueOn'/],
      ["validateFields on a changeable record", "validateFields is for a record that cannot change"],
      ["a misspelt field in checkAsync", /'dueon'.*Did you mean to write 'dueOn'/],
      ["checkAsync on no record", "checkAsync takes one record"],
      ["checkAsync as a field", "the field 'order' is from checkAsync, which is no rule"],
      ["checkAsync in a shape", /'AsyncChecked<.*'Rule'/],
      ["a swapped id in new", /UserId.*OrderId/],
      ["a swapped id in update", /UserId.*OrderId/],
      ["a swapped id in updateAt", /UserId.*OrderId/],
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
}
