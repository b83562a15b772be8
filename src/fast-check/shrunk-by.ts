import * as fc from "fast-check";
import type { Source } from "./recipe.js";

class ShrunkBy<T> extends fc.Arbitrary<T> {
  constructor(
    private readonly source: fc.Arbitrary<T>,
    private readonly shrinker: fc.Arbitrary<T>,
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<T> {
    // The source's context would mean nothing to the shrinker.
    return new fc.Value(this.source.generate(random, bias).value, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.shrinker.canShrinkWithoutContext(value);
  }

  shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
    const canShrink = context !== undefined || this.canShrinkWithoutContext(value);
    return canShrink ? this.shrinker.shrink(value, context) : fc.Stream.nil();
  }
}

/**
 * The values of `source`, which shrink as those of `shrinker` do. A maximum that was drawn as a constant could
 * otherwise not shrink to the numbers below it.
 */
export function shrunkBy<T>(source: Source<T>, shrinker: Source<T>): Source<T> {
  return source && shrinker && new ShrunkBy(source, shrinker);
}
