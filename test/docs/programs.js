// The pages of the manual, and their code as programs.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { codeBlocksOf } from "../../scripts/doc-code.js";

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A page's TypeScript blocks as one module, with each `expression; // => result` made to print. */
function programOf(page) {
  return codeBlocksOf(page)
    .join("\n")
    .replace(/^(\S.*?); +\/\/ => /gm, "show(() => ($1)); // => ");
}

export const pagesWithCode = pages.filter(programOf);

export const programFile = (folder, page) => `${folder}/${basename(page, ".md")}.ts`;

/** Fills a folder of .cache with each page's program, and a tsconfig.json for those, the examples and the recipes. */
export function writeProject(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const page of pagesWithCode)
    writeFileSync(programFile(folder, page), `import { show } from "../../examples/show.js";\n${programOf(page)}`);
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: "../../examples/tsconfig.json", include: [".", "../../examples", "../../test/recipes"] }),
  );
}
