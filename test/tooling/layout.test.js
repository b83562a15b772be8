import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const page = readFileSync("docs/layout.md", "utf8");
const sources = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts") && !path.startsWith("eslint/"));
const filesIn = (text) => Array.from(text.matchAll(/`([\w/-]+\.ts)`/g), ([, path]) => path);

it("the source layout names only files that exist", () => {
  expect(filesIn(page).length).toBeGreaterThan(30);
  expect(filesIn(page).filter((path) => !existsSync(`src/${path}`))).toEqual([]);
});

it("its list of module state has each file with a variable or with shared state", () => {
  const listed = filesIn(page.slice(page.indexOf("## Module state"), page.indexOf("## Fast paths")));
  const hasState = (path) =>
    /^let |= (\/\* @__PURE__ \*\/ )?shared(State|ByAllVersions)\(|^const \w+ = .*new (Set|Map)(<.*>)?\(\);/m.test(
      readFileSync(`src/${path}`, "utf8"),
    );
  expect(sources.filter(hasState).length).toBeGreaterThan(10);
  expect(sources.filter((path) => hasState(path) && !listed.includes(path))).toEqual([]);
});

it("the source's comments name only files that exist", () => {
  const named = sources.flatMap((path) =>
    Array.from(readFileSync(`src/${path}`, "utf8").matchAll(/[ (]([a-z][\w/-]*\.ts)\b/g), ([, name]) => [path, name]),
  );
  expect(named.length).toBeGreaterThan(10);
  expect(
    named.filter(
      ([, name]) => !sources.some((path) => path === name || path.endsWith(`/${name}`)) && !existsSync(name),
    ),
  ).toEqual([]);
});
