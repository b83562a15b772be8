import { inspect } from "node:util";

/** Prints a result on one line, or the error that it ends in. Each example shows what to expect after `// =>`. */
export function show(run: () => unknown): void {
  try {
    console.log(inspect(run(), { breakLength: Infinity, compact: true, depth: 5 }));
  } catch (error) {
    console.log(String(error));
  }
}
