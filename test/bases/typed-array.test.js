import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";

const Bytes = NewType(Uint8Array, { name: "Bytes", validate: (bytes) => bytes[0] !== 0 });

describe("typed arrays", () => {
  it("refuse elements that would be coerced or wrapped round", () => {
    expect(Bytes.safeParse([1, 256, -1, 1.5, "1", null]).issues.map((issue) => issue.path[0])).toEqual([1, 2, 3, 4, 5]);
    refusal(() => new Bytes(Int16Array.of(300)));
    refusal(() => NewType(Float32Array).parse([1e300]));
    refusal(() => NewType(BigInt64Array).parse(["x"]));
    expect([...NewType(Float32Array).parse([0.1])]).toEqual([Math.fround(0.1)]);
  });

  it("give a clear error to callers that pass a length or a buffer", () => {
    for (const args of [[2], [new ArrayBuffer(2), 0, 1]]) refusal(() => new Bytes(...args));
  });

  it("copy in subarray", () => {
    const bytes = new Bytes([1, 2, 3]);
    const view = bytes.subarray(1);
    view.fill(9);
    expect([view instanceof Bytes, [...view], [...bytes]]).toEqual([true, [9, 9], [1, 2, 3]]);
  });

  it("check from and of", () => {
    expect(Bytes.of(1, 2)).toStrictEqual(Bytes.from([1, 2]));
    refusal(() => Bytes.of(0));
  });

  it("write base64 of any length, and read only that", () => {
    expect(JSON.stringify(new Bytes([104, 105]))).toBe('"aGk="');
    expect([...Bytes.parse("aGk")]).toEqual([104, 105]);
    for (const text of ["a", "aG k", "aGk==", "-/8="]) refusal(() => Bytes.parse(text));
    const big = new Bytes(new Uint8Array(500_000).fill(200));
    expect(Bytes.parse(big.toJSON()).equals(big)).toBe(true);
  });

  it("refuse a change that normalize would give another length", () => {
    const bytes = NewType(Uint8Array, { normalize: (items) => items.filter(Boolean) }).parse([1, 2]);
    expect(refusal(() => bytes.fill(0, 1)).message).toContain("length");
    expect([...bytes]).toEqual([1, 2]);
  });

  if (Uint8Array.prototype.setFromHex) {
    it("guard setFromHex", () => {
      const bytes = Bytes.fromHex("0102");
      refusal(() => bytes.setFromHex("00"));
      expect([bytes.setFromHex("05"), bytes.toHex()]).toEqual([{ read: 2, written: 1 }, "0502"]);
    });
  }
});
