// A date range whose ends move together in a transaction.
import { NewType, transaction } from "newtyped";
import { show } from "../show.js";

// Frozen, so that an end cannot change behind the range's back.
class Day extends NewType(Date, { name: "Day", frozen: true }) {}

class Range extends NewType(Object, {
  name: "Range",
  fields: { start: Day, end: Day },
  validate: ({ start, end }) => start <= end || "must not end before it starts",
}) {}

const range = new Range({ start: "2030-01-01", end: "2030-01-31" });
show(() => (range.start = new Day("2030-03-01"))); // => ValidationError: Range.set(): must not end before it starts

transaction(range, (draft) => {
  draft.start.setUTCMonth(2);
  draft.end.setUTCMonth(2);
});
show(() => range); // => Range({ start: Day(2030-03-01T00:00:00.000Z), end: Day(2030-03-31T00:00:00.000Z) })
