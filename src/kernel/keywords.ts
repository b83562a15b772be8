// What the constraints of text, of numbers and of lists have in common. Their keywords are JSON Schema's.

import type { ConstraintCode, ConstraintParams } from "../types/issue.js";
import type { Expectation } from "./contract.js";
import { Refusal } from "./refusal.js";

export const COUNT: Expectation = [
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  "a whole number, 0 or more",
];

/** `params` lets a client translate the issue. */
export function refuseByKeyword(code: ConstraintCode, message: string, params: ConstraintParams): Refusal {
  return new Refusal([{ message, code, params }]);
}

export function tooSmall(keyword: string, limit: number, message: string): Refusal {
  return refuseByKeyword("too_small", message, { keyword, limit, minimum: limit });
}

export function tooBig(keyword: string, limit: number, message: string): Refusal {
  return refuseByKeyword("too_big", message, { keyword, limit, maximum: limit });
}

/** `"1 item"`, `"2 items"`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
