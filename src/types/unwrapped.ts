import type { AnyInstance } from "./instance.js";

type UnwrappedData<T> =
  T extends ReadonlyMap<infer Key, infer Item>
    ? Map<Unwrapped<Key>, Unwrapped<Item>>
    : T extends ReadonlySet<infer Item>
      ? Set<Unwrapped<Item>>
      : T extends readonly unknown[]
        ? { -readonly [Index in keyof T]: Unwrapped<T[Index]> }
        : T extends object
          ? // An object with methods is taken for an instance of a class, which `unwrap` leaves alone.
            [Extract<T[keyof T], (...args: never[]) => unknown>] extends [never]
            ? { -readonly [Key in keyof T]: Unwrapped<T[Key]> }
            : T
          : T;

/**
 * What `unwrap` returns.
 *
 * @example
 * type Row = Unwrapped<{ to: Email[] }>; // { to: string[] }
 */
export type Unwrapped<T> = T extends AnyInstance
  ? T["~traits"]["kind"] extends "class"
    ? T["~traits"]["value"]
    : UnwrappedData<T["~traits"]["value"]>
  : UnwrappedData<T>;
