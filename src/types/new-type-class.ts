import type { AnyInstance } from "./instance.js";
import type { ParseResult } from "./issue.js";
import type { JsonSchema, JsonSchemaOptions } from "./json-schema.js";
import type { ClassOf, InstanceTypes } from "./rule.js";
import type { AnyClassTypes, ClassProps, NewTypeSchema, SchemaInput } from "./standard.js";

/**
 * What `parse` gives: an instance of the class that it is called on. Detached, it gives the `I` that it was declared
 * for, or the subclass of that which is `Wanted`. The pair keeps the compiler from inferring to all of `I`.
 *
 * @example
 * [Email, Id].map((type) => type.parse(input)); // (Email | Id)[]
 */
export type Parsed<This, Wanted, I> =
  This extends ClassOf<infer Own> ? Own : [Wanted, This] extends [I, unknown] ? Wanted : NoInfer<I>;

/**
 * A newtype class. With `never` for its arguments, it stands for any class whose instances are `I`.
 *
 * @example
 * function parseAll<T extends AnyInstance>(type: NewTypeClass<T, never>, rows: unknown[]): T[] {
 *   return rows.map((row) => type.parse(row));
 * }
 */
export interface NewTypeClass<I extends AnyInstance, Args extends unknown[] = never, F = unknown> {
  new (...args: Args): I;
  readonly prototype: I;
  /** A subclass inherits this as it is, without its own members in the output. `schema()` has them. */
  readonly "~standard": ClassProps<[Args] extends [never] ? AnyClassTypes<I> : InstanceTypes<I>>;
  /** For the compiler only: what `fieldsOf` returns. */
  readonly "~fields": F;
  /** An instance from a base value, a JSON form or another newtype's value. Throws `ValidationError`. */
  parse<T = I, This = unknown>(this: This, input: unknown): Parsed<This, T, I>;
  /** As `parse`, but bad input gives issues and never throws. */
  safeParse<T = I, This = unknown>(this: This, input: unknown): ParseResult<Parsed<This, T, I>>;
  /**
   * This class as a Standard Schema and a Standard JSON Schema whose output is exactly this class. Where a narrower
   * input is wanted, such as a form's plain data, it has that.
   */
  schema<T extends I, Input extends SchemaInput<T> = SchemaInput<T>>(this: { readonly prototype: T }): NewTypeSchema<
    Input,
    T
  >;
  /** Describes the JSON form. The default target is `draft-2020-12`. */
  jsonSchema(options?: JsonSchemaOptions): JsonSchema;
}

/**
 * A class's own statics, without those that every newtype has.
 *
 * @example
 * type Makers = keyof OwnStatics<typeof Guests>; // "from" | "of" | …
 */
export type OwnStatics<C> = Omit<C, keyof NewTypeClass<never, never>>;
