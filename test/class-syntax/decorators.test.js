import { transformSync } from "esbuild";
import { exclude, isExcluded } from "newtyped";
import { expect, it } from "vitest";
import { Email } from "../support/fixtures.js";

for (const experimentalDecorators of [false, true]) {
  it(`exclude works as a ${experimentalDecorators ? "legacy" : "standard"} decorator`, () => {
    const source = 'class Loose extends Email { static first = new Loose("a@b"); @exclude trim() { return "plain"; } }';
    const { code } = transformSync(source, {
      loader: "ts",
      target: "es2022",
      tsconfigRaw: { compilerOptions: { experimentalDecorators } },
    });
    const Loose = new Function("Email", "exclude", `${code}; return Loose;`)(Email, exclude);
    expect([Loose.first.trim(), isExcluded(Loose.prototype.trim)]).toEqual(["plain", true]);
  });
}
