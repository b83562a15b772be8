// The libraries behind one set of names, so that one test serves all.
import { toJsonSchema, toStandardJsonSchema } from "@valibot/to-json-schema";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { type } from "arktype";
import { Schema } from "effect";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import { toZod as toZodMini } from "newtyped/zod-mini";
import * as v from "valibot";
import * as z from "zod";
import * as mini from "zod/mini";

const LATEST = "draft-2020-12";

/** The codes at the leaves of an Effect issue. */
function codesIn(issue) {
  const inner = issue.issues ?? (issue.issue ? [issue.issue] : []);
  return inner.length > 0 ? inner.flatMap(codesIn) : [issue.annotations?.code];
}

export const libraries = {
  Zod: {
    field: toZod,
    object: z.object,
    array: z.array,
    nullable: z.nullable,
    withOptional: (key, field) => z.object({ [key]: field.optional() }),
    union: (a, b) => z.union([a, b]),
    describe: (schema, io, target = LATEST) => z.toJSONSchema(schema, { io, target }),
    codesOf: (schema, input) => schema.safeParse(input).error.issues.map((issue) => issue.params?.code),
    encode: z.encode,
    atLeast: z.number().min(1),
  },
  "Zod Mini": {
    field: toZodMini,
    object: mini.object,
    array: mini.array,
    nullable: mini.nullable,
    withOptional: (key, field) => mini.object({ [key]: mini.optional(field) }),
    union: (a, b) => mini.union([a, b]),
    describe: (schema, io, target = LATEST) => mini.toJSONSchema(schema, { io, target }),
    codesOf: (schema, input) => schema.safeParse(input).error.issues.map((issue) => issue.params?.code),
    encode: mini.encode,
    // Zod Mini's schemas cannot write JSON Schema by themselves.
    asRule(schema) {
      const write =
        (io) =>
        ({ target }) =>
          mini.toJSONSchema(schema, { io, target });
      return {
        "~standard": { ...schema["~standard"], jsonSchema: { input: write("input"), output: write("output") } },
      };
    },
    atLeast: z.number().min(1),
  },
  Valibot: {
    field: toValibot,
    object: v.object,
    array: v.array,
    nullable: v.nullable,
    withOptional: (key, field) => v.object({ [key]: v.optional(field) }),
    union: (a, b) => v.union([a, b]),
    describe: (schema, typeMode, target = LATEST) => toJsonSchema(schema, { typeMode, target }),
    codesOf: (schema, input) => v.safeParse(schema, input).issues.map((issue) => issue.code),
    asRule: toStandardJsonSchema,
    atLeast: v.pipe(v.number(), v.minValue(1)),
  },
  ArkType: {
    field: toArkType,
    object: type,
    array: (field) => field.array(),
    nullable: (field) => field.or("null"),
    withOptional: (key, field) => type({ [`${key}?`]: field }),
    union: (a, b) => a.or(b),
    describe: (schema, side, target = LATEST) => schema["~standard"].jsonSchema[side]({ target }),
    codesOf: (schema, input) => schema(input).issues.map((issue) => issue.params?.code),
    encode: (schema, value) => schema.encode.assert(value),
    atLeast: type("number >= 1"),
  },
  Effect: {
    field: toEffect,
    object: Schema.Struct,
    array: Schema.Array,
    nullable: Schema.NullOr,
    withOptional: (key, field) => Schema.Struct({ [key]: Schema.optional(field) }),
    union: (a, b) => Schema.Union([a, b]),
    describe: (schema, side, target = LATEST) =>
      Schema.toStandardJSONSchemaV1(schema)["~standard"].jsonSchema[side]({ target }),
    encode: (schema, value) => Schema.encodeSync(schema)(value),
    codesOf: (schema, input) => codesIn(Schema.decodeUnknownResult(schema)(input, { errors: "all" }).failure.issue),
    asRule: (schema) => Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(schema)),
    standard: Schema.toStandardSchemaV1,
    atLeast: Schema.toStandardSchemaV1(Schema.Number.check(Schema.isGreaterThanOrEqualTo(1))),
  },
};

/** The Standard Schema result of a library's schema. */
export function validate({ standard = (schema) => schema }, schema, input) {
  return standard(schema)["~standard"].validate(input);
}

// One of each, because a new validator first compiles its dialect's own schema, which takes longer than most tests.
const AJV_OPTIONS = { strictTypes: false, strictTuples: false, validateFormats: false };
const [latestAjv, olderAjv] = [new Ajv2020(AJV_OPTIONS), new Ajv(AJV_OPTIONS)];

/** Ajv's check for a document. It throws on an unknown keyword, a repeated `$id` or a reference that does not resolve. */
export function compile(document, target = LATEST) {
  // Without the earlier documents, whose `$id` would clash with this one's, or let a broken reference resolve.
  return (target === LATEST ? latestAjv : olderAjv).removeSchema().compile(document);
}
