// A user's constructor sits between `build` and the root constructor, and passes on only the arguments that it chooses.
// So `build` leaves the origin and the context here, and the root constructor leaves its outcome.
import type { InputContext, Type } from "./contract.js";
import { sharedState } from "./shared-state.js";

export interface PendingBuild {
  readonly type: Type;
  readonly input: unknown;
  readonly origin: object | undefined;
  readonly context: InputContext | undefined;
  /** Set when the root constructor broke off: a refusal, or the interned instance that exists already. */
  outcome?: object;
  /** What the root constructor threw to break off, so that `build` can tell it from a user's error. */
  thrown?: unknown;
}

export const building: { pending: PendingBuild | undefined } = sharedState("building", { pending: undefined });

/**
 * Passed as the second argument, tells the root constructor that the value is checked already. Only a class that
 * `hasNoConstructor` is given it, so no user's code sees it.
 */
export const CHECKED: object = sharedState("checked", {});
