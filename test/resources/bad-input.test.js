// Input that is built to be costly. Each case runs in a process of its own, with a heap of 512 MB.
import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";

/** Work that is linear ends within seconds. The time-out is for work that would take hours. */
function probe(name) {
  const args = ["--max-old-space-size=512", "test/resources/probes/bad-input.js", name];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", timeout: 100_000 }));
}

describe("work is linear in distinct objects", () => {
  it("for 10,000 items that all refer to one large object", () => {
    const reads = Object.entries(probe("sharedObject"));
    expect(reads.length).toBe(8);
    expect(reads.filter(([, count]) => count > 20)).toEqual([]);
  });

  it("for members of a set that differ only far down", () => {
    const { sizes, readsPerMember } = probe("similarMembers");
    expect(sizes).toEqual([2000, 2000]);
    expect(readsPerMember).toBeLessThan(20);
  });

  it("for members of a set that differ in a Decimal", () => {
    expect(probe("decimalMembers")).toEqual([20_000, 20_000]);
  });

  it("for a value that holds its part twice, thirty times over", () => {
    expect(probe("doubledData")).toEqual({
      arrays: true,
      objects: true,
      maps: true,
      holders: true,
      "lists without rules": true,
    });
  });

  it("for a change at the bottom of such a value", () => {
    expect(probe("doubledChange")).toBe(31);
  });

  it("for 20 MB of base64", () => {
    const { growth, ...outcome } = probe("base64");
    expect(outcome).toEqual({ isRight: true, refusesBadEnd: true });
    expect(growth).toBeLessThan(6);
  });
});

describe("a clear refusal, and no change, comes of", () => {
  it("an endless iterable of bad items", () => {
    expect(probe("endlessBadItems")).toEqual([true, true, true, true]);
  });

  it("an endless iterable of good items", () => {
    expect(probe("endlessGoodItems")).toEqual([true, true, true, true, true]);
  });

  it("a sparse array of length 2e8", () => {
    expect(probe("sparseArray")).toEqual({ accepted: [], length: 1 });
  });

  it("a key of 10 MB, which the message shortens", () => {
    expect(probe("hugeKey")).toBeLessThan(500);
  });

  it("a part put inside itself or its descendant, before any rule meets it", () => {
    expect(probe("cycles")).toEqual(Array(3).fill({ codes: ["too_deep"], left: [[[]]] }));
  });

  it("nesting past 256 levels, one change at a time", () => {
    expect(probe("growth")).toEqual([256, 256, 256, 256]);
  });
});
