import type { RuleTypes, Shape } from "../../index.js";

export type Missing = Shape["~missing"];

/**
 * Any shape, as the adapters need it. It has two type parameters, so that `typeof toZod<Email>`, with one, can only
 * mean the overload for a class.
 */
export interface AdaptableShape<Types extends RuleTypes, Sides extends Missing> {
  readonly "~types": Types;
  readonly "~missing": Sides;
}

/** One of three types, by whether a field is required, may be missing, or is then filled in. */
export type ByPresence<Sides extends Missing, Required, Optional, Defaulted> = true extends Sides["output"]
  ? Optional
  : true extends Sides["input"]
    ? Defaulted
    : Required;
