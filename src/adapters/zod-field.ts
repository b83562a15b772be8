// Makes the field for Zod and for Zod Mini. It takes no value from either, so that an app bundles only the one it uses.
import type * as z from "zod";
import type { Issue } from "../index.js";
import { adapterEncoders } from "../schema/codecs.js";
import { setTraits, type ZodApi } from "./internals/zod.js";
import { setDescription } from "./json-schema/zod.js";
import type { Side } from "./shared/describe.js";
import { sameArrayAsBefore } from "./shared/intersections.js";
import type { Adapted } from "./shared/rule.js";
import { sidesOf } from "./shared/sides.js";
import { tagsUnderBothNames } from "./shared/tags.js";

/** After a value of the wrong type, or none, Zod skips the refinements around it. After other issues it runs them. */
const ABORTING_CODES: readonly unknown[] = ["type", "required", "invalid_type"];

function toZodIssue({ message, path = [], code }: Issue, input: unknown): z.core.$ZodRawIssue {
  return {
    code: "custom",
    message,
    path: [...path],
    input,
    ...(code && { params: { code } }),
    // Whatever the code, a refinement must not be handed nothing.
    ...(input != null && !ABORTING_CODES.includes(code) && { continue: true }),
  };
}

function report(payload: z.core.ParsePayload, issues: readonly Issue[]): void {
  for (const issue of issues) payload.issues.push(toZodIssue(issue, payload.value));
}

/** One side of the codec, as `z.input` and `z.output` hand it out. It checks a value, and leaves it as it is. */
function sideOf(
  api: ZodApi,
  rule: Adapted,
  side: Side,
  issuesOf: (value: unknown) => readonly Issue[],
): z.core.$ZodType {
  // Not `z.custom`, which has no JSON Schema.
  const schema = api.unknown((payload) => report(payload, issuesOf(payload.value)));
  setDescription(api, schema, rule.source, side);
  // The fallback comes in between the sides. Before that the key may be missing, and afterwards it may not.
  const afterFallback = side === "input" ? "optional" : "required";
  const output = () => (rule.presence() === "defaulted" ? afterFallback : rule.presence());
  setTraits(api, schema, {
    input: side === "input" ? rule.presence : output,
    output,
    tags: () => tagsUnderBothNames(rule),
  });
  return schema;
}

export function zodField(api: ZodApi, rule: Adapted): z.core.$ZodType {
  const sides = sidesOf(rule, sameArrayAsBefore);
  const decode = (input: unknown, payload: z.core.ParsePayload): unknown => {
    const result = sides.decode(input);
    if (result.issues) report(payload, result.issues);
    return result.value;
  };
  const encode = (value: unknown, payload: z.core.ParsePayload): unknown => {
    // Under a refinement, Zod first encodes with all checks turned off, that of the output side too.
    const issues = rule.outputIssues(value);
    report(payload, issues);
    return issues.length === 0 ? sides.encode(value) : undefined;
  };
  adapterEncoders.add(encode);
  const input = sideOf(api, rule, "input", sides.inputIssues);
  return api.codec(input, sideOf(api, rule, "output", sides.outputIssues), { decode, encode });
}
