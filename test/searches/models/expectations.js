// A search that seldom reached the hard cases would pass whatever the library did. So each test checks its tally too.
import * as library from "newtyped";
import { describe, expect, it } from "vitest";
import { search } from "../runner.js";
import { FAULTS, GROWTHS } from "./growth.js";
import { ROUTES } from "./routes.js";
import { MODEL_SEARCHES } from "./searches.js";
import { CHANGES } from "./update-at.js";
import { WRITERS } from "./writing.js";

/** Defines a test for each search, with its number of steps from `stepCounts`. */
export function describeSearches(seed, stepCounts) {
  const run = (name) => search(MODEL_SEARCHES[name](library, { allowsOpenFaults: true }), seed, stepCounts[name]);
  const expectSome = ({ byKind }, outcome, kinds) =>
    expect(kinds.filter((kind) => !byKind[kind]?.[outcome])).toEqual([]);

  describe("models of random types", () => {
    it("get from updateAt what their edited JSON parses to, and share all else", () => {
      const tally = run("updateAt");
      expectSome(tally, "accepted", Object.keys(CHANGES));
      expectSome(tally, "refused", [
        "value",
        "undefined",
        "function, new value",
        "path to nothing",
        "path into no model",
      ]);
    });

    it("cannot be changed through anything that the caller holds", () => {
      const tally = run("isolation");
      expectSome(tally, "accepted", Object.keys(ROUTES));
      expect(tally.total.accepted / tally.total.steps).toBeGreaterThan(0.6);
    });

    it("read back equal from what each writer makes of them", () => {
      const tally = run("writing");
      expectSome(tally, "accepted", Object.keys(WRITERS));
      expect(tally.total.accepted / tally.total.steps).toBeGreaterThan(0.8);
    });

    it("take work that is linear in their input, but for the open faults", () => {
      const kinds = Object.keys(GROWTHS).flatMap((growth) => Object.keys(FAULTS).map((fault) => `${growth}, ${fault}`));
      const tally = run("growth");
      expectSome(tally, "steps", kinds);
      expect(tally.total.open / tally.total.steps).toBeLessThan(0.35);
    });
  });
}
