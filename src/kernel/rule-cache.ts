import type { PartRule } from "./rule.js";
import { sharedState } from "./shared-state.js";

/** One `PartRule` for each newtype, shape and schema, so that rules can be compared by identity. */
export const partRules: WeakMap<object, PartRule> = /* @__PURE__ */ sharedState(
  "partRules",
  /* @__PURE__ */ new WeakMap(),
);
