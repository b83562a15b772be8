import assert from "node:assert/strict";
import { after, describe, it } from "node:test";
import { RuleTester } from "@typescript-eslint/rule-tester";
import newtyped from "newtyped/eslint";
import { errorsIn, FIXTURES } from "./compile.js";
import { lintSources } from "./lint.js";

Object.assign(RuleTester, { afterAll: after, describe, it });

export const IMPORTS = `import { NewType, unwrap } from "newtyped";
import * as React from "react";
import { Day, Email, Emails, Field, Id, Level, Members, Price, Quantity, Size, Stock, User, WorkEmail } from "./types.js";
`;

const tester = new RuleTester({
  languageOptions: {
    // In CI the parser would else take each file for one that is linted once, and lint the one on disk.
    parserOptions: { project: "tsconfig.json", tsconfigRootDir: FIXTURES, disallowAutomaticSingleRunInference: true },
  },
});

/**
 * Runs a rule's cases in the rule tester. An invalid one is `[code, messageId, expected]`, with one report, where
 * `expected` may have `fix` (the code after the automatic fix), `suggest` (the code after each suggestion, by its id),
 * `data` and `imports`. Then it checks that all valid, fixed and suggested code compiles and gets no report.
 */
export function testRule(name, { valid, invalid, options = [] }) {
  const common = { filename: "case.tsx", options };
  const corrected = [];
  const wrong = invalid.map(([code, messageId, { fix, suggest = {}, data, imports = IMPORTS } = {}]) => {
    const output = fix === undefined ? null : imports + fix;
    const suggestions = Object.entries(suggest).map(([id, after]) => ({ messageId: id, output: imports + after }));
    corrected.push(...(output ? [output] : []), ...suggestions.map((suggestion) => suggestion.output));
    const error = { messageId, suggestions, ...(data && { data }) };
    return { ...common, name: code, code: imports + code, output, errors: [error] };
  });
  const right = valid.map((code) => ({ ...common, name: code, code: IMPORTS + code }));
  tester.run(name, newtyped.rules[name], { valid: right, invalid: wrong });

  it(`${name}: valid, fixed and suggested code compiles, and gets no report`, () => {
    const sources = [...right.map(({ code }) => code), ...corrected];
    const { program, reports } = lintSources(sources, { rules: { [`newtyped/${name}`]: ["error", ...options] } });
    assert.deepEqual(errorsIn(program), []);
    assert.deepEqual(reports.flat(), []);
  });
}
