/** A target on one contender's figure as a multiple of another's, by default the row's first. */
const atMost = (limit, name = "newtyped") => ({
  text: `at most ${limit}×`,
  isMet: (figures) => figures[name] / Object.values(figures)[0] <= limit,
});
const absolute = (limit, unit) => ({ text: `at most ${limit} ${unit}`, isMet: ({ newtyped }) => newtyped <= limit });

/** Flat and unchanged are read as within this factor, which is what repeated runs differ by. */
const NOISE = 1.25;
const flat = { text: "flat", isMet: (figures) => atMost(NOISE, Object.keys(figures)[1]).isMet(figures) };

const ahead = (name) => ({
  text: `${name}: at most 1.5×, and ahead of Zod, Valibot and Effect`,
  isMet: (figures) =>
    atMost(1.5, name).isMet(figures) && ["Zod", "Valibot", "Effect"].every((peer) => figures[name] < figures[peer]),
});

/** By the start of a row's name. */
const TARGETS = {
  "Make an Email": [ahead("newtyped"), ahead("newtyped parse")],
  replace: [atMost(1.5)],
  safeParse: [atMost(2)],
  includes: [atMost(2)],
  add: [atMost(2)],
  "push and pop": [
    {
      text: "50× faster than the fastest",
      isMet: ({ newtyped, ...peers }) => Math.min(...Object.values(peers)) >= 50 * newtyped,
    },
  ],
  Growth: [flat],
  Unrelated: [flat],
  "for…of": [atMost(3)],
  indexOf: [atMost(3)],
  reduce: [atMost(3)],
  Decimal: [atMost(1.5)],
  Parse: [atMost(1.5)],
  Memory: [absolute(40, "bytes")],
  Minified: [absolute(10, "kB")],
  "Type-check": [atMost(1)],
};

export function targetsFor(work) {
  return Object.entries(TARGETS).find(([start]) => work.startsWith(start))?.[1] ?? [];
}
