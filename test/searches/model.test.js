// A short run of the search over random types. `npm run search` is the long one.
import { describe, expect, it } from "vitest";
import { search } from "./runner.js";
import { modelScenarios } from "./scenario.js";

describe("random changes to values of random types", () => {
  it("agree with the model, and leave nothing behind when they are refused", () => {
    const { total, byKind } = search(modelScenarios, 1, 12_000);
    // A search that seldom reaches the hard cases, or predicts little, would pass whatever the library did.
    expect(total.accepted / total.steps).toBeGreaterThan(0.4);
    expect(total.refusedByOwner / total.steps).toBeGreaterThan(0.035);
    expect(total.open / total.steps).toBeLessThan(0.2);
    for (const base of ["array", "record", "tuple", "dictionary", "map", "set", "date", "url", "crate"]) {
      expect(byKind[`change ${base}`].refusedByOwner, base).toBeGreaterThan(10);
    }
    for (const base of ["array", "record", "tuple", "dictionary"]) {
      expect(byKind[`create ${base} model`].accepted, base).toBeGreaterThan(50);
    }
    const transactions = ["transact", "transact, with a change inside", "transact, with a transact inside"];
    const updates = Object.keys(byKind).filter((kind) => kind.startsWith("update"));
    expect(updates).toHaveLength(4);
    for (const kind of [...transactions, ...updates, "send"]) {
      expect(Math.min(byKind[kind].accepted, byKind[kind].refused), kind).toBeGreaterThan(10);
    }
  });
});
