// Compiles and runs the examples and the code in the README and the docs, and checks each result after `// =>`.
import { execFile, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, it } from "vitest";

const OUT = ".cache/manual";
const read = (path) => readFileSync(path, "utf8");
const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const examples = readdirSync("examples", { recursive: true }).filter((path) =>
  /^(?!api\b)[\w-]+[/\\].*\.ts$/.test(path),
);

const recipes = readdirSync("test/recipes").map((name) => `test/recipes/${name}`);

/** A page's TypeScript blocks as one module, with each `expression; // => result` made to print. */
function programOf(page) {
  const blocks = [...read(page).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code]) => code);
  return blocks.join("\n").replace(/^(\S.*?); +\/\/ => /gm, "show(() => ($1)); // => ");
}

async function expectShownResults(file) {
  const expected = [...read(file).matchAll(/\/\/ => (.*)/g)].map(([, result]) => result);
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", file], {
    env: { ...process.env, NO_COLOR: "1" },
  });
  expect(expected.length).toBeGreaterThan(0);
  expect(stdout.trimEnd().split("\n")).toEqual(expected);
}

const withCode = pages.filter(programOf);
const fileFor = (page) => `${OUT}/${basename(page, ".md")}.ts`;

beforeAll(() => {
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT, { recursive: true });
  for (const page of withCode)
    writeFileSync(fileFor(page), `import { show } from "../../examples/show.js";\n${programOf(page)}`);
  writeFileSync(
    `${OUT}/tsconfig.json`,
    JSON.stringify({ extends: "../../examples/tsconfig.json", include: [".", "../../examples", "../../test/recipes"] }),
  );
});

for (const compiler of ["typescript", "typescript-5"]) {
  it(`${compiler} compiles the examples and the docs`, () => {
    const { stdout, status } = spawnSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, "-p", OUT], {
      encoding: "utf8",
    });
    expect([stdout, status]).toEqual(["", 0]);
  });
}

describe.concurrent("the results shown are right", () => {
  for (const path of examples) it(`examples/${path}`, () => expectShownResults(`examples/${path}`));
  for (const path of recipes) it(path, () => expectShownResults(path));
  for (const page of withCode) it(page, () => expectShownResults(fileFor(page)));
});

it("the docs link to files that exist", () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});

it("the docs link to headings that exist", () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const anchorsIn = (page) => [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)]
      .filter(([, target, anchor]) => !anchorsIn(target ? join(dirname(page), target) : page).includes(anchor))
      .map(([, target, anchor]) => `${page}: ${target}#${anchor}`),
  );
  expect(broken).toEqual([]);
});

it.each([
  ["README.md", "## What it costs"],
  ["docs/limits.md", "## Shapes and JSON"],
  ["docs/guide.md", "## 3. "],
  ["docs/models.md", undefined],
])("%s teaches values and models without the words for sharing", (page, thirdStep) => {
  const [firstSteps] = read(page).split(thirdStep);
  expect(firstSteps.match(/\b(holder|owner|part)s?\b/gi)).toBeNull();
});
