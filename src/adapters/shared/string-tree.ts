// Data in which every leaf is text, as Effect makes of a query string, a path or an environment.

import { equal } from "../../data/equal.js";
import { Refusal } from "../../kernel/refusal.js";
import { isRecord } from "../../models/object/base.js";
import { tryRule } from "../../parts/collect.js";
import { mapValues } from "../../schema/subschemas.js";
import { ruleFrom } from "../../shapes/wrap-rule.js";
import { TextReader } from "../../text/reader.js";
import { type Adapted, read } from "./rule.js";

/** The input that a tree stands for: the tree itself if the rule takes that, or else what `fromText` reads in it. */
export function fromStringTree({ source }: Adapted, tree: unknown): unknown {
  const rule = ruleFrom(source, "toEffect");
  if (!(tryRule(rule, tree) instanceof Refusal)) return tree;
  const { value } = new TextReader().read(rule, tree);
  // Blank text is read as missing, but the rule's issue with the text itself says more.
  return value === undefined && rule.presence() === "required" ? tree : value;
}

function withTextLeaves(json: unknown): unknown {
  if (typeof json === "number" || typeof json === "boolean") return String(json);
  if (Array.isArray(json)) return json.map(withTextLeaves);
  return isRecord(json) ? mapValues(json, withTextLeaves) : json;
}

/** A JSON form with its numbers and booleans as text, unless that would be read back as another value. */
export function toStringTree(rule: Adapted, json: unknown): unknown {
  const tree = withTextLeaves(json);
  if (equal(tree, json)) return json;
  const again = read(rule, fromStringTree(rule, tree));
  return again.success && equal(rule.encode(again.value), json) ? tree : json;
}
