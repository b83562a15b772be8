// The laws for each type in examples/. test/integrations/api.test.js posts generated orders to the service.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { checkLaws } from "newtyped/fast-check";
import { describe, expect, it, vi } from "vitest";
import { seed } from "./support.js";

const COPY = ".cache/fast-check-examples";

/** Their bases are classes. */
const NEED_OVERRIDES = ["patterns/manager.ts: Manager", "patterns/mutable-text.ts: Headline"];

/** For each family, the arguments of the member to check. */
const FAMILIES = { Phrase: [3] };

/** Each class and constant at the top of an example that is a type or a shape. The examples export few of them. */
async function rulesInExamples() {
  rmSync(COPY, { recursive: true, force: true });
  cpSync("examples", COPY, { recursive: true, filter: (path) => !path.endsWith("tsconfig.json") });
  // server.ts would start the service, and has no types of its own.
  const files = readdirSync(COPY, { recursive: true }).filter((path) => /(?<!server)\.ts$/.test(path));
  for (const file of files) {
    const source = readFileSync(`${COPY}/${file}`, "utf8");
    const names = [...source.matchAll(/^(?:export )?(?:abstract )?(?:class|const) (\w+)/gm)].map(([, name]) => name);
    writeFileSync(`${COPY}/${file}`, `${source}\nexport const declared = { ${names} };`);
  }
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const rules = [];
  for (const file of files) {
    const { declared } = await import(resolve(COPY, file));
    for (const [name, value] of Object.entries(declared)) {
      const rule = FAMILIES[name] ? value(...FAMILIES[name]) : value;
      if (rule?.["~standard"]?.vendor === "newtyped") rules.push([`${file.replaceAll("\\", "/")}: ${name}`, rule]);
    }
  }
  log.mockRestore();
  return rules;
}

const rules = await rulesInExamples();

describe("the types in examples/", () => {
  it("are found", () => {
    expect(rules.length).toBeGreaterThan(90);
    expect(rules.map(([name]) => name)).toEqual(expect.arrayContaining([...NEED_OVERRIDES, "api/model.ts: Order"]));
  });

  it.each(rules)("%s", (name, rule) => {
    const check = expect(() => checkLaws(rule, { seed, runs: 15 }));
    if (NEED_OVERRIDES.includes(name)) check.toThrow("needs an override");
    else check.not.toThrow();
  });
});
