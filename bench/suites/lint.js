// What the plugin adds to typescript-eslint's type-checked preset: whole runs of ESLint, from the packed package.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { QUICK, report } from "../harness.js";

const FILES = QUICK ? 4 : 200;
const ROUNDS = Number(process.env.ROUNDS ?? (QUICK ? 1 : 5));
const PROJECT = "test/eslint/.cache/bench";
const ESLINT = resolve("test/eslint/node_modules/eslint/bin/eslint.js");

/** A module that defines its own types, does what each rule looks at, and makes one mistake. */
const moduleText = (n) => `import { NewType, unwrap } from "newtyped";
${n === 0 ? "const earlier = (text: string) => text.length;" : `import { countWords as earlier } from "./module${Math.floor((n - 1) / 2)}.js";`}

export class Sku extends NewType(String, { name: "Sku${n}", validate: (text) => text.length > 0 || "is empty" }) {}
export class Quantity extends NewType(Number, { name: "Quantity${n}", validate: (count) => count >= 0 }) {}
export class Line extends NewType(Object, { name: "Line${n}", fields: { sku: Sku, quantity: Quantity } }) {}

export class Cart extends NewType(Array, { name: "Cart${n}", items: Line }) {
  constructor(lines: Line[], readonly owner: string) {
    super(lines, owner);
    if (owner === "") throw new Error("A cart needs an owner");
  }
}

export function countWords(text: string): number {
  const seen = new Set<string>();
  for (const word of text.split(" ")) {
    if (word && !seen.has(word) && !["a", "the"].includes(word)) seen.add(word);
  }
  return seen.size;
}

export function total(cart: Cart, only?: Sku): number {
  let sum = earlier(cart.owner);
  for (const line of cart) {
    if (only && !line.sku.equals(only)) continue;
    sum += line.quantity.value === 0 ? 1 : line.quantity.value;
  }
  return sum;
}

export function describe(line: Line, style: "short" | "long"): string {
  switch (style) {
    case "short":
      return line.sku.value;
    case "long":
      return [line.sku.value, line.quantity.toFixed(0)].filter(Boolean).join(" x ");
  }
}

export async function save(cart: Cart, send: (body: unknown) => Promise<boolean>): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const { sku, quantity } of cart) counts.set(sku.value, (counts.get(sku.value) ?? 0) + quantity.value);
  const sorted = cart.map((line) => line.quantity).sort((a, b) => a.compare(b));
  if (sorted.length > 0 && !(await send(structuredClone({ lines: unwrap(cart) })))) throw new Error("Not saved");
  return counts;
}

export const isSame = (a: Line, b: Line): boolean => a.sku === b.sku;
`;

const configText = (withPlugin) => `import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
${withPlugin ? 'import newtyped from "newtyped/eslint";' : ""}
export default defineConfig(tseslint.configs.recommendedTypeChecked, ${withPlugin ? "newtyped.configs.recommended," : ""} {
  languageOptions: { parserOptions: { projectService: true } },
});`;

const contenders = [
  { name: "recommendedTypeChecked", config: "preset.config.js", withPlugin: false },
  { name: "newtyped", config: "plugin.config.js", withPlugin: true },
];

// Its output is dropped, because `run.js` reads this process's as rows.
execFileSync(process.execPath, ["scripts/test-eslint.js", "--install-only"], {
  stdio: ["ignore", "ignore", "inherit"],
});

rmSync(PROJECT, { recursive: true, force: true });
mkdirSync(`${PROJECT}/src`, { recursive: true });
const compilerOptions = { strict: true, skipLibCheck: true, module: "NodeNext", target: "ES2023", types: [] };
writeFileSync(`${PROJECT}/tsconfig.json`, JSON.stringify({ compilerOptions }));
for (const { config, withPlugin } of contenders) writeFileSync(`${PROJECT}/${config}`, configText(withPlugin));
for (let n = 0; n < FILES; n++) writeFileSync(`${PROJECT}/src/module${n}.ts`, moduleText(n));

const figures = {};
for (let round = 0; round < ROUNDS; round++) {
  for (const { name, config, withPlugin } of contenders) {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, [ESLINT, "--config", config, "--format", "json", "src"], {
      cwd: PROJECT,
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    });
    figures[name] = Math.min(figures[name] ?? Infinity, performance.now() - start);

    // A run that did not do the work would look fast.
    const results = stdout ? JSON.parse(stdout) : [];
    const found = results.map(({ messages }) => messages.map(({ ruleId, message }) => ruleId ?? message).join());
    const expected = withPlugin ? "newtyped/no-identity-comparison" : "";
    if (found.length !== FILES || found.some((rules) => rules !== expected)) {
      throw new Error(`${name} reported otherwise than expected: ${[...new Set(found)].join("; ")}${stderr}`);
    }
  }
}
report(`Lint ${FILES} files`, "ms", figures);
