// The option `validateFields`, and the signature of `checkAsync`.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Declared } from "./define.js";
import type { ParseResult, Verdict } from "./issue.js";
import type { JsonSchema, JsonSchemaOptions } from "./json-schema.js";
import type { Mistake } from "./mistakes.js";
import type { RecordClass } from "./record.js";
import type { TypesOf } from "./rule.js";
import type { StandardProps } from "./standard.js";

/**
 * For some of a record's fields, a function that gets all of them, and whose issues go under that field.
 *
 * @example
 * const checks: FieldChecks<{ from: number; to: number }> = { to: ({ from, to }) => to > from || "is too early" };
 */
export type FieldChecks<Value, Result = Verdict, Extra extends unknown[] = []> = {
  readonly [Key in keyof Value]?: ((fields: Value, ...extra: Extra) => Result) | undefined;
};

/**
 * The extra arguments that the rules of `validateFields` get: as `validate`, `normalize` or the parent declares them.
 *
 * @example
 * type Extra = CheckExtra<[most: number], []>; // [most: number]
 */
export type CheckExtra<Validate, Normalize, Parent = []> = Extract<
  Declared<Validate, Declared<Normalize, Declared<Parent, unknown[]>>>,
  unknown[]
>;

/**
 * A record, or shapes that only wrap one.
 *
 * @example
 * const rule: RecordRule = fromForm(Invoice);
 */
export type RecordRule =
  | RecordClass
  // A rule without this key does not fit: the compiler asks for at least one key of a type that has only optional ones.
  | { readonly "~wrapped"?: RecordClass };

/**
 * Takes a `RecordRule`, and gives the advice for anything else.
 *
 * @example
 * const rule: NeedsRecord<"write a record"> = Invoice;
 */
export type NeedsRecord<Advice> = RecordRule | Mistake<Advice>;

type FieldsIn<Stored> = Stored extends { readonly "~traits": { readonly value: infer Value } } ? Value : Stored;

/**
 * The checks of `checkAsync`. They get the record's converted fields, which are plain data under `plain`.
 *
 * @example
 * const checks: AsyncChecks<typeof Signup> = { email: async ({ email }) => (await isFree(email)) || "is taken" };
 */
export type AsyncChecks<R> = FieldChecks<FieldsIn<TypesOf<R>["stored"]>, Verdict | PromiseLike<Verdict>>;

/**
 * The `~standard` of what `checkAsync` returns.
 *
 * @example
 * const result = await Form["~standard"].validate(input);
 */
export interface AsyncProps<Types extends { readonly sent: unknown; readonly stored: unknown }>
  extends StandardProps<Types> {
  readonly validate: (
    value: unknown,
    options?: StandardSchemaV1.Options | undefined,
  ) => Promise<StandardSchemaV1.Result<Types["stored"]>>;
}

/**
 * What `checkAsync` returns. It is no rule, so it cannot be a field or stand inside a shape.
 *
 * @example
 * const invoice = await checkAsync(Invoice, checks).parse(input); // Invoice
 */
export interface AsyncChecked<R> {
  /** For the compiler only: keeps this from passing for a rule. */
  readonly "~async": true;
  readonly "~standard": AsyncProps<TypesOf<R>>;
  /** The output for any input. Rejects with a `ValidationError`, or with what a check threw. Works detached. */
  readonly parse: (input: unknown) => Promise<TypesOf<R>["stored"]>;
  /** As `parse`, but bad input gives issues. It still rejects with what a check threw. */
  readonly safeParse: (input: unknown) => Promise<ParseResult<TypesOf<R>["stored"]>>;
  /** Describes the JSON form. The default target is `draft-2020-12`. */
  readonly jsonSchema: (options?: JsonSchemaOptions) => JsonSchema;
}

/**
 * The type of `checkAsync`.
 *
 * @example
 * const check: CheckAsyncFunction = checkAsync;
 */
export type CheckAsyncFunction = <
  R extends NeedsRecord<"checkAsync takes one record, perhaps inside shapes that only wrap it, such as fromForm">,
>(
  rule: R,
  checks: NoInfer<AsyncChecks<R>>,
) => AsyncChecked<R>;
