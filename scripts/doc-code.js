import { readFileSync } from "node:fs";

/** The TypeScript blocks of a Markdown page, in order. Together they make one program. */
export function codeBlocksOf(page) {
  return [...readFileSync(page, "utf8").matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code]) => code);
}
