import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";

const OUT = ".cache/guard-flags";
const READ_ELSEWHERE = {
  Guard: ["locked", "sealed"],
  OwnedGuard: ["ownerLink"],
  ClassGuard: ["hasHiddenState", "isInInnerStep", "parts", "fields", "broken"],
  KeyedGuard: ["index", "staged"],
  ArrayGuard: ["locked", "sealed"],
};
const KEPT_IN_THEIR_MODULES = {
  Guard: [
    "depth",
    "keeper",
    "ownerLink",
    "broken",
    "busy",
    "hasChangedPart",
    "plainCopy",
    "writeStaged",
    "boxTable",
    "slotCount",
    "deferringCalls",
  ],
  ClassGuard: ["openCalls", "lastValid", "asyncCalls", "possibleWriters"],
};
const READ_ONLY = "TS2540";
const UNKNOWN = "TS2339";

function writesTo(flagsByGuard, error) {
  return Object.entries(flagsByGuard).flatMap(([guard, flags]) =>
    flags.map((flag) => ({ error, line: `(guard: ${guard}, value: never) => { guard.${flag} = value; };` })),
  );
}

it("the compiler refuses a write to a guard's flag from outside its module", () => {
  const writes = [...writesTo(READ_ELSEWHERE, READ_ONLY), ...writesTo(KEPT_IN_THEIR_MODULES, UNKNOWN)];
  const imports = Object.entries({
    Guard: "kernel/contract",
    ClassGuard: "classes/state",
    KeyedGuard: "changeable/keyed/storage",
    ArrayGuard: "models/array/guard",
    OwnedGuard: "changeable/contract",
  }).map(([name, file]) => `import type { ${name} } from "../../dist/${file}.js";`);
  const compilerOptions = { module: "NodeNext", strict: true, skipLibCheck: true, noEmit: true, types: [] };
  mkdirSync(OUT, { recursive: true });
  writeFileSync(`${OUT}/writes.ts`, [...imports, ...writes.map(({ line }) => line)].join("\n"));
  writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const { stdout } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", OUT], { encoding: "utf8" });
  expect(stdout.match(/TS\d+/g)).toEqual(writes.map(({ error }) => error));
});
