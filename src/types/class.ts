// Any class as a base. A method cannot be given a `this` result from outside its class, so each one that returns
// the base gets an overload in front of it, which returns whatever it was called on.

/** Whether a result holds the base. `any` does not count. */
type Holds<Result, Base> = 0 extends 1 & Result
  ? false
  : Result extends Base
    ? true
    : Result extends Promise<infer Later>
      ? Holds<Later, Base>
      : false;

/**
 * A result with the base swapped for the newtype.
 *
 * @example
 * type Result = Swap<Promise<Decimal>, Decimal, Price>; // Promise<Price>
 */
export type Swap<Result, Base, Self> = Result extends Base
  ? Self
  : Result extends Promise<infer Later>
    ? Promise<Swap<Later, Base, Self>>
    : Result;

/** Up to six overloads, as [parameters, result] pairs. A function with fewer repeats its first. */
type Overloads<Method> = Method extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
}
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6]]
  : [];

type Signature<Args extends unknown[], Result, Base, IsStatic> =
  true extends Holds<Result, Base>
    ? IsStatic extends true
      ? <Self>(this: { readonly prototype: Self }, ...args: Args) => Swap<Result, Base, Self>
      : <Self>(this: Self, ...args: Args) => Swap<Result, Base, Self>
    : // Inference has erased any type parameters. Where that left a vague result, the base's own overload is better.
      Base extends Result
      ? unknown
      : (...args: Args) => Result;

type Rebuilt<Pairs, Base, IsStatic> = Pairs extends [[infer Args extends unknown[], infer Result], ...infer Rest]
  ? (Rest extends [[Args, Result], ...unknown[]]
      ? [Args, Result] extends Rest[0]
        ? unknown
        : Signature<Args, Result, Base, IsStatic>
      : Signature<Args, Result, Base, IsStatic>) &
      Rebuilt<Rest, Base, IsStatic>
  : unknown;

type Conversion = "toString" | "valueOf" | "toJSON" | `toLocale${string}String` | typeof Symbol.toPrimitive;

type Returns<Method, Base> = 0 extends 1 & Method
  ? false
  : Overloads<Method>[number] extends infer Pair
    ? Pair extends [unknown, infer Result]
      ? Holds<Result, Base>
      : false
    : false;

/**
 * The overloads that make the methods of `Owner` keep the type.
 *
 * @example
 * price.plus(1).times(2); // a Price, where Decimal's own signatures say Decimal
 */
export type Overlay<Owner, Base, Excluded = never, IsStatic = false> = {
  [Key in keyof Owner as Key extends Excluded | Conversion
    ? never
    : true extends Returns<Owner[Key], Base>
      ? Key
      : never]: Rebuilt<Overloads<Owner[Key]>, Base, IsStatic>;
};

/**
 * `toJSON` for a base that has none.
 *
 * @example
 * manager.toJSON(); // { name: "Ada" }
 */
export declare class OwnProperties {
  toJSON(): Record<string, unknown>;
}
