// The traits of arrays, sets and maps, from the types of their parts.
import type { RuleTypes } from "./rule.js";
import type { WritesFor } from "./unwrapped.js";
import type { MarkAround, WrittenBy } from "./written.js";

// The compiler puts off the type arguments of a type in an alias if they name an alias too. So a rule can be handed one
// of these before a recursive item is known.
type Side<Types extends RuleTypes, Which extends keyof RuleTypes> = Types[Which];

/**
 * An array of what a rule stores, takes or drafts.
 *
 * @example
 * type Value = ArrayOf<TypesOf<typeof Email>, "stored">; // Email[]
 */
export type ArrayOf<Items extends RuleTypes, Which extends keyof RuleTypes> = Which extends unknown
  ? Side<Items, Which>[]
  : never;

/**
 * The same for a set.
 *
 * @example
 * type Value = SetOf<TypesOf<typeof Email>, "stored">; // Set<Email>
 */
export type SetOf<Items extends RuleTypes, Which extends keyof RuleTypes> = Which extends unknown
  ? Set<Side<Items, Which>>
  : never;

/**
 * The same for a map.
 *
 * @example
 * type Value = MapOf<TypesOf<typeof Sku>, TypesOf<typeof Count>, "stored">; // Map<Sku, Count>
 */
export type MapOf<
  Keys extends RuleTypes,
  Items extends RuleTypes,
  Which extends keyof RuleTypes,
> = Which extends unknown ? Map<Side<Keys, Which>, Side<Items, Which>> : never;

/**
 * What `new` takes for an array or a set.
 *
 * @example
 * const input: ItemsInput<TypesOf<typeof Email>> = ["ada@example.com"];
 */
export interface ItemsInput<Items extends RuleTypes> extends Iterable<Items["taken"]> {}

/**
 * What `new` takes for a map.
 *
 * @example
 * const input: EntriesInput<TypesOf<typeof Sku>, TypesOf<NumberConstructor>> = [["A-1", 5]];
 */
export interface EntriesInput<Keys extends RuleTypes, Items extends RuleTypes> {
  // Written out, because TypeScript 7 follows an `extends Iterable` without end if the map holds itself.
  [Symbol.iterator](): Iterator<readonly [Keys["taken"], Items["taken"]]>;
}

/**
 * The traits of an Array newtype.
 *
 * @example
 * type Value = Emails["~traits"]["value"]; // Email[]
 */
export interface ArrayTraits<Items extends RuleTypes> {
  readonly kind: "array";
  readonly value: ArrayOf<Items, "stored">;
  /** `object` keeps text from passing for a list of letters. */
  readonly input: ItemsInput<Items> & object;
  readonly draft: WritesFor<Items> & ArrayOf<Items, "drafted">;
  readonly written?: MarkAround<Items, WrittenBy<Items>[]>;
  readonly changes: never;
}

/**
 * The traits of a Set newtype.
 *
 * @example
 * type Value = Members["~traits"]["value"]; // Set<Email>
 */
export interface SetTraits<Items extends RuleTypes> {
  readonly kind: "set";
  readonly value: SetOf<Items, "stored">;
  readonly input: ItemsInput<Items> & object;
  readonly draft: SetOf<Items, "drafted">;
  readonly written?: MarkAround<Items, Set<WrittenBy<Items>>>;
  readonly changes: never;
}

/**
 * The traits of a Map newtype.
 *
 * @example
 * type Value = Stock["~traits"]["value"]; // Map<Sku, number>
 */
export interface MapTraits<Keys extends RuleTypes, Items extends RuleTypes> {
  readonly kind: "map";
  readonly value: MapOf<Keys, Items, "stored">;
  readonly input: EntriesInput<Keys, Items>;
  readonly draft: MapOf<Keys, Items, "drafted">;
  readonly written?: MarkAround<Keys | Items, Map<WrittenBy<Keys>, WrittenBy<Items>>>;
  readonly changes: never;
}
