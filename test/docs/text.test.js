// The links and the wording of the manual.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { codeBlocksOf } from "../../scripts/doc-code.js";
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

describe("part 1 of the manual", () => {
  const [, contents] = read("README.md").match(/^### 1\. Values and models\n([^#]*)/m);
  const firstPages = [...contents.matchAll(/\]\((docs\/[^)]+)\)/g)].map(([, page]) => page);
  const text = firstPages.map(read).join("\n");

  it("starts with the guide, and has at most 8,000 words", () => {
    expect(firstPages[0]).toBe("docs/guide.md");
    expect(text.match(/\S+/g).length).toBeLessThanOrEqual(8_000);
  });

  it("imports newtyped/models and nothing else", () => {
    const code = firstPages.flatMap(codeBlocksOf).join("\n");
    const modules = [...code.matchAll(/\b(?:from|import|require)[ (]["'](.*?)["']/g)].map(([, name]) => name);
    expect(new Set(modules)).toEqual(new Set(["newtyped/models"]));
  });

  it("has only code that is compiled and run", () => {
    expect(new Set(text.match(/^ *```.*/gm))).toEqual(new Set(["```ts", "```"]));
  });

  it("does without the words for data that changes", () => {
    expect(text.match(/\b(holder|owner|part|box|draft)(e?s)?\b(?!-\d)/gi)).toBeNull();
  });

  it("has limits that fit on one screen", () => {
    expect(read("docs/limits.md").split("\n").length).toBeLessThanOrEqual(40);
  });
});
