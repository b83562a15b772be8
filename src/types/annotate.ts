// The signature of `annotate`.
import type { Rule } from "./rule.js";
import type { Annotated } from "./shapes.js";

/**
 * The keywords of `annotate`. They go into the JSON Schema, and check nothing.
 *
 * @example
 * const note = { description: "Shown on the invoice", examples: ["Thank you"] } satisfies Annotations;
 */
export interface Annotations {
  /** What the value means. */
  readonly description?: string | undefined;
  /** Some values, in their JSON form. */
  readonly examples?: readonly unknown[] | undefined;
  /** Tells clients to stop using the value. */
  readonly deprecated?: boolean | undefined;
  /** Tells clients that the value is only in responses. */
  readonly readOnly?: boolean | undefined;
  /** Tells clients that the value is only in requests. */
  readonly writeOnly?: boolean | undefined;
}

/**
 * The type of `annotate`.
 *
 * @example
 * const describe: AnnotateFunction = annotate;
 */
export type AnnotateFunction = <const R extends Rule>(rule: R, keywords: Annotations) => Annotated<R>;
