// Collects the text of the generated functions, and turns it into code. This is the library's only use of `Function`.
//
// A user's values reach the text in two ways only: a field's name through `quoted`, and anything else as a constant,
// which the text knows by a name such as `c3`.

import type { InputContext } from "../kernel/contract.js";

/**
 * Converts `input`, which is `depth` containers down. Returns what the general path would store, or `MISS`. In the
 * generated text the three parameters have these names.
 */
export type Generated = (input: unknown, context: InputContext, depth: number) => unknown;

/** Says that the input is not known to pass. The general path then starts again from the top, and finds the issues. */
export const MISS: symbol = /* @__PURE__ */ Symbol("miss");

export function quoted(text: string): string {
  return JSON.stringify(text);
}

let isAllowed: boolean | undefined;

/** False under a Content Security Policy without `unsafe-eval`, and on some edge runtimes. It asks the engine once. */
export function canGenerateCode(): boolean {
  try {
    isAllowed ??= !!new Function("");
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}

export class Program {
  readonly #constants = new Map<unknown, string>([[MISS, "MISS"]]);
  readonly #bodyWriters: (() => string)[] = [];

  /** The name under which the text can use `value`. */
  constant(value: unknown): string {
    const name = this.#constants.get(value) ?? `c${this.#constants.size}`;
    this.#constants.set(value, name);
    return name;
  }

  /** How many functions have been added. */
  get size(): number {
    return this.#bodyWriters.length;
  }

  /** Adds a function and returns its name. `writeBody` is called by `link`, and may add further functions. */
  addFunction(writeBody: () => string): string {
    return `f${this.#bodyWriters.push(writeBody) - 1}`;
  }

  /** The function that has this name. */
  link(name: string): Generated {
    const functions: string[] = [];
    // The loop visits what is added while it runs. So a long chain of types does not fill the stack.
    for (const writeBody of this.#bodyWriters)
      functions.push(`const f${functions.length} = (input, context, depth) => {\n${writeBody()}\n};`);
    const names = [...this.#constants.values()].join(", ");
    const text = `"use strict";\nconst [${names}] = constants;\n${functions.join("\n")}\nreturn ${name};`;
    return new Function("constants", text)([...this.#constants.keys()]);
  }
}
