import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { hashOfInputs, isBuiltFrom } from "../../scripts/build-stamp.js";

it("runs on a build of the source as it is now", () => {
  expect(isBuiltFrom(hashOfInputs())).toBe(true);
  expect(isBuiltFrom("the hash of another source")).toBe(false);
});

it("takes a build for stale after any change to the source or its settings, and after no other", () => {
  const root = mkdtempSync(join(tmpdir(), "newtyped-stamp-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "src/folder"), { recursive: true });
  const changesHash = (change) => {
    const before = hashOfInputs(root);
    change();
    return hashOfInputs(root) !== before;
  };
  const write = (path, text) => () => writeFileSync(join(root, path), text);

  expect(changesHash(write("src/folder/a.ts", "1"))).toBe(true);
  expect(changesHash(write("src/folder/a.ts", "2"))).toBe(true);
  expect(changesHash(write("src/folder/a.ts", "2"))).toBe(false);
  expect(changesHash(() => renameSync(join(root, "src/folder/a.ts"), join(root, "src/b.ts")))).toBe(true);
  expect(changesHash(() => rmSync(join(root, "src/b.ts")))).toBe(true);
  expect(changesHash(write("tsconfig.json", "{}"))).toBe(true);
  expect(changesHash(write("README.md", "text"))).toBe(false);
});
