import type { Type } from "../../kernel/contract.js";

/** The fields of a record that are literals. */
export function literalsOf({ parts }: Type): [key: string, literal: unknown][] {
  return [...(parts.fields ?? [])].flatMap(([key, rule]) => (rule.kind === "literal" ? [[key, rule.literal]] : []));
}
