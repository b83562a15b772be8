import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { report } from "../harness.js";

const types = (write) => Array.from({ length: 200 }, (_, n) => write(n)).join("\n");
const programs = {
  "Zod brands": `import * as z from "zod";\n${types(
    (n) => `export const T${n} = z.string().refine((text) => text.length > ${n}).brand<"T${n}">();
export const v${n}: z.infer<typeof T${n}> = T${n}.parse(T${n}.parse("a").trim());`,
  )}`,
  newtyped: `import { NewType } from "newtyped";\n${types(
    (n) => `export class T${n} extends NewType(String, { name: "T${n}", validate: (text) => text.length > ${n} }) {}
export const v${n}: T${n} = T${n}.parse("a").trim();`,
  )}`,
};
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "NodeNext",
  target: "ES2022",
  types: [],
};

mkdirSync(".cache/bench", { recursive: true });
for (const [compiler, version] of [
  ["typescript", "7"],
  ["typescript-5", "5.9"],
]) {
  const figures = {};
  for (let round = 0; round < 5; round++) {
    for (const [name, source] of Object.entries(programs)) {
      writeFileSync(".cache/bench/types.ts", source);
      writeFileSync(".cache/bench/tsconfig.json", JSON.stringify({ compilerOptions }));
      const start = performance.now();
      execFileSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, "-p", ".cache/bench"]);
      figures[name] = Math.min(figures[name] ?? Infinity, performance.now() - start);
    }
  }
  report(`Type-check 200 types, TypeScript ${version}`, "ms", figures);
}
