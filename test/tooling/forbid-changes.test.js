// Runs in the project "models", and shows that its guard can fail.
import { list } from "newtyped/models";
import { expect, it } from "vitest";

const REFUSED = "was loaded in the run for models alone";

it("can load models, but not the main entry", async () => {
  expect([...list(Number).parse([1])]).toEqual([1]);
  await expect(import("newtyped")).rejects.toThrow(REFUSED);
});

it("can load no file of the layers above models", async () => {
  const files = Object.entries(import.meta.glob("../../src/{changeable,drafts,classes}/**/*.ts"));
  expect(new Set(files.map(([path]) => path.split("/")[3])).size).toBe(3);
  for (const [path, load] of files) await expect(load(), path).rejects.toThrow(`${path.slice(5)} ${REFUSED}`);
});
