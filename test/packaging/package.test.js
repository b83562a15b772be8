// Packs a copy of the checkout, and uses the result as a new user would.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync, transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { definitionsAt } from "./editor.js";

const scratch = mkdtempSync(join(tmpdir(), "newtyped-"));
const checkout = join(scratch, "checkout");
const tour = transformSync(readFileSync("examples/tour.ts", "utf8"), { loader: "ts" }).code;
let tarball;

// Without npm's own variables, which would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

function install(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(join(project, "tour.js"), tour);
  run(project, "npm", "install", "--prefer-offline", source);
  return project;
}

beforeAll(() => {
  for (const path of [
    "src",
    "scripts/build.js",
    "scripts/build-stamp.js",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
    "README.md",
    "LICENSE",
  ]) {
    cpSync(path, join(checkout, path), { recursive: true });
  }
  run(checkout, "git", "init");
  run(checkout, "git", "add", ".");
  run(checkout, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  symlinkSync(resolve("node_modules"), join(checkout, "node_modules"));
  run(checkout, "npm", "pack", "--pack-destination", scratch);
  tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
});
afterAll(() => rmSync(scratch, { recursive: true }));

describe("the packed package", () => {
  let project;
  beforeAll(() => {
    project = install("from-tarball", tarball);
  });

  it("passes publint and attw", () => {
    // Each also exits with an error on a problem, which makes `run` throw.
    expect(run(".", "node_modules/.bin/publint", "run", tarball, "--strict")).toContain("All good");
    expect(run(".", "node_modules/.bin/attw", tarball)).toContain("No problems found");
  });

  it("has a map for each built file, whose source is in the package", () => {
    const dist = join(project, "node_modules/newtyped/dist");
    const built = readdirSync(dist, { recursive: true }).filter((path) => /\.c?[jt]s$/.test(path));
    expect(built).toEqual(expect.arrayContaining(["index.js", "index.d.ts", join("cjs", "index.d.ts")]));
    for (const file of built.map((path) => join(dist, path))) {
      const lastLine = readFileSync(file, "utf8").trimEnd().split("\n").at(-1);
      expect(lastLine, file).toBe(`//# sourceMappingURL=${basename(file)}.map`);
      const { sources } = JSON.parse(readFileSync(`${file}.map`, "utf8"));
      // In dist/node, a chunk has many sources, and an entry that only hands on exports has none.
      if (!file.startsWith(join(dist, "node"))) expect(sources, file).toHaveLength(1);
      expect(
        sources.filter((source) => !existsSync(join(dirname(file), source))),
        file,
      ).toEqual([]);
    }
  });

  /** The text of an installed file from a line and a column on. Both count from 1. */
  const textAt = (file, line, column) =>
    readFileSync(file, "utf8")
      .split("\n")
      [line - 1].slice(column - 1);

  it.each([[[]], [["--no-experimental-require-module"]]])("shows the source's lines in a stack trace %j", (flags) => {
    const script = 'try { require("newtyped").NewType(String).parse(1); } catch (error) { console.log(error.stack); }';
    const stack = run(
      project,
      process.execPath,
      "--enable-source-maps",
      ...flags,
      "--input-type=commonjs",
      "-e",
      script,
    );
    const [, file, line, column] = /([^ (]*node_modules.newtyped[^:]*):(\d+):(\d+)/.exec(stack);
    expect(file).toMatch(/newtyped.src.*\.ts$/);
    expect(textAt(file, line, column)).toMatch(/^new ValidationError\(/);
  });

  it.each(["user.mts", "user.cts"])("lets an editor go from %s to a definition in the source", async (name) => {
    const file = join(project, name);
    writeFileSync(file, 'import { list } from "newtyped";\nlist(String);');
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions: { module: "nodenext" } }));
    onTestFinished(() => rmSync(join(project, "tsconfig.json")));
    const [{ file: found, start }] = await definitionsAt({ file, line: 2, offset: 1 });
    expect(found).toMatch(/node_modules.newtyped.src.*(?<!\.d)\.ts$/);
    expect(textAt(found, start.line, start.offset)).toMatch(/^list\b/);
  });

  it("runs the tour, with no peer installed", () => {
    const output = run(project, process.execPath, "tour.js", "you@host", "nonsense");
    for (const line of ["Email('grace@host')", "refused: new Email(): must look like user@host", "Percent(75)"])
      expect(output).toContain(line);
    expect(existsSync(join(project, "node_modules/zod"))).toBe(false);
  });

  for (const entry of ["newtyped", "newtyped/models", "newtyped/primitives"]) {
    it(`gives require and import the same copy of ${entry}`, () => {
      const script = `import("${entry}").then(({ NewType }) => console.log(NewType === require("${entry}").NewType))`;
      expect(run(project, process.execPath, "--input-type=commonjs", "-e", script)).toMatch(/true/);
    });
  }

  it("finds the lint plugin by import and by require, and it names the peers that it lacks", () => {
    for (const args of [
      ["--input-type=module", "-e", 'import "newtyped/eslint"'],
      ["--input-type=commonjs", "-e", 'require("newtyped/eslint")'],
      ["--no-experimental-require-module", "--input-type=commonjs", "-e", 'require("newtyped/eslint")'],
    ]) {
      expect(() => run(project, process.execPath, ...args)).toThrow("cannot find typescript-eslint");
    }
  });

  it("finds newtyped/fast-check by import and by require, and names fast-check as missing", () => {
    for (const args of [
      ["--input-type=module", "-e", 'import "newtyped/fast-check"'],
      ["--input-type=commonjs", "-e", 'require("newtyped/fast-check")'],
      ["--no-experimental-require-module", "--input-type=commonjs", "-e", 'require("newtyped/fast-check")'],
    ]) {
      expect(() => run(project, process.execPath, ...args)).toThrow(/Cannot find (package|module) 'fast-check'/);
    }
  });

  it("puts one copy in a bundle that both requires and imports it", () => {
    const contents = 'import { NewType } from "newtyped"; console.log(NewType === require("newtyped").NewType);';
    buildSync({ stdin: { contents, resolveDir: project }, bundle: true, outfile: join(project, "bundle.js") });
    expect(run(project, process.execPath, "bundle.js")).toMatch(/true/);
  });

  it("runs as CommonJS where require cannot load an ES module", () => {
    writeFileSync(
      join(project, "tour.cjs"),
      `${transformSync(tour, { format: "cjs" }).code}\nconsole.log(require.resolve("newtyped"));`,
    );
    const output = run(project, process.execPath, "--no-experimental-require-module", "tour.cjs");
    expect(output).toContain("Email('grace@example.com')");
    expect(output).toContain(join("dist", "cjs", "index.js"));
  });

  for (const compiler of ["typescript", "typescript-5"]) {
    it(`lets ${compiler} write a user's declarations, with no DOM or Node types`, () => {
      writeFileSync(
        join(project, "types.ts"),
        `import { family, NewType, transaction, unwrap } from "newtyped";
        class Money { plus(_other: Money): Money { return this; } }
        export class Email extends NewType(String, { name: "Email", exclude: ["slice"] }) {}
        export class Work extends NewType(Email, { name: "Work", exclude: ["trim"] }) {}
        export class Price extends NewType(Money, { name: "Price" }) {}
        export class Team extends NewType(Object, { fields: { lead: Email, all: NewType(Set, { items: Work }) } }) {}
        export const Frozen = NewType(Team, { fields: { lead: Work }, frozen: true });
        export const others = [NewType(Number, {}), NewType(BigInt), NewType(Date, { frozen: true }), NewType(Uint8Array), NewType(Array, { items: Email }), NewType(Map, { keys: Email })] as const;
        export const Sized = family((size: number) => class extends NewType(String, { validate: (text) => text.length === size }) {});
        export const plain = unwrap(transaction(Team.parse(0), () => {}));
        export const generic = <T extends Email>(email: T) => [unwrap(email), email.trim(), Email.schema()] as const;`,
      );
      const options = ["--strict", "--declaration", "--module", "nodenext", "--lib", "es2022", "--target", "es2022"];
      expect(run(project, process.execPath, resolve(`node_modules/${compiler}/bin/tsc`), ...options, "types.ts")).toBe(
        "",
      );
      expect(readFileSync(join(project, "types.d.ts"), "utf8")).not.toMatch(/\bany\b|dist\//);
    });
  }
});

describe("each module setting", () => {
  let project;
  beforeAll(() => {
    project = install("with-peers", tarball);
    for (const peer of ["zod", "valibot", "arktype", "effect", "fast-check"])
      symlinkSync(resolve("node_modules", peer), join(project, "node_modules", peer));
    const program = `import * as fc from "fast-check";
      import { NewType } from "newtyped";
      import { toArkType } from "newtyped/arktype";
      import { toEffect } from "newtyped/effect";
      import { arbitrary } from "newtyped/fast-check";
      import { NewType as PrimitiveType } from "newtyped/primitives";
      import { toValibot } from "newtyped/valibot";
      import { toZod } from "newtyped/zod";
      export class Id extends PrimitiveType(String, { name: "Id" }) {}
      export class Ids extends NewType(Array, { name: "Ids", items: Id }) {}
      const ids: Ids = toZod(Ids).parse(["a"]);
      const generated: fc.Arbitrary<Id> = arbitrary(Id, { overrides: [[Id, fc.constant("b")]] });
      // @ts-expect-error the types are found, and are not any
      const wrong: number = toZod(Id).parse("a");
      console.log(JSON.stringify([ids, wrong, [toValibot(Id), toArkType(Id), toEffect(Id)].length, fc.sample(generated, 1)]));`;
    for (const file of ["user.mts", "user.cts"]) writeFileSync(join(project, file), program);
    writeFileSync(
      join(project, "mixed.mts"),
      `import { NewType, unwrap } from "newtyped";
      import { Id, Ids } from "./user.cjs";
      class Team extends NewType(Object, { fields: { lead: NewType(Id, { name: "Lead" }), ids: Ids } }) {}
      const team = Team.parse({ lead: "b", ids: ["c"] });
      const lead: Id = team.lead;
      const ids: string[] = unwrap(team.ids);
      console.log(JSON.stringify([lead instanceof Id, ids]));`,
    );
  });

  it("loads the adapters whose libraries have a CommonJS build, where require cannot load an ES module", () => {
    const script = `const Id = require("newtyped").NewType(String, {});
      const ids = [require("newtyped/zod").toZod(Id), require("newtyped/valibot").toValibot(Id)];
      console.log(ids.every((id) => id["~standard"].validate("a").value instanceof Id));`;
    const flags = ["--no-experimental-require-module", "--input-type=commonjs"];
    expect(run(project, process.execPath, ...flags, "-e", script)).toMatch(/true/);
  });

  // With the first flags, the entry imports a second copy of fast-check, beside the one that the script requires.
  it.each([[[]], [["--no-experimental-require-module"]]])(
    "generates, shrinks and checks laws by require %j",
    (flags) => {
      const script = `const fc = require("fast-check");
      const { list, NewType } = require("newtyped");
      const { arbitrary, checkLaws } = require("newtyped/fast-check");
      const Count = NewType(Number, { validate: (n) => n >= 0 });
      const counts = arbitrary(list(Count), { overrides: [[Count, fc.integer()]] });
      checkLaws(list(Count), { seed: 1, runs: 5 });
      const property = fc.property(counts, (all) => all.every((count) => count < 50));
      console.log(JSON.stringify(fc.check(property, { seed: 1 }).counterexample));`;
      expect(run(project, process.execPath, ...flags, "--input-type=commonjs", "-e", script)).toContain("[[50]]");
    },
  );

  it("has a CommonJS build of the other adapters, for loaders that compile their libraries", () => {
    const script = `const Id = require("./index.js").NewType(String, {});
      const ids = [require("./adapters/arktype.js").toArkType(Id).assert("a")];
      ids.push(require("effect").Schema.decodeSync(require("./adapters/effect.js").toEffect(Id))("a"));
      console.log(ids.every((id) => id instanceof Id));`;
    expect(run(join(project, "node_modules/newtyped/dist/cjs"), process.execPath, "-e", script)).toMatch(/true/);
  });

  const both = ["typescript", "typescript-5"];
  const printed = { "user.mts": '[["a"],"a",3,["b"]]', "user.cts": '[["a"],"a",3,["b"]]', "mixed.mts": '[true,["c"]]' };
  for (const [module, resolution, files, compilers] of [
    ["nodenext", "nodenext", ["user.mts", "user.cts", "mixed.mts"], both],
    ["node16", "node16", ["user.mts", "user.cts", "mixed.mts"], both],
    ["esnext", "bundler", ["user.mts"], both],
    ["commonjs", "bundler", ["user.cts"], ["typescript"]],
    // TypeScript 7 no longer has this resolution.
    ["commonjs", "node10", ["user.cts"], ["typescript-5"]],
  ]) {
    for (const compiler of compilers) {
      it(`${compiler} compiles a program that runs, as ${module} with ${resolution} resolution`, () => {
        const out = `${compiler}-${module}-${resolution}`;
        const options = ["--strict", "--skipLibCheck", "--target", "es2022", "--outDir", out];
        const modules = ["--module", module, "--moduleResolution", resolution];
        const tsc = resolve(`node_modules/${compiler}/bin/tsc`);
        expect(run(project, process.execPath, tsc, ...options, ...modules, ...files)).toBe("");
        for (const file of files)
          expect(run(project, process.execPath, join(out, file.replace(/ts$/, "js")))).toContain(printed[file]);
      });
    }
  }
});

it("installs from a git URL", () => {
  const project = install("from-git", `git+${pathToFileURL(checkout)}`);
  expect(run(project, process.execPath, "tour.js")).toContain("Email('grace@example.com')");
}, 300_000);
