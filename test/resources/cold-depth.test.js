import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

for (const shape of ["alone", "plain", "fromText"]) {
  it(`a new process has the stack for 256 levels of unions, rules and constructors: ${shape}`, () => {
    const printed = execFileSync(process.execPath, ["test/resources/probes/cold-depth.js", shape], {
      encoding: "utf8",
    });
    expect(printed.trim()).toBe("accepted");
  });
}
