// Describes what is written for the output of another library's schema. For a Zod codec that is its input side.

import type { SchemaRequest } from "../kernel/contract.js";
import type { JsonSchema } from "../types/json-schema.js";
import { holdsCodec, holdsTransform } from "./codecs.js";
import { describeForeign, type ZodSchema } from "./foreign.js";
import { annotationsOf, constraintsOf } from "./keywords.js";

/** What Zod hands to the option `override`, for each schema that it has described. */
interface Described {
  readonly zodSchema: ZodSchema;
  readonly jsonSchema: JsonSchema;
}

/** `open` lists the pipes whose input side is being described, so that a recursive one ends. */
function describeBackward(schema: ZodSchema, request: SchemaRequest, mayFail: boolean, open: ZodSchema[]): JsonSchema {
  const ownOverride = request.libraryOptions?.override;
  function override(described: Described): void {
    const { zodSchema, jsonSchema } = described;
    const input = zodSchema._zod?.def.in;
    if (holdsCodec(zodSchema)) {
      // These two are values of the output side.
      for (const keyword of ["default", "examples"]) delete jsonSchema[keyword];
      if (input) {
        const encoded = open.includes(zodSchema) ? {} : describeBackward(input, request, mayFail, [...open, zodSchema]);
        const [asStored, annotations] = [constraintsOf(jsonSchema), annotationsOf(jsonSchema)];
        for (const keyword of Object.keys(jsonSchema)) delete jsonSchema[keyword];
        Object.assign(jsonSchema, mayFail ? { anyOf: [encoded, asStored] } : encoded, annotations);
      }
    }
    if (typeof ownOverride === "function") ownOverride(described);
  }
  return describeForeign(schema, { ...request, libraryOptions: { ...request.libraryOptions, override } });
}

/** As `describeForeign`, for a schema whose output is encoded by its codecs when it is written. */
export function describeEncoded(schema: ZodSchema, request: SchemaRequest): JsonSchema {
  if (request.side === "input" || !holdsCodec(schema)) return describeForeign(schema, request);
  // A value that reaches a one-way transform on its way back is written as it is stored.
  const mayFail = holdsTransform(schema);
  return describeBackward(schema, request, mayFail, []);
}
