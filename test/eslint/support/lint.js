import { Linter } from "eslint";
import newtyped from "newtyped/eslint";
import tseslint from "typescript-eslint";
import { FIXTURES, programOf } from "./compile.js";

/** The reports on each source, as `[rule, line's text]`, and the program that they were found in. */
export function lintSources(sources, { rules = newtyped.configs.recommended.rules, compilerOptions } = {}) {
  const { program, files } = programOf(sources, compilerOptions);
  const config = {
    files: ["**/*.tsx"],
    plugins: { newtyped },
    rules,
    languageOptions: { parser: tseslint.parser, parserOptions: { programs: [program] } },
  };
  const linter = new Linter({ cwd: FIXTURES });
  const reports = [...files].map(([path, source]) =>
    linter.verify(source, config, path).map(({ ruleId, line }) => [ruleId, source.split("\n")[line - 1]]),
  );
  return { program, reports };
}
