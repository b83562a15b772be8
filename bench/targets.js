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
const MODEL = "newtyped model";
const AGGREGATE = "newtyped aggregate";
const COMPILED = "newtyped compile";

/** By the start of a row's name. The first that matches counts. */
const TARGETS = {
  "The light order, parsed": [
    atMost(3, MODEL),
    atMost(1.5, PLAIN),
    atMost(1.6, COMPILED),
    atMost(0.45, `${COMPILED} plain`),
  ],
  "The light order with its rule": [atMost(5, MODEL), atMost(5, PLAIN), atMost(6, AGGREGATE), atMost(2.5, COMPILED)],
  "update of one field, with": [atMost(10, AGGREGATE)],
  "update of one field": [atMost(1.5, MODEL)],
  "One line's edit": [atMost(6, "newtyped transaction"), atMost(6, "newtyped update")],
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
  "Size of one String type": [absolute(9.8, "kB")],
  "Size of a model": [absolute(35, "kB")],
  "Size of NewType": [absolute(42, "kB")],
  "Type-check": [atMost(1)],
  Lint: [atMost(1.1)],
};

export function targetsFor({ work, figures }) {
  const targets = Object.entries(TARGETS).find(([start]) => work.startsWith(start))?.[1] ?? [];
  return targets.filter(({ contender }) => contender === undefined || contender in figures);
}
