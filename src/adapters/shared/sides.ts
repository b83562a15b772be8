// A codec has an input side and an output side, and a library can hand out either by itself. So each has to check.
// Within the whole codec that would be the same work twice, so each step leaves its outcome for the next one.
import type { Issue, ParseResult } from "../../index.js";
import { type Adapted, read } from "./rule.js";

/** The steps of a codec. The two that return issues return none for a good value. */
export interface Sides {
  inputIssues(input: unknown): readonly Issue[];
  decode(input: unknown): ParseResult<unknown>;
  /** `decode`, where `inputIssues` has not run before it. */
  decodeAnew(input: unknown): ParseResult<unknown>;
  outputIssues(value: unknown): readonly Issue[];
  /** For a value that has no `outputIssues`. */
  encode(value: unknown): unknown;
}

/** Holds a value, and what is known of it, until the next step asks. */
class Handover<T> {
  #held: { readonly value: unknown; readonly known: T } | undefined;

  leave(value: unknown, known: T): void {
    this.#held = { value, known };
  }

  take(value: unknown): T | undefined {
    const held = this.#held;
    this.#held = undefined;
    return held && Object.is(held.value, value) ? held.known : undefined;
  }
}

/** `finish` may put another value in the place of what was decoded. */
export function sidesOf(rule: Adapted, finish = (_input: unknown, value: unknown): unknown => value): Sides {
  const parsed = new Handover<ParseResult<unknown>>();
  const decoded = new Handover<true>();
  const encoded = new Handover<true>();
  const handOn = (input: unknown, result: ParseResult<unknown>): ParseResult<unknown> => {
    if (!result.success) return result;
    const value = finish(input, result.value);
    decoded.leave(value, true);
    return { success: true, value };
  };
  return {
    inputIssues(input) {
      // Left over if the input side was used by itself, and out of date if the input has changed since.
      parsed.take(input);
      if (encoded.take(input)) return [];
      const result = read(rule, input);
      if (result.success) parsed.leave(input, result);
      return result.issues ?? [];
    },
    decode: (input) => handOn(input, parsed.take(input) ?? read(rule, input)),
    decodeAnew: (input) => handOn(input, read(rule, input)),
    outputIssues: (value) => (decoded.take(value) ? [] : rule.outputIssues(value)),
    encode(value) {
      const input = rule.encode(value);
      encoded.leave(input, true);
      return input;
    },
  };
}
