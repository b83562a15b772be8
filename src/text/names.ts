// Splits the names of a form, such as `lines[0].qty`, one step at a time. So the rule at each level can decide where
// its step ends.

import { pushTo } from "../data/equal.js";
import { refuseIfSparse } from "../parts/measure.js";
import { isBlank, Repeated } from "./reader.js";

/** One input of a form, on its way down the rules. */
interface Entry {
  /** Its position in the form. */
  readonly id: number;
  /** The steps of its name that are still to be taken, such as `[0].qty`. The whole name has a dot in front. */
  readonly rest: string;
  readonly value: unknown;
}

/** The inputs whose names begin with the same steps, and go on from there. */
export class Branch {
  constructor(
    readonly entries: readonly Entry[],
    /** How many steps have been taken. */
    readonly depth: number,
    /**
     * All the branches of this form. Two members of a union get one object for the same inputs, so that the reader,
     * which remembers objects, reads what they have in common once.
     */
    readonly known: Map<string, Branch>,
  ) {}
}

/** A key, and the steps that follow it. */
export type Step = readonly [key: string, rest: string];

/** React adds inputs of its own to a form that has an action. */
export function toBranch(inputs: Iterable<[string, unknown]>): Branch {
  const entries = [...inputs].flatMap(([name, value], id) =>
    name.startsWith("$ACTION_") ? [] : { id, rest: `.${name}`, value },
  );
  return new Branch(entries, 0, new Map());
}

const STEP = /^(?:\.?\[([^\]]*)\](?=[.[]|$)|\.([^.[]*))/;

/** `.a.b` and `[a].b` both give `a` and `.b`. Text with a stray bracket is one key. */
export function firstStep(rest: string): Step {
  const [step = rest, inBrackets, afterDot] = STEP.exec(rest) ?? [];
  return [inBrackets ?? afterDot ?? step, rest.slice(step.length)];
}

/** All the steps as one key: `.a.b`, `[a].b` and `[a.b]` each give `a.b`. */
export function wholeKey(rest: string): string {
  return rest.startsWith(".") ? rest.slice(1) : firstStep(rest).join("");
}

/** Whether no step is left. `[]` is none: it only says that the values are a list. */
export function isEnd(rest: string): boolean {
  return rest === "" || rest === "[]";
}

/** What the inputs of one key stand for: their value or values if all their names end there, and else a branch. */
function inputFor(entries: readonly Entry[], { depth, known }: Branch): unknown {
  if (entries.every(({ rest }) => isEnd(rest))) {
    const values = entries.map(({ value }) => value);
    if (values.length === 1 && (!entries[0]?.rest || isBlank(values[0]) || Array.isArray(values[0]))) return values[0];
    // Servers' own parsers make an array of a repeated key.
    return values.length > 1 ? new Repeated(values.flatMap((one) => (isShortArray(one) ? one : [one]))) : values;
  }
  const identity = entries.map(({ id, rest }) => `${id} ${rest.length}`).join();
  const branch = known.get(identity) ?? new Branch(entries, depth + 1, known);
  known.set(identity, branch);
  return branch;
}

function isShortArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !refuseIfSparse(value);
}

/** Takes one step of each name, and returns the input for each key. */
export function split(branch: Branch, stepOf: (rest: string, value: unknown) => Step): [string, unknown][] {
  const groups = new Map<string, Entry[]>();
  for (const { id, rest, value } of branch.entries) {
    const [key, after] = stepOf(rest, value);
    pushTo(groups, key, { id, rest: after, value });
  }
  return Array.from(groups, ([key, entries]) => [key, inputFor(entries, branch)]);
}
