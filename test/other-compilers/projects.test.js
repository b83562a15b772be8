import { describe, expect, it } from "vitest";
import { writeProject } from "../docs/programs.js";
import { CLEAN, compile } from "../support/compile.js";
import { checkSmallProjects } from "../types/checks.js";

describe("typescript-5", () => {
  checkSmallProjects("typescript-5");

  it("compiles the examples and the docs", () => {
    const folder = ".cache/manual-typescript-5";
    writeProject(folder);
    expect(compile("typescript-5", "-p", folder)).toEqual(CLEAN);
  });
});

it("compiles values, models and shapes with TypeScript 5.4, the oldest that the README names", () => {
  expect(compile("typescript-5.4", "-p", "test/types/oldest-compiler")).toEqual(CLEAN);
  expect(compile("typescript-5.4", "-p", "test/types/oldest-compiler/wire.json")).toEqual(CLEAN);
});
