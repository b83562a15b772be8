import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { codeBlocksOf } from "./doc-code.js";

const MODEL = `import { integer, list, oneOf, optional, record, string } from "newtyped/models";
  export { update, updateAt } from "newtyped/models";
  const Line = record({ title: string({ minLength: 1 }), quantity: integer({ minimum: 1 }) });
  export const Order = record({ state: oneOf("open", "paid"), note: optional(string()), lines: list(Line) });`;

/** The programs whose size is measured: the code of three pages as it stands, and some uses of the entries. */
export const PROGRAMS = {
  readme: codeBlocksOf("README.md")[0],
  guide: codeBlocksOf("docs/guide.md").join("\n"),
  models: codeBlocksOf("docs/models.md").join("\n"),
  primitives:
    'import { NewType } from "newtyped/primitives"; export const Text = NewType(String, { validate: (text) => !!text });',
  string: 'import { string } from "newtyped/models"; export const Id = string({ name: "Id", format: "uuid" });',
  model: MODEL,
  form: `${MODEL} export { fromForm, issuesByField } from "newtyped/models";`,
  newType: 'export { NewType } from "newtyped";',
  everything: 'export * from "newtyped";',
};

/** The other libraries that those pages import. */
const OTHER_LIBRARIES = ["zod", "hono", "@hono/standard-validator"];

/** A module, bundled for a browser and minified. `inputs` has the bytes that each file adds to it. */
export function bundle(contents, external = []) {
  const stdin = { contents, loader: "ts", resolveDir: process.cwd() };
  const options = { stdin, external, bundle: true, minify: true, format: "esm", write: false, metafile: true };
  const { outputFiles, metafile } = buildSync(options);
  return { bytes: outputFiles[0].contents, inputs: Object.values(metafile.outputs)[0].inputs };
}

/** The bytes of that, gzipped. Unless `external` says otherwise, other libraries are not counted. */
export function gzippedSize(contents, external = OTHER_LIBRARIES) {
  return gzipSync(bundle(contents, external).bytes, { level: 9 }).length;
}
