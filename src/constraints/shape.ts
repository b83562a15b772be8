// Makes the shape for `string`, `number` or `integer`.

import { isBox, plainOf } from "../kernel/identity.js";
import { Refusal, refuse, withMessage } from "../kernel/refusal.js";
import type { PrimitiveRule } from "../kernel/rule.js";
import { toShape } from "../shapes/shape.js";
import type { JsonSchema } from "../types/json-schema.js";

/** The two keywords that all three take, and that are none of JSON Schema's. */
export interface NameAndMessage {
  name?: string | undefined;
  message?: string | undefined;
}

interface Definition extends NameAndMessage {
  /** The public function's name. */
  readonly maker: string;
  readonly primitive: "string" | "number";
  readonly jsonSchema: JsonSchema;
  /** Gets a string, or a finite number. Returns that, or a refusal. */
  check(value: unknown): unknown;
}

export function constraintShape({
  maker,
  primitive,
  jsonSchema,
  check: checkKeywords,
  name,
  message,
}: Definition): object {
  const worded = (outcome: unknown): unknown =>
    message && outcome instanceof Refusal ? withMessage(outcome, message) : outcome;
  const check = message ? (value: unknown): unknown => worded(checkKeywords(value)) : checkKeywords;
  const isText = primitive === "string";
  const convertOther = (input: unknown): unknown => {
    const value = isBox(input) ? plainOf(input) : undefined;
    if (typeof value === primitive) return check(value);
    return worded(refuse("type", isText ? "must be a string" : "must be a finite number", primitive));
  };
  // Two functions, so that an engine sees one `check` in each.
  const convert = isText
    ? (input: unknown): unknown => (typeof input === "string" ? check(input) : convertOther(input))
    : (input: unknown): unknown => (Number.isFinite(input) ? check(input) : convertOther(input));
  const rule: PrimitiveRule = {
    kind: "primitive",
    primitive,
    constraint: { maker, name, message, check },
    convert,
    describe: (request) => request.document.refer?.(rule, request) ?? { ...jsonSchema, ...(name && { title: name }) },
    presence: () => "required",
  };
  return toShape(name ?? maker, rule, convert, {
    is: (input: unknown) => typeof input === primitive && !(convert(input) instanceof Refusal),
  });
}
