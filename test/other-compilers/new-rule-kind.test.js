import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";

const COPY = ".cache/new-rule-kind";

it("a new kind of rule does not compile until each walker knows it", () => {
  rmSync(COPY, { recursive: true, force: true });
  cpSync("src", `${COPY}/src`, { recursive: true });
  writeFileSync(`${COPY}/package.json`, '{ "type": "module" }');
  const options = { extends: "../../tsconfig.json", compilerOptions: { rootDir: "src" }, include: ["src"] };
  writeFileSync(`${COPY}/tsconfig.json`, JSON.stringify(options));
  const path = `${COPY}/src/kernel/rule.ts`;
  writeFileSync(path, readFileSync(path, "utf8").replace("export type InnermostRule =", '$& RuleOfKind<"new"> |'));

  const { stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", COPY, "--noEmit"], {
    encoding: "utf8",
  });
  const walkers = [
    "kernel/rule-structure",
    "parts/stored-by",
    "parts/describe-schema",
    "text/reader",
    "plain/plain",
    "compile/generate",
    "fast-check/from-rule",
  ];
  expect(walkers.filter((file) => !stdout.includes(`src/${file}.ts(`))).toEqual([]);
});
