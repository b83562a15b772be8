// Asks another library for the JSON Schema of its input. Where JSON has no such value, the library's own hook adds one
// of the types "bigint", "date", "set" and "map", which only this folder reads. A date's bounds are milliseconds, and
// a bigint's are text.
import type { SchemaRequest } from "../kernel/contract.js";
import type { JsonSchema } from "../types/index.js";

/** The part of Zod 4's core that it documents for library authors. */
interface ZodSchema {
  readonly _zod: {
    readonly def: {
      readonly type: string;
      readonly checks?: readonly { readonly _zod: { readonly def: ZodCheck } }[];
      readonly keyType?: ZodSchema;
      readonly valueType?: ZodSchema;
    };
  };
  toJSONSchema?(options: object): JsonSchema;
}

interface ZodCheck {
  readonly check: string;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly size?: number;
}

function boundFrom(value: unknown): string | number {
  return typeof value === "bigint" ? `${value}` : Number(value);
}

function keywordsOfZodCheck({ check, value, inclusive, minimum, maximum, size }: ZodCheck): JsonSchema {
  if (check === "greater_than") return { [inclusive ? "minimum" : "exclusiveMinimum"]: boundFrom(value) };
  if (check === "less_than") return { [inclusive ? "maximum" : "exclusiveMaximum"]: boundFrom(value) };
  return check.includes("size") ? { minItems: minimum ?? size, maxItems: maximum ?? size } : {};
}

function extendZod({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: JsonSchema }): void {
  const { type, checks = [], keyType, valueType } = zodSchema._zod.def;
  if (!["bigint", "date", "set", "map"].includes(type)) return;
  const describe = (inner: ZodSchema | undefined): JsonSchema | undefined =>
    inner?.toJSONSchema?.({ io: "input", unrepresentable: "any", override: extendZod });
  const allOf = checks.map((check) => keywordsOfZodCheck(check._zod.def));
  Object.assign(jsonSchema, { type, allOf, propertyNames: describe(keyType), items: describe(valueType) });
}

/** What ArkType tells of a node that JSON Schema cannot describe. `base` is what it could say without the node. */
interface ArkTypeGap {
  readonly code: string;
  readonly base: JsonSchema;
  readonly domain?: string;
  readonly after?: Date;
  readonly before?: Date;
}

function extendArkType({ code, base, domain, after, before }: ArkTypeGap): JsonSchema {
  if (code === "date") return { type: "date", minimum: after?.getTime(), maximum: before?.getTime() };
  return domain === "bigint" ? { type: "bigint" } : base;
}

function extendValibotSchema({ valibotSchema: { type } }: { valibotSchema: { type: string } }): JsonSchema | undefined {
  return type === "bigint" || type === "date" ? { type } : undefined;
}

interface ValibotAction {
  readonly valibotAction: { readonly type: string; readonly requirement?: unknown };
  readonly jsonSchema: JsonSchema;
}

function extendValibotAction({ valibotAction, jsonSchema }: ValibotAction): JsonSchema | undefined {
  const keyword = { min_value: "minimum", max_value: "maximum" }[valibotAction.type];
  const isExtended = jsonSchema.type === "bigint" || jsonSchema.type === "date";
  return keyword && isExtended ? { ...jsonSchema, [keyword]: boundFrom(valibotAction.requirement) } : undefined;
}

/** A rule does not say whose schema it holds, so each library gets all the options, and ignores those of the others. */
export function inputRequest(): SchemaRequest {
  const libraryOptions = {
    override: extendZod,
    fallback: extendArkType,
    errorMode: "ignore",
    overrideSchema: extendValibotSchema,
    overrideAction: extendValibotAction,
  };
  return { target: "draft-2020-12", side: "input", libraryOptions, document: {} };
}
