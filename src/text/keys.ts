// Finds the field that a key of a form, a query string or a CSV row stands for.
import type { PartRules } from "../kernel/contract.js";
import { fieldRuleFor } from "../kernel/rule-structure.js";

/** A field's name without the space or the byte-order mark around it; any other key as it is. */
export function unpadded(parts: PartRules, key: string): string {
  return fieldRuleFor(parts, key.trim()) && !fieldRuleFor(parts, key) ? key.trim() : key;
}

/** Whether a key is a whole line of field names, as from a CSV parser that expected another delimiter. */
export function isUnsplitHeader(parts: PartRules, key: string): boolean {
  const names = key.split(/[;,\t|]/).map((name) => name.trim());
  const isName = (name: string): boolean => !!fieldRuleFor(parts, name) || namesInOtherCase(parts, name).length > 0;
  return !fieldRuleFor(parts, key) && names.length > 1 && names.every(isName);
}

/** For a key that is no field's name: one name for each field that it would be, but for letter case. */
export function namesInOtherCase(parts: PartRules, key: string): string[] {
  if (!parts.fields || fieldRuleFor(parts, key)) return [];
  const wanted = key.trim().toLowerCase();
  return [...parts.fields.keys()].flatMap(
    (field) => [parts.aliases?.outerNames.get(field), field].find((name) => name?.toLowerCase() === wanted) ?? [],
  );
}
