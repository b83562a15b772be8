// A short run of the search for a broken law. `npm run search` is the long one.
import * as library from "newtyped";
import { describe, expect, it } from "vitest";
import { EDITS } from "./laws/edits.js";
import { lawScenarios } from "./laws/scenario.js";
import { search } from "./runner.js";

describe("random changes to values with computed fields and overlapping unions", () => {
  it("break no law", () => {
    const { total, byKind, invalidSharers } = search(lawScenarios(library), 3, 2500);
    // A library that refused every step would break none either.
    expect(total.accepted / total.steps).toBeGreaterThan(0.7);
    expect(invalidSharers).toBeGreaterThan(0);
    for (const edit of Object.keys(EDITS)) {
      for (const kind of [`transaction, ${edit}`, `update, ${edit}`])
        expect(byKind[kind].accepted, kind).toBeGreaterThan(0);
    }
  });
});
