import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

for (const order of [
  ["newtyped/primitives", "newtyped"],
  ["newtyped", "newtyped/primitives"],
]) {
  it(`the entries' types mix when ${order[0]} comes first`, () => {
    const printed = execFileSync(process.execPath, ["test/entries/load-order-probe.js", ...order], {
      encoding: "utf8",
    });
    expect(JSON.parse(printed)).toEqual({
      sharesMethods: true,
      members: ["a", "b"],
      finds: true,
      equalsUnrelated: false,
      calls: ["trim"],
    });
  });
}
