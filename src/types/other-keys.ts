// Inputs that may have keys besides their fields.

/**
 * The keys of an object that are no fields.
 *
 * @example
 * const others: OtherKeys = { node_id: "MDQ6" };
 */
export interface OtherKeys {
  readonly [key: string]: unknown;
}

/**
 * `T`, with or without other keys. `T` stands alone too, because no interface fits an index signature.
 *
 * @example
 * const user: OrOtherKeys<{ id: number }> = { id: 1, node_id: "MDQ6" };
 */
export type OrOtherKeys<T> = T | (T & OtherKeys);

/**
 * `T`, with or without other keys if the record `I` keeps them.
 *
 * @example
 * type Input = OpenIfKeeping<Sender, { id: number }>; // OrOtherKeys<{ id: number }>
 */
export type OpenIfKeeping<I, T> = I extends { readonly "~keeps": true } ? OrOtherKeys<T> : T;
