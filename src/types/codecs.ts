// Finds the codecs in a Zod schema, by shape, so that these types need no Zod. `schema/codecs.ts` does so at run time.

type DefinitionOf<Schema> = Schema extends { readonly _zod: { readonly def: infer Definition } } ? Definition : never;

type Slot = "innerType" | "element" | "keyType" | "valueType" | "left" | "right" | "in" | "out" | "rest";

/** The schemas right inside one, but for those that may be defined later. */
type DirectParts<Definition> = Definition extends unknown
  ? Definition[Slot & keyof Definition] | ItemOf<Definition[("options" | "items") & keyof Definition]>
  : never;
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** Those of an object and of `z.lazy`. They may refer to the class that is being defined. */
type LaterParts<Definition> = Definition extends { readonly shape: infer Shape }
  ? Shape[keyof Shape]
  : Definition extends { readonly getter: () => infer Inner }
    ? Inner
    : never;

/** These definitions and those of the schemas inside them, twelve levels deep, as a schema may hold itself. */
type Nested<Definitions, WithLater, Found = never, Levels extends unknown[] = []> = [Definitions] extends [never]
  ? Found
  : Levels["length"] extends 12
    ? Found
    : DefinitionOf<
          DirectParts<Definitions> | (WithLater extends true ? LaterParts<Definitions> : never)
        > extends infer Next
      ? Nested<Next, WithLater, Found | Definitions, [...Levels, 0]>
      : never;

type Has<All, Kind> = [Extract<All, Kind>] extends [never] ? false : true;
type Codec = { readonly reverseTransform: object };

/** Beside a one-way transform, Zod can encode only the values that do not reach it. */
type Mark<All, Input, Output> =
  Has<All, Codec> extends true ? [Input | (Has<All, { type: "transform" }> extends true ? Output : never)] : unknown;

/**
 * For a schema that may hold a codec, a member with the mark of what is written: see `WrittenMark`. The mark is worked
 * out when it is first read, and a declaration file has the result.
 *
 * @example
 * type Marked = CodecMark<z.ZodCodec<z.ZodNumber, z.ZodDate>, number, Date>; // { written?: [number] }
 */
export type CodecMark<Schema, Input, Output> = Schema extends { readonly _zod: { readonly def: infer Definition } }
  ? Has<Nested<Definition, false>, Codec | { type: "object" | "lazy" }> extends true
    ? { readonly written?: Mark<Nested<Definition, true>, Input, Output> }
    : unknown
  : Schema extends { readonly written?: infer Known }
    ? { readonly written?: Known }
    : unknown;
