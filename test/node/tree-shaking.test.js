import { expect, it } from "vitest";
import { bundle } from "../../scripts/bundle-size.js";

function filesIn(contents) {
  return Object.entries(bundle(contents).inputs).flatMap(([path, { bytesInOutput }]) => (bytesInOutput ? path : []));
}

it("ships no container with the small entry", () => {
  const files = filesIn('export * from "newtyped/primitives";');
  expect(files).toContain("dist/bases/box/string.js");
  expect(files.filter((path) => /\/(data|change|parts|transaction)\/|bases\/(?!box)/.test(path))).toEqual([]);
});

it("ships no shape, transaction or plugin that is not imported", () => {
  const extras = (names) =>
    filesIn(`export { ${names} } from "newtyped";`).filter((path) =>
      /\/(shapes|transaction|eslint|adapters)\//.test(path),
    );
  expect(extras("NewType")).toEqual([]);
  expect(extras("NewType, nullable").sort()).toEqual(
    ["null", "nullable", "shape", "wrap-rule"].map((name) => `dist/shapes/${name}.js`),
  );
});
