// Compiles and runs the examples and the code in the README and the docs, and checks each result after `// =>`.
import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { CLEAN, compile } from "../support/compile.js";
import { pagesWithCode, programFile, writeProject } from "./programs.js";

const PROJECT = ".cache/manual";
/** The programs as JavaScript, each under its path in the checkout. */
const STRIPPED = `${PROJECT}/stripped`;

const exampleFiles = readdirSync("examples", { recursive: true });
const examples = exampleFiles.filter((path) => /^(?!api\b)[\w-]+[/\\].*\.ts$/.test(path));
const recipes = readdirSync("test/recipes").map((name) => `test/recipes/${name}`);

/** By the name of its test, each program's file. */
const programs = Object.fromEntries([
  ...[...examples.map((path) => `examples/${path}`), ...recipes].map((file) => [file, file]),
  ...pagesWithCode.map((page) => [page, programFile(PROJECT, page)]),
]);

async function outputOf(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, args, { env: { ...process.env, NO_COLOR: "1" } });
  return stdout;
}

beforeAll(() => {
  writeProject(PROJECT);
  // All at once, as tsx would take longer to start than most programs take to run.
  const entryPoints = [...Object.values(programs), "examples/show.ts"];
  buildSync({ entryPoints, outbase: ".", outdir: STRIPPED, target: "es2022", tsconfig: `${PROJECT}/tsconfig.json` });
  for (const path of exampleFiles.filter((path) => path.endsWith(".json")))
    cpSync(`examples/${path}`, `${STRIPPED}/examples/${path}`);
});

it("typescript compiles the examples and the docs", () => {
  expect(compile("typescript", "-p", PROJECT)).toEqual(CLEAN);
});

describe.concurrent("the results shown are right", () => {
  for (const [name, file] of Object.entries(programs)) {
    it(name, async () => {
      const expected = [...readFileSync(file, "utf8").matchAll(/\/\/ => (.*)/g)].map(([, result]) => result);
      const output = await outputOf(`${STRIPPED}/${file.replace(/ts$/, "js")}`);
      expect(expected.length).toBeGreaterThan(0);
      expect(output.trimEnd().split("\n")).toEqual(expected);
    });
  }
});

it("runs an example through tsx, as `npm run example` does", async () => {
  expect(await outputOf("--import", "tsx", "scripts/example.js", "containers/configuration")).toContain("Port(443)");
});
