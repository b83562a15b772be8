// A user's constructor sits between `build` and the root constructor, and passes on only the arguments that it chooses.
// So `build` leaves the origin and the context here, and the root constructor leaves its outcome.
import type { PendingBuild } from "./contract.js";
import { sharedState } from "./shared-state.js";

export const building: { pending: PendingBuild | undefined } = sharedState("building", { pending: undefined });

/**
 * Passed as the second argument, tells the root constructor that the value is checked already. Only a class that
 * `hasNoConstructor` is given it, so no user's code sees it.
 */
export const CHECKED: object = sharedState("checked", {});
