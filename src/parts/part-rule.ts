// Turns what a user writes for `items`, `keys` or a field into a `PartRule`.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isInert } from "../data/members.js";
import { isBoxType } from "../kernel/base-kinds.js";
import { acceptBigInt, DECIMAL, decodeBigInt } from "../kernel/bigint-text.js";
import type { BoxBase, BoxType, Expectation, Reader, SchemaRequest, Type } from "../kernel/contract.js";
import { isBox, NO_EXTRA, plainOf, typeOf } from "../kernel/identity.js";
import { isSchema } from "../kernel/options.js";
import { attempt, attemptBox, readerOf } from "../kernel/parse.js";
import { isObject, isPlainObject } from "../kernel/properties.js";
import { Refusal, refuse } from "../kernel/refusal.js";
import { isNewTypeClass, isSimpleBox, typeOfClass } from "../kernel/registry.js";
import type { Convert, PartRule, Presence } from "../kernel/rule.js";
import { partRules } from "../kernel/rule-cache.js";
import { applySchema } from "../kernel/verdict.js";
import { describeEncoded } from "../schema/describe-encoded.js";
import { hasDefault } from "../schema/foreign.js";
import { describeNested } from "../schema/references.js";
import type { JsonSchema } from "../types/json-schema.js";
import { admit, refuseDataIfTooDeep } from "./admit.js";
import { boxTableIn } from "./context.js";
import { boxFor, canonicalBox } from "./equal-boxes.js";

function isLiteral(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

export function isRule(value: unknown): boolean {
  return isLiteral(value) || PRIMITIVES.has(value) || isSchema(value);
}

export const RULE: Expectation = [
  isRule,
  "a newtype, a shape, a Standard Schema, String, Number, Boolean, BigInt, Date, URL or a literal",
];
export const FIELDS: Expectation = [
  (value) => isPlainObject(value) && Object.values(value).every(isRule),
  `an object, each value ${RULE[1]}`,
];

export function isRequired(): Presence {
  return "required";
}

export function describePart(rule: PartRule | undefined, request: SchemaRequest): JsonSchema {
  const schema = rule?.describe(request) ?? {};
  return rule && request.adapt ? request.adapt(rule, schema) : schema;
}

/** The primitive in a box; anything else as it is. */
export function unboxed(item: unknown): unknown {
  return isBox(item) ? plainOf(item) : item;
}

function primitiveRule(primitive: string, schema: JsonSchema, convert: Convert): PartRule {
  return { kind: "primitive", primitive, convert, describe: () => schema, presence: isRequired };
}

/** For an item that is not the wanted primitive: unwraps a box of that primitive, and refuses anything else. */
function unboxOrRefuse(item: unknown, primitive: string, wanted: string): unknown {
  const value = unboxed(item);
  return isObject(item) && typeof value === primitive ? value : refuse("type", `must be ${wanted}`, primitive);
}

function toBigInt(item: unknown): unknown {
  const value = decodeBigInt(unboxed(item));
  return value instanceof Refusal ? value : acceptBigInt(value);
}

// A function for each, so that V8 sees a constant `typeof` in it.
const PRIMITIVES = /* @__PURE__ */ new Map<unknown, () => PartRule>([
  [
    String,
    () =>
      primitiveRule("string", { type: "string" }, (item) =>
        typeof item === "string" ? item : unboxOrRefuse(item, "string", "a string"),
      ),
  ],
  [
    Number,
    () =>
      primitiveRule("number", { type: "number" }, (item) =>
        Number.isFinite(item) ? item : unboxOrRefuse(item, "number", "a finite number"),
      ),
  ],
  [
    Boolean,
    () =>
      primitiveRule("boolean", { type: "boolean" }, (item) =>
        typeof item === "boolean" ? item : refuse("type", "must be true or false", "boolean"),
      ),
  ],
  [BigInt, () => primitiveRule("bigint", { type: "string", pattern: DECIMAL.source }, toBigInt)],
]);

function literalRule(literal: unknown): PartRule {
  const primitive = typeof literal;
  return {
    kind: "literal",
    primitive,
    literal,
    convert: (item) =>
      item === literal || unboxed(item) === literal
        ? literal
        : refuse("literal", `must be ${JSON.stringify(literal)}`, [literal]),
    describe: ({ target }) => ({
      type: primitive,
      ...(target === "openapi-3.0" ? { enum: [literal] } : { const: literal }),
    }),
    presence: isRequired,
  };
}

/** Converts a part to a box of `type`. Under a holder, the result is the one box that stands for all equal boxes. */
function boxConverter(type: BoxType): Convert {
  const { primitive, make } = type.base;
  const read = isSimpleBox(type) ? attemptBox : attempt;
  const isDirect = isSimpleBox(type) && isInert(type);
  const isText = primitive === "string";
  const check = (!type.rewrites && type.validate) || type.check;
  return (item, context) => {
    if (!isDirect || !(isText ? typeof item === "string" : Number.isFinite(item))) {
      const box = read(type, item);
      return context.unifiesBoxes && !(box instanceof Refusal)
        ? canonicalBox(box, typeOf<unknown, BoxBase>(box), boxTableIn(context))
        : box;
    }
    // For a part, V8 cannot inline the constructors, so they are skipped.
    const value = check(item, type, NO_EXTRA);
    if (typeof value === "object") return value;
    return context.unifiesBoxes ? boxFor(value, type, boxTableIn(context)) : make(value, type, NO_EXTRA);
  };
}

/** Converts a part to any newtype but a box. An instance that `parse` would return as it is goes to `admit`. */
function objectConverter(type: Type): Convert {
  let read: Reader | undefined;
  return (item, context) => {
    read ??= readerOf(type);
    const made = read(item, context);
    return made === item ? admit(item, context) : made;
  };
}

/** Calls the newtype directly, not as a Standard Schema, which would lose an error's `cause` and cost an object. */
function newtypeRule(type: Type): PartRule {
  return {
    kind: "newtype",
    type,
    convert: isBoxType(type) ? boxConverter(type) : objectConverter(type),
    describe: (request) => describeNested(type, request),
    // Only a `decode` can turn a missing value into an instance.
    presence: () => (type.options.decode && !(attempt(type, undefined) instanceof Refusal) ? "defaulted" : "required"),
  };
}

/** The rule for another library's Standard Schema, such as Zod's. */
function foreignRule(schema: StandardSchemaV1): PartRule {
  const apply = (item: unknown): unknown => applySchema(schema, item, "NewType()");
  return {
    kind: "foreign",
    schema,
    convert(item, context) {
      const output = refuseDataIfTooDeep(item, context) ?? apply(item);
      if (output === item && !isObject(item)) return item;
      context.transformedParts++;
      return output instanceof Refusal ? output : admit(output, context);
    },
    describe: (request) => describeEncoded(schema, request),
    presence() {
      if (hasDefault(schema)) return "defaulted";
      const output = apply(undefined);
      return output instanceof Refusal ? "required" : output === undefined ? "optional" : "defaulted";
    },
  };
}

/** For a value that `isRule` has passed. */
export function toPartRule(given: unknown): PartRule {
  if (isLiteral(given)) return literalRule(given);
  // What is left is a class or a schema.
  const source = given as StandardSchemaV1;
  const rule =
    partRules.get(source) ??
    PRIMITIVES.get(source)?.() ??
    (isNewTypeClass(source) ? newtypeRule(typeOfClass(source)) : foreignRule(source));
  partRules.set(source, rule);
  return rule;
}
