// Only `NewType` refines a container, so a program that has models alone need not ship ancestor-view.ts.

import { OptionalChanges } from "../change/optional-changes.js";
import type { asInAncestor } from "./ancestor-view.js";

export const ancestorView: OptionalChanges<typeof asInAncestor> = /* @__PURE__ */ new OptionalChanges("ancestorView");
