import { bigintBase, numberBase } from "../bases/box/numeric.js";
import { stringBase } from "../bases/box/string.js";
import type { Class } from "../core/contract.js";
import { rootFor } from "./define-type.js";

/** The root class for String, Number or BigInt; undefined for any other base. */
export function findBoxRoot(base: unknown): Class | undefined {
  if (base === String) return rootFor(String, stringBase);
  if (base === Number) return rootFor(Number, numberBase);
  return base === BigInt ? rootFor(BigInt, bigintBase) : undefined;
}
