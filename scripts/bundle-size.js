import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The programs whose size is measured: one String type from the small entry, and three uses of the main one. */
export const PROGRAMS = {
  primitives:
    'import { NewType } from "newtyped/primitives"; export const Text = NewType(String, { validate: (text) => !!text });',
  newType: 'export { NewType } from "newtyped";',
  model: `import { NewType } from "newtyped/primitives";
    import { list, oneOf, optional, record } from "newtyped";
    const Id = NewType(String, { validate: (text) => !!text });
    export const Order = record({ id: Id, state: oneOf("open", "paid"), notes: optional(list(String)) });`,
  everything: 'export * from "newtyped";',
};

/** A module, bundled for a browser and minified. `inputs` has the bytes that each file adds to it. */
export function bundle(contents) {
  const stdin = { contents, resolveDir: process.cwd() };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false, metafile: true };
  const { outputFiles, metafile } = buildSync(options);
  return { bytes: outputFiles[0].contents, inputs: Object.values(metafile.outputs)[0].inputs };
}

/** The bytes of that, gzipped. */
export function gzippedSize(contents) {
  return gzipSync(bundle(contents).bytes, { level: 9 }).length;
}
