import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Every export of the main entry. */
export const CORE = 'export * from "newtyped";';

/** The bytes of a module, bundled for a browser, minified and gzipped. */
export function gzippedSize(contents) {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
