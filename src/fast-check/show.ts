import * as fc from "fast-check";
import { copier } from "../data/copy.js";
import { plainOf, typeOf } from "../kernel/identity.js";
import { Refusal } from "../kernel/refusal.js";

/** A value on one line, with the name of each instance's type: `Price({"cents":Cents(5)})`. Or a refusal's reason. */
export function show(value: unknown): string {
  if (value instanceof Refusal) return `the refusal "${reasonOf(value)}"`;
  const named = (instance: object): object => ({
    [fc.toStringMethod]: () => `${typeOf(instance).name}(${show(plainOf(instance))})`,
  });
  return fc.stringify(copier({ copies: new Map(), newtype: named })(value));
}

/** The first issue, after its path. */
export function reasonOf({ issues: [issue] }: Refusal): string {
  return [issue?.path?.map(String).join("."), issue?.message].filter(Boolean).join(": ");
}
