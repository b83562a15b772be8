// The entry `newtyped/eslint`. Its types name no peer, so they fit whichever ESLint the user has.
import { forwardExtraArguments } from "./rules/forward-extra-arguments.js";
import { noConstructorValidation } from "./rules/no-constructor-validation.js";
import { noIdentityComparison } from "./rules/no-identity-comparison.js";
import { noIdentityLookup } from "./rules/no-identity-lookup.js";
import { noTruthiness } from "./rules/no-truthiness.js";
import { requirePlainData } from "./rules/require-plain-data.js";
import { requireSortComparator } from "./rules/require-sort-comparator.js";

/**
 * The name of a rule, without the plugin's prefix.
 *
 * @example
 * const name: RuleName = "no-truthiness";
 */
export type RuleName =
  | "no-identity-comparison"
  | "no-truthiness"
  | "no-identity-lookup"
  | "require-sort-comparator"
  | "require-plain-data"
  | "forward-extra-arguments"
  | "no-constructor-validation";

/**
 * The lint plugin.
 *
 * @example
 * export default defineConfig(tseslint.configs.recommendedTypeChecked, newtyped.configs.recommended);
 */
export interface Plugin {
  readonly meta: { name: string; namespace: string; version: string };
  readonly rules: Record<RuleName, { create(context: unknown): Record<never, never> }>;
  readonly configs: {
    /** Turns every rule on, as an error. */
    readonly recommended: {
      name: string;
      plugins: Record<string, Pick<Plugin, "meta" | "rules">>;
      rules: Record<string, "error">;
    };
  };
}

// The version is package.json's. ESLint's cache is dropped when it changes.
export const meta: Plugin["meta"] = { name: "newtyped", namespace: "newtyped", version: "0.2.0" };

export const rules: Plugin["rules"] = {
  "no-identity-comparison": noIdentityComparison,
  "no-truthiness": noTruthiness,
  "no-identity-lookup": noIdentityLookup,
  "require-sort-comparator": requireSortComparator,
  "require-plain-data": requirePlainData,
  "forward-extra-arguments": forwardExtraArguments,
  "no-constructor-validation": noConstructorValidation,
};

export const configs: Plugin["configs"] = {
  recommended: {
    name: "newtyped/recommended",
    plugins: {},
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`newtyped/${name}`, "error"])),
  },
};

const plugin: Plugin = { meta, rules, configs };
// The plugin itself, because ESLint refuses two different objects under one name.
configs.recommended.plugins.newtyped = plugin;
// `require` returns the plugin too (see scripts/build.js), and some of its callers go on to `.default`.
Object.defineProperty(plugin, "default", { value: plugin });

export default plugin;
