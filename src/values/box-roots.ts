import type { Class } from "../kernel/contract.js";
import { rootFor } from "./define-type.js";
import { bigintBase, numberBase } from "./numeric.js";
import { stringBase } from "./string.js";

/** The root class for String, Number or BigInt; undefined for any other base. */
export function findBoxRoot(base: unknown): Class | undefined {
  if (base === String) return rootFor(String, stringBase);
  if (base === Number) return rootFor(Number, numberBase);
  return base === BigInt ? rootFor(BigInt, bigintBase) : undefined;
}
