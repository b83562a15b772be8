// Issues and optional keys in Valibot's form, for a field and for a record's entries.
import * as v from "valibot";
import type { Issue } from "../index.js";
import type { Presence } from "../kernel/rule.js";

type TransformContext = Parameters<Parameters<typeof v.rawTransform>[0]>[0];

function toPath(input: unknown, path: readonly PropertyKey[]): [v.IssuePathItem, ...v.IssuePathItem[]] | undefined {
  let at = input;
  const [first, ...rest] = path.map((key): v.IssuePathItem => {
    const parent = at;
    at = parent instanceof Map ? parent.get(key) : Object(parent)[key];
    return { type: "unknown", origin: "value", input: parent, key, value: at };
  });
  return first && [first, ...rest];
}

export function addIssues({ dataset, addIssue }: TransformContext, issues: readonly Issue[]): void {
  for (const { message, path = [], code } of issues) {
    addIssue({ message, path: toPath(dataset.value, path) });
    // `addIssue` takes no code.
    if (code) Object.assign(Object(dataset.issues).at(-1), { code });
  }
}

/** An object allows the key of such a schema to be missing, and runs it on nothing if it has a default. */
export function asOptionalKey(field: v.GenericSchema, presence: Presence): v.GenericSchema {
  const fallback = presence === "defaulted" ? () => undefined : undefined;
  return Object.assign(v.pipe(field), { type: "optional", reference: v.optional, wrapped: field, default: fallback });
}
