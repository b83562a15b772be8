// `fromText` on the real environment of a process.
import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";

describe("process.env", () => {
  const settingsIn = (env) =>
    JSON.parse(execFileSync(process.execPath, ["test/integrations/environment-probe.js"], { env, encoding: "utf8" }));

  it("becomes settings", () => {
    expect(
      settingsIn({ PORT: "8080\r", DEBUG: "Yes", RETRIES: "", HOME_PAGE: "https://a.example", OTHER: "x" }),
    ).toEqual({
      PORT: 8080,
      DEBUG: true,
      RETRIES: 3,
      HOME_PAGE: "https://a.example/",
    });
  });

  it("is refused with each variable's name and the cause", () => {
    expect(settingsIn({ PORT: "", DEBUG: "hunter2", RETRIES: "3s" })).toEqual([
      { path: ["DEBUG"], code: "format", message: "must be true or false, 1 or 0, yes or no, on or off" },
      { path: ["RETRIES"], code: "format", message: "must be a decimal number alone, with no unit or other text" },
      { path: ["PORT"], code: "required", message: "is required" },
    ]);
  });
});
