// Runs in both of Vitest's projects, and shows that each has the build that it is meant to have.
import { NewType } from "newtyped";
import { expect, it } from "vitest";

it("has fast paths in the published build only", ({ task }) => {
  const Scores = NewType(Array, { items: Number });
  const hasFastPath = `${Scores.prototype.slice}`.includes("FAST_PATH");
  expect([task.file.projectName, hasFastPath]).toBeOneOf([
    ["published", true],
    ["general paths", false],
  ]);
});
