import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { ESLint } from "eslint";

export const HERE = fileURLToPath(new URL("..", import.meta.url));
export const REPOSITORY = join(HERE, "../..");
export const PAGE = readFileSync(join(REPOSITORY, "docs/lint.md"), "utf8");
/** The configuration that the docs show. */
export const CONFIG = PAGE.match(/^\/\/ eslint\.config\.mjs\n[^`]*/m)[0];

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** A new project, inside this one so that it finds the packed package. */
export function makeProject(name, files) {
  const folder = join(HERE, ".cache", name);
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { "package.json": { type: "module" }, "eslint.config.mjs": CONFIG, ...files });
  return folder;
}

/** Lints with the project's own configuration. Gives the plugin's reports and any parser's, as `path: rule: line`. */
export async function lintProject(cwd, { fix = false } = {}) {
  const ruleFilter = ({ ruleId }) => ruleId.startsWith("newtyped/");
  const results = await new ESLint({ cwd, fix, ruleFilter }).lintFiles("**/*.ts");
  await ESLint.outputFixes(results);
  const reports = results.flatMap(({ filePath, messages }) => {
    const lines = readFileSync(filePath, "utf8").split("\n");
    return messages.map(
      ({ ruleId, message, line }) => `${relative(cwd, filePath)}: ${ruleId ?? message}: ${lines[line - 1]?.trim()}`,
    );
  });
  return { reports, fileCount: results.length };
}
