// Array newtypes with a rule for each position.

import type { ArrayReads } from "./array.js";
import type { Keep } from "./instance.js";
import type { HeldTypes, Holding } from "./model-rules.js";
import type { MarksOf, RuleTypes } from "./rule.js";

// The compiler puts off the items of a tuple that is written out in an alias, but not those of a mapped one. So the
// lengths up to four are written out, and a tuple of such a length can hold itself.
type Slot<R, Which extends keyof RuleTypes, How extends Holding> = HeldTypes<R, How>[Which];

/**
 * A tuple of what each rule stores, takes or drafts.
 *
 * @example
 * type Value = TupleOf<[typeof Sku, NumberConstructor], "stored", "shared">; // [Sku, number]
 */
export type TupleOf<Rules, Which extends keyof RuleTypes, How extends Holding> = Rules extends readonly [infer A]
  ? [Slot<A, Which, How>]
  : Rules extends readonly [infer A, infer B]
    ? [Slot<A, Which, How>, Slot<B, Which, How>]
    : Rules extends readonly [infer A, infer B, infer C]
      ? [Slot<A, Which, How>, Slot<B, Which, How>, Slot<C, Which, How>]
      : Rules extends readonly [infer A, infer B, infer C, infer D]
        ? [Slot<A, Which, How>, Slot<B, Which, How>, Slot<C, Which, How>, Slot<D, Which, How>]
        : { -readonly [At in keyof Rules]: Slot<Rules[At], Which, How> };

/**
 * The same, read-only.
 *
 * @example
 * type Input = ReadonlyTupleOf<[typeof Sku], "taken", "shared">; // readonly [Sku | string]
 */
export type ReadonlyTupleOf<Rules, Which extends keyof RuleTypes, How extends Holding> = Rules extends readonly [
  infer A,
]
  ? readonly [Slot<A, Which, How>]
  : Rules extends readonly [infer A, infer B]
    ? readonly [Slot<A, Which, How>, Slot<B, Which, How>]
    : Rules extends readonly [infer A, infer B, infer C]
      ? readonly [Slot<A, Which, How>, Slot<B, Which, How>, Slot<C, Which, How>]
      : Rules extends readonly [infer A, infer B, infer C, infer D]
        ? readonly [Slot<A, Which, How>, Slot<B, Which, How>, Slot<C, Which, How>, Slot<D, Which, How>]
        : { readonly [At in keyof Rules]: Slot<Rules[At], Which, How> };

/**
 * The traits of a tuple.
 *
 * @example
 * type Value = Place["~traits"]["value"]; // [number, number]
 */
export interface TupleTraits<in out Rules, in out How extends Holding> {
  readonly kind: "array";
  readonly value: TupleOf<Rules, "stored", How>;
  readonly input: ReadonlyTupleOf<Rules, "taken", How>;
  readonly draft: TupleOf<Rules, "drafted", How>;
  readonly changes: never;
  readonly writtenParts?: MarksOf<Rules>;
  /** Tells a tuple from any other array. */
  readonly tuple: true;
}

/**
 * The types of a tuple's items, whatever their position.
 *
 * @example
 * type Item = TupleItems<Entry["~traits"]>["stored"]; // Sku | number
 */
export interface TupleItems<in out Known extends { readonly value: unknown; readonly input: unknown }> {
  readonly stored: Known["value"][number & keyof Known["value"]];
  readonly taken: Known["input"][number & keyof Known["input"]];
  readonly drafted: unknown;
  readonly sent: unknown;
}

/** The methods whose result need not fit the tuple, and so is a plain array. */
type Reshaping = "slice" | "filter" | "concat" | "toSorted" | "toReversed" | "toSpliced";

type ItemAt<Items, At extends number> = Items[(`${At}` extends keyof Items ? `${At}` : number) & keyof Items];

/**
 * The methods of a tuple that do not change it.
 *
 * @example
 * place.with(0, 52.5); // a Place
 * place.slice(1); // number[]
 */
export interface TupleReads<in out Known extends { readonly value: unknown; readonly input: unknown }, in out Excluded>
  extends Omit<ArrayReads<TupleItems<Known>, Reshaping>, "with" | "toJSON"> {
  with<At extends number>(
    index: At,
    item: ItemAt<Known["input"], At>,
  ): Keep<"with", Excluded, this, TupleItems<Known>["taken"][]>;
  toJSON(): Known["value"];
}
