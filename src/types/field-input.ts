// What a field takes for a newtype. It differs from what `new` takes only if the type has a `jsonForm`.

/** What `parse` takes as a value of the base, and not as the JSON form. That is less than `new` takes. */
type BaseValue<Kind, Value, Input> = Kind extends "date" | "url" | "typed"
  ? Value
  : Kind extends "array"
    ? ArrayIn<Input>
    : Kind extends "set"
      ? Input extends Iterable<infer Item>
        ? ReadonlySet<Item>
        : never
      : Kind extends "map"
        ? Input extends Iterable<readonly [infer Key, infer Item]>
          ? ReadonlyMap<Key, Item>
          : never
        : Input;

type ArrayIn<Input> = Input extends readonly unknown[]
  ? Input
  : Input extends Iterable<infer Item>
    ? readonly Item[]
    : never;

/**
 * What a field takes for an instance's type, besides an instance. A field is parsed: with a `jsonForm` it takes that
 * form or a value of the base, and so no ISO text for a Date.
 *
 * @example
 * type Given = FieldInput<Epoch>; // Date | number
 */
export type FieldInput<I> = I extends { readonly "~traits": infer Known }
  ? I extends { readonly "~form": infer Form }
    ?
        | BaseValue<Known["kind" & keyof Known], Known["value" & keyof Known], Known["input" & keyof Known]>
        | Form["taken" & keyof Form]
    : Known["input" & keyof Known]
  : never;
