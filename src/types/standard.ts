import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { AliasesOf, EitherNames } from "./aliases.js";
import type { AnyInstance } from "./instance.js";
import type { FloatArray, JsonFloats } from "./json.js";
import type { OpenIfKeeping } from "./other-keys.js";

/**
 * A newtype or a shape as a Standard Schema and a Standard JSON Schema.
 *
 * @example
 * const schema: NewTypeSchema<string, Email> = Email.schema();
 */
export interface NewTypeSchema<Input, Output> {
  readonly "~standard": StandardSchemaV1.Props<Input, Output> & StandardJSONSchemaV1.Props<Input, Output>;
}

/**
 * The `~standard` of a newtype or a shape. It is written out, because an `extends` clause would work out the input
 * and output at once, and a recursive type does not have them yet.
 *
 * @example
 * type Output = StandardSchemaV1.InferOutput<typeof Email>;
 */
export interface StandardProps<Types extends { readonly sent: unknown; readonly stored: unknown }> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
    options?: StandardSchemaV1.Options | undefined,
  ) => StandardSchemaV1.Result<Types["stored"]> | Promise<StandardSchemaV1.Result<Types["stored"]>>;
  readonly jsonSchema: StandardJSONSchemaV1.Converter;
  readonly types?: StandardSchemaV1.Types<Types["sent"], Types["stored"]> | undefined;
}

/**
 * The types of a class of which only its instances `I` are known. A class that adds members has inherited a
 * `~standard` without them. It fits all the same, because `I` stands in an optional key that it lacks.
 *
 * @example
 * type Props = ClassProps<AnyClassTypes<Email>>; // the `~standard` of NewTypeClass<Email>
 */
export interface AnyClassTypes<out I> {
  readonly stored: AnyInstance;
  readonly sent: unknown;
  readonly output?: [I];
}

type ClassOutput<Types> = Types extends { readonly output?: [infer I] }
  ? I
  : Types extends { readonly stored: infer I }
    ? I
    : never;

/**
 * The `~standard` of a newtype class. Because of `out`, two of these are compared by their `Types` alone.
 *
 * @example
 * const props: ClassProps<AnyClassTypes<Email>> = Email["~standard"];
 */
export interface ClassProps<out Types extends { readonly sent: unknown }> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
    options?: StandardSchemaV1.Options | undefined,
  ) => StandardSchemaV1.Result<ClassOutput<Types>> | Promise<StandardSchemaV1.Result<ClassOutput<Types>>>;
  readonly jsonSchema: StandardJSONSchemaV1.Converter;
  readonly types?: StandardSchemaV1.Types<Types["sent"], ClassOutput<Types>> | undefined;
}

/**
 * Another library's schema, reduced to its input and output, so that a declaration file need not name that library.
 *
 * @example
 * fieldsOf(Person).age; // ForeignSchema<number, number>, where the field is z.number()
 */
export interface ForeignSchema<Input, Output> extends StandardSchemaV1<Input, Output> {}

/** The JSON form of a base whose `new` does not take that. */
type JsonInput<Kind, T> = Kind extends "bigint" | "typed"
  ? T extends { toJSON(): infer Json }
    ? T extends FloatArray
      ? JsonFloats
      : Json
    : never
  : Kind extends "class"
    ? unknown
    : never;

/**
 * The input `Sent` of an instance's type, under its options `jsonForm`, `aliases` and `unknownKeys`.
 *
 * @example
 * type Sent = OwnInput<Epoch, Date | string>; // number
 */
export type OwnInput<I, Sent> = I extends { readonly "~form": infer Form }
  ? Form["sent" & keyof Form]
  : OpenIfKeeping<I, EitherNames<Sent, AliasesOf<I>>>;

interface SchemaInputs<T extends AnyInstance> {
  readonly asForNew: T["~traits"]["input"] | JsonInput<T["~traits"]["kind"], T>;
  readonly ownForm: OwnInput<T, T["~traits"] extends { readonly sent: infer Sent } ? Sent : T["~traits"]["input"]>;
}

type HasOwnForm =
  { readonly "~traits": { readonly sent: unknown } } | { readonly "~aliases": object } | { readonly "~form": unknown };

/**
 * What `parse` takes, as far as the compiler can tell. For a model it is plain data, from which a form can build paths.
 *
 * @example
 * type Sent = SchemaInput<Email>; // string
 */
export type SchemaInput<T extends AnyInstance> =
  // A lookup, because the compiler judges that by the constraint of a generic `T`. Nothing fits an open condition.
  SchemaInputs<T>[T extends HasOwnForm ? "ownForm" : "asForNew"];
