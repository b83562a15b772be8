// Runs in both of Vitest's projects on the source, and shows that each has the code that it is meant to have.
import { NewType } from "newtyped";
import { expect, it } from "vitest";

it("has fast paths in the source, and none on the general paths", ({ task }) => {
  const Scores = NewType(Array, { items: Number });
  const hasFastPath = `${Scores.prototype.slice}`.includes("FAST_PATH");
  expect([task.file.projectName, hasFastPath]).toBeOneOf([
    ["source", true],
    ["general-paths", false],
  ]);
});
