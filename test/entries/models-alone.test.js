// A program that never calls the main entry's `NewType` has no code for changes. Nothing in this file may call it.
import { dictionary, list, record, unwrap, update } from "newtyped";
import { expect, it } from "vitest";

const Trip = record({ stops: list(String), prices: dictionary(String, Number), starts: Date, map: URL });
const input = () => ({ stops: ["a"], prices: { a: 1 }, starts: new Date(0), map: new URL("https://example.com/") });

it("refuses every change to a model", () => {
  const trip = new Trip(input());
  const changes = [
    () => trip.stops.push("b"),
    () => trip.stops.sort(),
    () => Object.assign(trip.prices, { b: 2 }),
    () => delete trip.stops,
    () => trip.starts.setTime(1),
    () => trip.map.searchParams.set("a", "1"),
  ];
  for (const change of changes) expect(change).toThrow(TypeError);
  expect(unwrap(trip)).toEqual(input());
});

it("updates a model through a draft", () => {
  const later = update(new Trip(input()), (draft) => {
    draft.stops.push("b");
    draft.starts.setTime(1);
  });
  expect(unwrap(later)).toEqual({ ...input(), stops: ["a", "b"], starts: new Date(1) });
});

it("checks a change to a date that is in no model", () => {
  const date = new new Trip(input()).starts.constructor(0);
  date.setTime(1);
  expect(() => date.setTime(Number.NaN)).toThrow("must be a valid date");
  expect(date.getTime()).toBe(1);
});
