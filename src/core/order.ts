// The order in progress: what `build` tells the root constructor past users' constructors, and what it hears back.
import type { Intake, Type } from "./contract.js";
import { shared } from "./shared-state.js";

export interface Order {
  readonly type: Type;
  readonly input: unknown;
  readonly origin: object | undefined;
  readonly intake: Intake | undefined;
  /** Set when the root constructor broke off: a refusal, or the interned instance that exists already. */
  outcome?: object;
  thrown?: unknown;
}

export const building: { order: Order | undefined } = shared("building", { order: undefined });

/** Tells the root constructor that the value is checked. Only given to bare classes, so no user code sees it. */
export const CHECKED: object = shared("checked", {});
