const { jsonOf } = require("newtyped");
const testMatchers = require("../shared/matchers.cjs");
const { Readers, samples, variants, models } = require("../shared/types.cjs");

testMatchers({ describe, test, expect, fn: jest.fn });

describe("a failing toEqual shows both values", () => {
  test.each(
    Object.entries({ ...samples, ...variants, ...models }).filter(
      ([base]) => !["Array", "list", "tuple"].includes(base),
    ),
  )("%s", (_base, make) => {
    for (const wrap of [(value) => value, (value) => ({ field: value })]) {
      const compare = () => expect(wrap(make(123))).toEqual(wrap(make(234)));
      // Bytes are shown in their JSON form, which is base64.
      const [received, expected] = [123, 234].map((n) => JSON.stringify(make(n)).match(/[123]{3}|234|\w+==/)[0]);
      expect(compare).toThrow("deep equality");
      expect(compare).toThrow(received);
      expect(compare).toThrow(expected);
    }
  });

  // To make its diff, Jest calls an array's constructor with a length.
  test("an array needs jsonOf", () => {
    const readers = new Readers(["ada@example.com"]);
    expect(() => expect(readers).toEqual(new Readers(["bob@example.com"]))).toThrow("new Readers()");

    expect(jsonOf(readers)).toEqual(["ada@example.com"]);
    expect(() => expect(jsonOf(readers)).toEqual(["bob@example.com"])).toThrow(/- +"bob@example.com",\n\+ +"ada@/);
  });
});

test("a snapshot holds the JSON form", () => {
  expect(samples.Object(5)).toMatchInlineSnapshot(`
{
  "balance": 5,
  "email": "ada@example.com",
}
`);
});
