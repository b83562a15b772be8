// Only `NewType` refines a container, so a program that has models alone need not ship ancestor-view.ts. `NewType` hands
// it over, in state that is shared because it may refine a model of another installed copy.

import { sharedState } from "../core/shared-state.js";
import type { asInAncestor } from "./ancestor-view.js";

export const refinements: { asInAncestor?: typeof asInAncestor } = sharedState("refinements", {});
