// A Zod codec reads one form and stores another, such as a number of seconds and a Date. What it has stored has to be
// encoded to be read again. This uses the part of Zod 4's core that it documents for library authors.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { equal } from "../data/equal.js";
import type { WriteHook } from "../kernel/contract.js";
import type { Bag } from "../kernel/properties.js";
import { caught, Refusal } from "../kernel/refusal.js";
import { sharedState } from "../kernel/shared-state.js";
import { applySchema, ruledOut } from "../kernel/verdict.js";

interface ZodCore {
  readonly def: Bag;
  readonly innerType?: unknown;
  run(payload: { value: unknown; issues: unknown[] }, context: object): { value: unknown; issues: unknown[] };
}

function coreOf(schema: unknown): ZodCore | undefined {
  return Object(schema)._zod;
}

/** The `encode` functions of `toZod`'s codecs. Those give instances, which write themselves. */
export const adapterEncoders: WeakSet<object> = /* @__PURE__ */ sharedState(
  "adapterEncoders",
  /* @__PURE__ */ new WeakSet(),
);

/** Whether the definition of this Zod schema passes `test`, or that of one inside it. */
function holds(schema: unknown, test: (def: Bag) => boolean): boolean {
  // A set visits what is added while it is walked, and a schema that holds itself only once.
  const found = new Set([schema]);
  for (const next of found) {
    const core = coreOf(next);
    if (!core) continue;
    const { def } = core;
    if (test(def)) return true;
    // Reading `defaultValue` would call the user's function.
    const members = Object.keys(def).flatMap((key) => (key === "defaultValue" ? [] : def[key]));
    for (const inner of [core.innerType, ...members, ...Object.values(def.shape ?? {})]) found.add(inner);
  }
  return false;
}

function isCodec({ reverseTransform }: Bag): boolean {
  return !!reverseTransform && !adapterEncoders.has(reverseTransform);
}

/** Whether this is a Zod schema with a one-way transform in it, at any depth. */
export function holdsTransform(schema: StandardSchemaV1): boolean {
  return holds(schema, ({ type }) => type === "transform");
}

const answers = new WeakMap<object, boolean>();

/** Whether this is a Zod schema with a codec in it, at any depth. */
export function holdsCodec(schema: StandardSchemaV1): boolean {
  const answer = answers.get(schema) ?? holds(schema, isCodec);
  answers.set(schema, answer);
  return answer;
}

/** The input for which the schema gives `output`, or a refusal. `output` itself if the schema has a one-way transform. */
export function runBackward(schema: StandardSchemaV1, output: unknown): unknown {
  try {
    const result = coreOf(schema)?.run({ value: output, issues: [] }, { direction: "backward", async: false });
    return result?.issues.length ? ruledOut() : result?.value;
  } catch (error) {
    return Object(error).name === "ZodEncodeError" ? output : caught(error);
  }
}

/** What to write for the output of another library's schema. Throws if a codec cannot encode it. */
export function encodeByCodec(output: unknown, schema: StandardSchemaV1, hook: WriteHook): unknown {
  if (!holdsCodec(schema)) return output;
  const input = runBackward(schema, output);
  if (input instanceof Refusal)
    throw new TypeError(`${hook}(): a Zod codec cannot encode its own output`, input.thrown);
  // Beside the codec there may be a `toZod` field, which has now been encoded as JSON: a secret, say, as "***".
  if (hook === "toBSON" && input !== output && !equal(applySchema(schema, input, hook), output))
    throw new TypeError("toBSON(): what a Zod schema encodes here would not read back");
  return input;
}
