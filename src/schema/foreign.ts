// What can be learnt about another library's schema without running it.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaRequest } from "../kernel/contract.js";
import type { JsonSchema } from "../types/json-schema.js";
import { askLibrary } from "./json-schema.js";
import { acceptsNothing } from "./keywords.js";
import { intersect } from "./merge.js";

/** The part of Zod 4's core that it documents for library authors. */
export interface ZodSchema extends StandardSchemaV1 {
  readonly _zod?: {
    readonly optin?: string;
    readonly optout?: string;
    readonly def: {
      type: string;
      innerType?: ZodSchema;
      element?: ZodSchema;
      shape?: Record<string, ZodSchema>;
      /** The input side of a pipe, which a codec is too. */
      in?: ZodSchema;
    };
  };
  readonly meta?: () => JsonSchema | undefined;
}

/** Whether the schema is known to fill in a missing value. Asking it would call the function that makes the default. */
export function hasDefault(schema: ZodSchema): boolean {
  const { _zod, _def, default: fallback } = Object(schema);
  if (schema["~standard"].vendor === "valibot") return fallback !== undefined;
  return _zod?.optin === "defaulted" || _zod?.def.type === "default" || _def?.typeName === "ZodDefault";
}

/** A Zod Mini schema cannot write JSON Schema, nor can one that holds it. Its structure can still be described. */
function outline({ _zod }: ZodSchema, request: SchemaRequest, open: ZodSchema[]): JsonSchema {
  const { type = "", innerType, element, shape = {} } = _zod?.def ?? {};
  const describe = (inner: ZodSchema): JsonSchema => describeForeign(inner, request, open);
  if (["string", "number", "boolean"].includes(type)) return { type };
  if (type === "optional" && innerType) return describe(innerType);
  if (type === "array" && element) return { type, items: describe(element) };
  if (type !== "object") return {};
  const fields = Object.entries(shape);
  const side = request.side === "input" ? "optin" : "optout";
  const required = fields.flatMap(([key, field]) => (field._zod?.[side] ? [] : key));
  const properties = Object.fromEntries(fields.map(([key, field]) => [key, describe(field)]));
  return { type, properties, ...(required.length > 0 && { required }) };
}

/** `open` lists the schemas around it, so that a recursive one ends. */
export function describeForeign(schema: ZodSchema, request: SchemaRequest, open: ZodSchema[] = []): JsonSchema {
  if (open.includes(schema)) return {};
  const { type, innerType } = schema._zod?.def ?? {};
  // An output has no use for a default, and Zod would call the function that makes it.
  if (request.side === "output" && type === "default" && innerType) {
    return { ...describeForeign(innerType, request, open), ...schema.meta?.() };
  }
  return askLibrary(schema, request) ?? outline(schema, request, [...open, schema]);
}

/** The kinds of schema that take no text or give none, by the names that Zod and Valibot have for them. */
const NOT_TEXT = /^(number|bigint|boolean|date|null|undefined|symbol|array|tuple|object|record|set|map)$/;

/** False if the schema is known to take no text, or to give none. A `lazy` in it is not looked up, so it counts as text. */
export function mayBeText(schema: StandardSchemaV1): boolean {
  const { vendor } = schema["~standard"];
  if (vendor === "arktype") {
    const request = { target: "draft-2020-12", side: "input", libraryOptions: undefined, document: {} } as const;
    return !acceptsNothing(intersect(askLibrary(schema, request) ?? {}, { type: "string" }));
  }
  const { _zod } = Object(schema);
  const { type, options, literal, innerType, wrapped } = vendor === "valibot" ? Object(schema) : Object(_zod?.def);
  if (/^(enum|picklist|literal)$/.test(type)) {
    return [...(_zod?.values ?? options ?? [literal])].some((value) => typeof value === "string");
  }
  if (type === "union") return options.some(mayBeText);
  if (/^(optional|nullable|nullish|readonly|default)$/.test(type)) return mayBeText(innerType ?? wrapped);
  return !type || !NOT_TEXT.test(type);
}
