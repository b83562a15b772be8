import { expect, it } from "vitest";
import { bundle } from "../../scripts/bundle-size.js";

function filesIn(contents) {
  return Object.entries(bundle(contents).inputs).flatMap(([path, { bytesInOutput }]) => (bytesInOutput ? path : []));
}

it("ships no container with the small entry", () => {
  const files = filesIn('export * from "newtyped/primitives";');
  expect(files).toContain("dist/values/string.js");
  expect(
    files.filter((path) => /\/(data|parts|models|changeable|drafts|classes)\/|values\/(date|url|leaf)/.test(path)),
  ).toEqual([]);
});

it("ships nothing that changes in place with the entry for models", () => {
  const files = filesIn('export * from "newtyped/models";');
  expect(files).toContain("dist/models/update-at.js");
  expect(files.filter((path) => /\/(changeable|drafts|classes)\//.test(path))).toEqual([]);
});

it("ships no shape, transaction, code generator or plugin that is not imported", () => {
  const extras = (names) =>
    filesIn(`export { ${names} } from "newtyped";`).filter((path) =>
      /\/(shapes|text|wire|plain|drafts|compile|eslint|adapters|fast-check)\//.test(path),
    );
  expect(extras("NewType")).toEqual([]);
  expect(extras("NewType, nullable").sort()).toEqual(
    ["nullable", "shape", "wrap-rule"].map((name) => `dist/shapes/${name}.js`),
  );
});

/** The bytes of a library that a one-field app gains by importing the adapter. */
function growthOf(library, app, adapter, entry = library) {
  const bytesIn = (contents) =>
    Object.entries(bundle(contents).inputs)
      .filter(([path]) => path.includes(`node_modules/${library}/`))
      .reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0);
  return bytesIn(`${app} export { ${adapter} } from "newtyped/${entry}";`) - bytesIn(app);
}

it("adds little of Zod to an app that uses it", () => {
  const app = 'import * as z from "zod"; export const user = z.object({ name: z.string() });';
  expect(growthOf("zod", app, "toZod")).toBeLessThan(5_000);
});

it("adds little of Zod to an app that uses Zod Mini", () => {
  const app = 'import * as z from "zod/mini"; export const user = z.object({ name: z.string() });';
  expect(growthOf("zod", app, "toZod", "zod-mini")).toBeLessThan(7_000);
});

it("adds little of Effect to an app that uses it", () => {
  const app = `import * as Schema from "effect/Schema";
    export const parse = Schema.decodeUnknownSync(Schema.Struct({ name: Schema.String }));`;
  expect(growthOf("effect", app, "toEffect")).toBeLessThan(50_000);
});
