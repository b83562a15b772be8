// What the example service's model and form need, beside their twin in Zod.
import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { bundle } from "../../scripts/bundle-size.js";
import { measureBoth } from "../integrations/zod-twin/measure.js";

it("the model and its form need no more lines than their twin, and at most twice its bytes", () => {
  const { newtyped, zod } = measureBoth();
  const linesOf = ({ modelLines, formLines, settingsLines }) => modelLines + formLines + settingsLines;
  expect(linesOf(newtyped)).toBeLessThanOrEqual(linesOf(zod));
  expect(newtyped.gzippedBytes).toBeLessThanOrEqual(zod.gzippedBytes * 2);
});

it("the service ships neither Zod nor the code for data that changes", () => {
  const external = ["node:*", "hono", "hono-openapi", "@hono/*", "drizzle-orm", "@electric-sql/*"];
  const program = ["app", "database", "settings"].map((name) => `export * from "./examples/api/${name}.ts";`).join("");
  const files = Object.keys(bundle(program, external).inputs);
  expect(files).toContain("dist/models/record.js");
  expect(files.filter((file) => /node_modules|^dist\/(changeable|drafts|classes)\//.test(file))).toEqual([]);
});

it("the twin compiles as strictly as the service, so it saves no lines on its types", () => {
  const command = ["node_modules/typescript/bin/tsc", "-p", "test/integrations/zod-twin"];
  expect(spawnSync(process.execPath, command, { encoding: "utf8" })).toMatchObject({ status: 0, stdout: "" });
});
