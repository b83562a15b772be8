// Types that make the compiler's message say what to write. Each carries its advice as a type argument, which the
// compiler prints in the first line.
import type { Rule } from "./rule.js";

/**
 * Takes nothing. It has every key, so that the compiler reports the value as a whole, and not a key inside it.
 *
 * @example
 * type Frozen = Mistake<"frozen is no option">;
 */
export interface Mistake<Advice> {
  readonly [key: string]: unknown;
  /** For the compiler only. */
  readonly "~advice": Advice;
}

/**
 * Takes any rule, and gives the advice for anything else.
 *
 * @example
 * const item: NeedsRule<"write a rule"> = Email;
 */
export type NeedsRule<Advice> = Rule | Mistake<Advice>;

/**
 * The advice for an item that is no rule.
 *
 * @example
 * const item: NeedsRule<ItemAdvice> = Email;
 */
export type ItemAdvice =
  "an item needs a rule; write instanceOf(Class), record({ ... }), list(rule) or tuple([first, second])";

/**
 * The advice for a `jsonForm` whose `rule` is none.
 *
 * @example
 * const rule: NeedsRule<JsonFormAdvice> = integer();
 */
export type JsonFormAdvice =
  "jsonForm needs a rule; write string(), integer(), record({ ... }) or tuple([first, second])";

type AdviceFor<Given> = Given extends undefined
  ? "is undefined; for a type that is defined later, write lazy(() => Type)"
  : Given extends null
    ? "is null; write nullable(rule)"
    : Given extends ArrayConstructor | readonly unknown[]
      ? "is an array; write list(rule) or tuple([first, second])"
      : Given extends ObjectConstructor
        ? "is Object; write record(fields) or dictionary(key, item)"
        : Given extends abstract new (
              ...args: never
            ) => unknown
          ? "is a class; write instanceOf(Class) or NewType(Class)"
          : Given extends (...args: never) => unknown
            ? "is a function; call it, as in string(), or write lazy(() => Type) or a newtype with validate"
            : Given extends { readonly "~async": true }
              ? "is from checkAsync, which is no rule; put checkAsync around the whole record"
              : "is a plain object; write record({ ... })";

/**
 * The constraint on fields: each must be a rule. Both branches accept a rule, so that a generic one passes too.
 *
 * @example
 * function model<const F extends CheckedFields<F>>(fields: F) {
 *   return record(fields);
 * }
 */
export type CheckedFields<F> = {
  readonly [Key in keyof F]: F[Key] extends Rule
    ? unknown
    : NeedsRule<`the field '${Key & (string | number)}' ${AdviceFor<F[Key]>}`>;
};

/**
 * Refuses each key of `aliases` that is none of the fields `F`.
 *
 * @example
 * type Wrong = CheckedAliases<{ cc: "c" }, { to: typeof Email }>; // { cc: Mistake<"aliases names 'cc', …"> }
 */
export type CheckedAliases<Aliases, F> = Aliases extends readonly [unknown, infer Exceptions]
  ? readonly [unknown, CheckedAliases<Exceptions, F>]
  : Aliases extends object
    ? {
        readonly [Key in Exclude<
          keyof Aliases,
          keyof F
        >]: Mistake<`aliases names '${Key & string}', which is no field; write { fieldName: 'outer name' }`>;
      }
    : unknown;
