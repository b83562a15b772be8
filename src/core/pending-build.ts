// The order in progress: what `build` tells the root constructor past users' constructors, and what it hears back.
import type { InputContext, Type } from "./contract.js";
import { sharedState } from "./shared-state.js";

export interface PendingBuild {
  readonly type: Type;
  readonly input: unknown;
  readonly origin: object | undefined;
  readonly context: InputContext | undefined;
  /** Set when the root constructor broke off: a refusal, or the interned instance that exists already. */
  outcome?: object;
  thrown?: unknown;
}

export const building: { pending: PendingBuild | undefined } = sharedState("building", { pending: undefined });

/** Tells the root constructor that the value is checked. Only given to bare classes, so no user code sees it. */
export const CHECKED: object = sharedState("checked", {});
