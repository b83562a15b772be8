// The compiler checks what a callback returns while it is still working out the class that the callback is an option
// of. Following a `lazy` there would lead back to that class. So a part that holds one is checked at run time only.
import type { ReachesLazy } from "./rule.js";
import type { ForeignSchema } from "./standard.js";

/**
 * A rule, or a stand-in if there is a `lazy` anywhere inside it. That of a class still needs a value.
 *
 * @example
 * type Kids = OnTrust<ListModel<Lazy<() => typeof Tree>, {}>>; // ForeignSchema<{}, never>
 */
export type OnTrust<R> =
  true extends ReachesLazy<R>
    ? ForeignSchema<
        R extends { readonly "~fields": unknown } ? object | string | number | bigint | boolean : unknown,
        never
      >
    : R;

/**
 * The same for each rule of a record or a tuple.
 *
 * @example
 * type Input = ModelInput<EachOnTrust<FieldsOf<typeof Tree>>>; // { size: number; kids: {} }
 */
export type EachOnTrust<Rules> = Rules extends undefined ? undefined : { [Key in keyof Rules]: OnTrust<Rules[Key]> };
