// The files of test/types on the compilers and settings that `npm test` leaves out. One file, as they share a folder
// for their output.
import { describe } from "vitest";
import { checkSuites } from "../types/checks.js";

describe("typescript", () => {
  checkSuites("typescript", "true");
});

describe("typescript-5", () => {
  checkSuites("typescript-5", "false");
  checkSuites("typescript-5", "true");
});
