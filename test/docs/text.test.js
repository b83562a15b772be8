// The links and the wording of the manual.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { pages } from "./programs.js";

const read = (path) => readFileSync(path, "utf8");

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
