// The one annotation that the adapter uses and Effect does not publish. Nothing else lets a declaration have a tag.
import * as Schema from "effect/Schema";
import { requireInternal } from "../shared/version.js";

/** The annotation from which `Schema.toTaggedUnion` learns a record's literal fields. */
export function tagAnnotation(
  literals: readonly (readonly [key: string, literal: unknown])[],
): Record<string, unknown> {
  return { "~sentinels": literals.map(([key, literal]) => ({ key, literal })) };
}

function findsTags(): boolean {
  const tagged = Schema.declare<{ tag: "a" }>((_value): _value is { tag: "a" } => true, tagAnnotation([["tag", "a"]]));
  try {
    return "a" in Schema.toTaggedUnion("tag")(Schema.Union([tagged])).cases;
  } catch {
    return false;
  }
}

/** Throws if Effect no longer reads that annotation. */
export function requireInternals(): void {
  requireInternal("effect", "~sentinels", findsTags());
}
