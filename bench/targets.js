// A target has a `text`, and `isMet`, which takes a row's figures. `contender` names the figure that it needs.

const first = (figures) => Object.values(figures)[0];

/** A limit on one contender's figure, as a multiple of the row's first. */
const atMost = (limit, contender = "newtyped") => ({
  contender,
  text: `${contender} at most ${limit}×`,
  isMet: (figures) => figures[contender] / first(figures) <= limit,
});

const absolute = (limit, unit) => ({ text: `at most ${limit} ${unit}`, isMet: ({ newtyped }) => newtyped <= limit });

const aheadOf = (peer) => ({ text: `ahead of ${peer}`, isMet: (figures) => figures.newtyped < figures[peer] });

const fiftiethOfArkType = (contender) => ({
  contender,
  text: `${contender} at most a fiftieth of ArkType`,
  isMet: (figures) => figures[contender] * 50 <= figures.ArkType,
});

/** Flat and unchanged are read as within this factor, which is what repeated runs differ by. */
const NOISE = 1.25;
const flat = { text: "flat", isMet: (figures) => Object.values(figures)[1] / first(figures) <= NOISE };

const PLAIN = "newtyped plain";
const CONSTRAINTS = "newtyped constraints";
const NEWTYPES = "newtyped newtypes";
const COMPILED = "newtyped compile";

/** By the start of a row's name. The first that matches counts. */
const TARGETS = {
  "The light order, parsed": [
    atMost(2, CONSTRAINTS),
    atMost(3, NEWTYPES),
    atMost(5.5, "newtyped Zod fields"),
    atMost(1, PLAIN),
    atMost(1.2, COMPILED),
    atMost(0.3, `${COMPILED} plain`),
  ],
  "The light order with its rule": [atMost(2.5, CONSTRAINTS)],
  "The light order, written": [
    atMost(1.2, "newtyped jsonOf"),
    atMost(1.2, "newtyped unwrap"),
    atMost(3.5, "newtyped JSON.stringify"),
  ],
  "The light order, compared": [atMost(1, "newtyped equals")],
  "One line's edit, with the rule": [atMost(1, CONSTRAINTS)],
  "One line's edit": [atMost(0.7, NEWTYPES)],
  Importing: [atMost(1)],
  "Make an Email": [atMost(1.5), aheadOf("Zod"), aheadOf("Valibot"), atMost(1.2, PLAIN)],
  replace: [atMost(1.5)],
  safeParse: [atMost(2)],
  includes: [atMost(2)],
  add: [atMost(2)],
  "A record": [atMost(2.5), atMost(1, PLAIN)],
  "An order": [atMost(3), atMost(1.2, PLAIN)],
  "A field read": [atMost(15), atMost(4, "newtyped deep frozen")],
  "Indexed reads of a deep": [atMost(12)],
  "JSON.stringify": [atMost(3)],
  "push and pop": [fiftiethOfArkType("newtyped"), fiftiethOfArkType(PLAIN)],
  "Edit one line": [atMost(0.5)],
  Growth: [flat],
  "Fast path": [{ text: "saves more than noise", isMet: (figures) => figures["without it"] / first(figures) > NOISE }],
  Unrelated: [flat],
  "for…of": [atMost(3)],
  indexOf: [atMost(3)],
  reduce: [atMost(3)],
  Decimal: [atMost(1.5)],
  Parse: [atMost(1.5)],
  Memory: [absolute(40, "bytes")],
  // Anything that a call kept would take 8 bytes or more.
  "Left behind": [absolute(1, "byte")],
  "Still alive": [absolute(0, "holders")],
  "Size of string": [absolute(4.5, "kB")],
  "Size of primitives": [absolute(10.8, "kB")],
  "Size of model": [absolute(39, "kB")],
  "Size of form": [absolute(44, "kB")],
  "Size of newType": [absolute(53, "kB")],
  "Type-check": [atMost(1)],
  Lint: [atMost(1.1)],
};

export function targetsFor({ work, figures }) {
  const targets = Object.entries(TARGETS).find(([start]) => work.startsWith(start))?.[1] ?? [];
  return targets.filter(({ contender }) => contender === undefined || contender in figures);
}
