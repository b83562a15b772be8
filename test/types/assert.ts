import type { StandardSchemaV1 } from "@standard-schema/spec";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<Expected>()(value)` compiles only if the value has exactly that type. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

/** `fits<Expected>(value)` compiles only if the value is assignable to that type. */
export declare function fits<Expected>(value: Expected): void;

/** `same<Actual, Expected>()` compiles only if the two types are identical. */
export declare function same<Actual, Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [never]): void;

/** The input of a Standard Schema, as other libraries read it. */
export type In<S extends StandardSchemaV1> = StandardSchemaV1.InferInput<S>;

/** Its output. */
export type Out<S extends StandardSchemaV1> = StandardSchemaV1.InferOutput<S>;
