// Choices that follow from a seed.
export class Random {
  #state = 0;

  seed(seed) {
    this.#state = seed;
  }

  /** A whole number below `count`. */
  below(count) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d);
    return Math.floor((((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32) * count);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Mostly a choice that passes `test`, if there is one. */
  prefer(choices, test, odds = 6) {
    const preferred = this.oneIn(odds) ? [] : choices.filter(test);
    return this.pick(preferred.length ? preferred : choices);
  }

  several(make, most = 3) {
    return Array.from({ length: this.oneIn(8) ? 0 : 1 + this.below(most) }, make);
  }
}
