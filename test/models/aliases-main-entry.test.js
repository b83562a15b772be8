import { NewType, record } from "newtyped";
import { describe, expect, it } from "vitest";

describe("aliases", () => {
  it("work in a record that can change", () => {
    const row = NewType(Object, { fields: { bigNumber: BigInt }, aliases: "snake_case" }).parse({ big_number: "1" });
    row.bigNumber = 2n;
    expect(JSON.stringify(row)).toBe('{"big_number":"2"}');
  });

  it("must give each name one meaning", () => {
    expect(() => record({ aB: String, a_b: String }, { aliases: "snake_case" })).toThrow(
      '"a_b" would name both the fields "aB" and "a_b"',
    );
    expect(() => record({ a: String, b: String }, { aliases: { a: "x", b: "x" } })).toThrow(/would name both/);
    expect(() => record({ a: String }, { aliases: { x: "a" } })).toThrow(/"x", which is no field/);
    expect(() => record({ a: String }, { aliases: "camelCase" })).toThrow(/aliases must be "snake_case"/);
    expect(() => NewType(Object, { aliases: "snake_case" })).toThrow(/needs the fields option/);
  });
});
