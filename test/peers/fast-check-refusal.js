// newtyped/fast-check says which version of fast-check it needs. run.js runs this beside one that it does not serve.
import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

it.each([
  ["module", 'import "newtyped/fast-check"'],
  ["commonjs", 'require("newtyped/fast-check")'],
])("names the version, from %s", (kind, script) => {
  const { stderr } = spawnSync(process.execPath, [`--input-type=${kind}`, "-e", script], { encoding: "utf8" });
  expect(stderr).toMatch(/Error: newtyped\/fast-check needs fast-check 4, and the installed version is [35]\./);
});
