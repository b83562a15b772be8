// Text for a JSON Schema's `pattern`, by fast-check's `stringMatching`.
import * as fc from "fast-check";
import type { Source } from "./recipe.js";

/** An escape, a class in brackets, the start of a lookaround, or any one character. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|./gs;

const PRINTABLE_ASCII = /* @__PURE__ */ String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at));

/** `stringMatching` throws on a lookaround and on `\b`. Without them, a pattern matches more, and the rule decides. */
function withoutAssertions(tokens: readonly string[]): string[] {
  let openGroups = 0;
  return tokens.filter((token) => {
    if (openGroups === 0 && !token.startsWith("(?")) return token !== "\\b" && token !== "\\B";
    if (token.startsWith("(")) openGroups++;
    else if (token === ")") openGroups--;
    return false;
  });
}

/** Undefined for a pattern that fast-check cannot serve. */
export function matching(pattern: string): Source<string> {
  const tokens = withoutAssertions(pattern.match(TOKEN) ?? []);
  const flags = /\\[pPu]\{|[\u{10000}-\u{10ffff}]/u.test(pattern) ? "u" : "";
  // For a negated class, `stringMatching` draws printable ASCII until a character fits, which for `[^ -~]` is never.
  const neverEnds = (token: string): boolean =>
    token.startsWith("[^") && !new RegExp(token, flags).test(PRINTABLE_ASCII);
  try {
    return tokens.some(neverEnds) ? undefined : fc.stringMatching(new RegExp(tokens.join(""), flags));
  } catch {
    // It has something else that fast-check has not implemented, such as a backreference.
    return undefined;
  }
}

/** JSON Schema's patterns have the flag `u`, but a library may hand on one that is valid only without it. */
export function toRegExp(pattern: string): RegExp | undefined {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // On to the next, or to nothing.
    }
  }
  return undefined;
}
