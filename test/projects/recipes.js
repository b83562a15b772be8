// The docs' `js` blocks need packages that only these projects have. This checks that they are what the projects run.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const read = (path) => readFileSync(path, "utf8");

/** Whole lines without their indentation, so that one text can be searched for in another. */
const flatten = (code) => `\n${code.trim().replace(/^ +/gm, "")}\n`;

/** A block passes if each of its paragraphs stands, line for line, in a source file of one of the `folders`. */
export function checkRecipes(page, folders) {
  const sources = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /\.[jt]s$/.test(name))
      .map((name) => flatten(read(join(folder, name)))),
  );
  const isRun = (paragraph) => sources.some((source) => source.includes(flatten(paragraph)));
  const blocks = [...read(page).matchAll(/^```js\n([\s\S]*?)^```/gm)].map(([, code]) => code);
  if (blocks.length === 0) return { passed: 0, failed: 1, output: `${page} has no js block` };

  const untested = blocks.filter((block) => !block.split("\n\n").every(isRun));
  return {
    passed: blocks.length - untested.length,
    failed: untested.length,
    output: untested.map((block) => `No project runs this block of ${page}:\n${block}`).join("\n"),
  };
}
