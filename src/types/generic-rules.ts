// Rules of which only the output is known, for the signatures of generic functions.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { ParseResult } from "./issue.js";
import type { JsonSchema, JsonSchemaOptions } from "./json-schema.js";
import type { AnySchema, RuleTypes } from "./rule.js";
import type { ClassProps } from "./standard.js";

/**
 * `T`, but the compiler infers it from here only if it can from nowhere else. A class's `~standard` and `parse` are
 * inherited, and lack the members of the class body, which its `prototype` has.
 *
 * @example
 * type Output = InferredLast<Email>; // Email
 */
export type InferredLast<T> = [T] extends [unknown] ? T : never;

/**
 * A rule that is known by its output alone.
 *
 * @example
 * const rule: Giving<Email> = Email;
 */
export interface Giving<out T> extends Pick<AnySchema, "~async"> {
  /** For the compiler only: no rule has this key, but the types of rules look for it. */
  readonly "~gives"?: [T];
}

/**
 * The types of a class's `~standard`, of which only the output is known. As with `AnyClassTypes`, a subclass fits.
 *
 * @example
 * const props: ClassProps<OutputTypes<Email>> = Email["~standard"];
 */
export interface OutputTypes<out T> {
  readonly sent: unknown;
  readonly output?: [T];
}

/**
 * A newtype class whose instances are `T`.
 *
 * @example
 * const rule: ClassGiving<Email> = Email;
 */
export interface ClassGiving<out T> extends Giving<T> {
  readonly prototype: T;
  readonly "~standard": ClassProps<OutputTypes<T>>;
  /** Keeps the compiler from inferring `T` from the `prototype` of a schema that is a function, as ArkType's are. */
  readonly "~fields": unknown;
}

/**
 * A shape or a Standard Schema whose output is `T`.
 *
 * @example
 * const rule: SchemaGiving<string> = z.string();
 */
export interface SchemaGiving<out T> extends Giving<T> {
  readonly "~standard": StandardSchemaV1.Props<unknown, InferredLast<T>>;
}

/**
 * A class, a shape or a Standard Schema that gives a `T`.
 *
 * @example
 * function pageOf<T>(item: RuleOf<T>): ParserOf<Page<T>> {
 *   return record({ items: list(item), total: integer() });
 * }
 */
export type RuleOf<T> = ClassGiving<T> | SchemaGiving<T>;

/**
 * A class or a shape that gives a `T`: a rule that also has `parse` and `safeParse`.
 *
 * @example
 * const parseAll = <T>(parser: ParserOf<T>, rows: unknown[]): T[] => rows.map((row) => parser.parse(row));
 */
export interface ParserOf<out T> extends Giving<T> {
  /** Only a class has this. */
  readonly prototype?: T;
  readonly "~standard": ClassProps<OutputTypes<InferredLast<T>>>;
  /** For the compiler only: what the adapters read from a shape. */
  readonly "~asShape"?: {
    readonly "~types": RuleTypes<InferredLast<T>, unknown>;
    readonly "~missing": { readonly input: never; readonly output: never };
  };
  /** The output for any input. Throws `ValidationError`. */
  parse(input: unknown): InferredLast<T>;
  /** As `parse`, but bad input gives issues and never throws. */
  safeParse(input: unknown): ParseResult<InferredLast<T>>;
  /** Describes the JSON form. The default target is `draft-2020-12`. */
  jsonSchema(options?: JsonSchemaOptions): JsonSchema;
}
