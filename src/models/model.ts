// What `record`, `list`, `tuple` and `dictionary` have in common. Each is `NewType` with `deep` and `frozen`.

import type { Class } from "../kernel/contract.js";
import { isSchema } from "../kernel/options.js";
import { type Bag, isPlainObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import type { SharedRoot } from "../values/shared-roots.js";
import { defineWithRules } from "./define-with-rules.js";
import { readRule } from "./given-rules.js";

/** `parts` are the options that `maker`, the public function, has taken as arguments of their own. */
export function defineModel(maker: string, root: SharedRoot, parts: Bag, options: unknown = {}): Class {
  if (!isPlainObject(options) || isSchema(options))
    throw badDefinition(`${maker}()`, "its last argument must be an object of options");
  for (const [key, rule] of Object.entries(parts)) {
    if (rule === undefined) readRule(rule, `${maker}()`, `${key} must be`);
  }
  for (const key of ["deep", "frozen"]) {
    if (options[key] === undefined) continue;
    throw badDefinition(`${maker}()`, `${key} is no option, as a model never changes; for one that does, use NewType`);
  }
  for (const key of ["fields", "keys", "items"]) {
    if (options[key] !== undefined)
      throw badDefinition(`${maker}()`, `${key} is no option; the rules come as arguments`);
  }
  return defineWithRules(root.class, { ...options, ...parts, deep: true, frozen: true }, root.base);
}
