import type { PartRule } from "./contract.js";
import { shared } from "./shared-state.js";

/** One `PartRule` for each newtype, shape and schema, so that rules can be compared by identity. */
export const partRules: WeakMap<object, PartRule> = /* @__PURE__ */ shared("partRules", /* @__PURE__ */ new WeakMap());
