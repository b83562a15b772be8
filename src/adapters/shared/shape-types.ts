import type { RuleTypes, Shape } from "../../index.js";

export type Missing = Shape["~missing"];

/**
 * Any shape, as the adapters need it. It has two type parameters, so that `typeof toZod<Email>`, with one, can only
 * mean the overload for a class.
 */
export type AdaptableShape<Types extends RuleTypes, Sides extends Missing> =
  ShapeMarks<Types, Sides> | AdaptableParser<Types, Sides>;

interface ShapeMarks<Types, Sides> {
  readonly "~types": Types;
  readonly "~missing": Sides;
}

/** A `ParserOf`, and no class or shape that is known as such, nor what `checkAsync` returns. */
interface AdaptableParser<Types, Sides> {
  readonly jsonSchema: unknown;
  readonly "~asShape"?: ShapeMarks<Types, Sides>;
  readonly "~types"?: never;
  readonly "~fields"?: never;
  readonly "~async"?: string;
}

/** One of three types, by whether a field is required, may be missing, or is then filled in. */
export type ByPresence<Sides extends Missing, Required, Optional, Defaulted> = true extends Sides["output"]
  ? Optional
  : true extends Sides["input"]
    ? Defaulted
    : Required;
