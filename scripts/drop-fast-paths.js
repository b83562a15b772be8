// In the source, a fast path is one statement with the label FAST_PATH, after which the general path follows.
import { transform } from "esbuild";

const LABEL = "FAST_PATH";

/** A Vite plugin that removes those statements from each TypeScript file as it is loaded. */
export const dropFastPaths = {
  name: "drop-fast-paths",
  enforce: "pre",
  transform(code, path) {
    if (!path.endsWith(".ts") || !code.includes(LABEL)) return undefined;
    return transform(code, { loader: "ts", dropLabels: [LABEL], sourcefile: path, sourcemap: "external" });
  },
};
