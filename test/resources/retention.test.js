// What owners keep alive, with forced collection.
import { execFileSync } from "node:child_process";
import { beforeAll, expect, it } from "vitest";

let outcome;

beforeAll(() => {
  const args = ["--expose-gc", "test/resources/probes/retention.js"];
  outcome = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
});

it("frees a dropped holder, unless it still owns a part that is kept", () => {
  expect(outcome.alive).toEqual(["still owns the part"]);
});

it("retains nothing of a million slices, nor of parts and changes that have passed", () => {
  const loops = Object.entries(outcome.bytesPerRound);
  expect(loops.length).toBe(7);
  // One pointer is eight bytes.
  expect(loops.filter(([, bytes]) => bytes >= 4)).toEqual([]);
});

it("guards parts as before, whatever has been collected", () => {
  expect(outcome.guards).toEqual(["Basket", "Basket", "Order", "Basket"]);
});

it("does not keep the earlier versions of a holder alive through the parts that they share", () => {
  const args = ["--expose-gc", "test/resources/probes/versions.js"];
  const { window, growing } = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
  expect(window).toBeLessThan(20);
  // An entry itself takes some hundred bytes. An old version of the list would add eight for each of its entries.
  expect(growing).toBeLessThan(1000);
});
