// The matchers that Jest and Vitest have in common.
const { Account, Email, Eur, Usd, samples, variants, models } = require("./types.cjs");

module.exports = function testMatchers({ describe, test, expect, fn }) {
  describe.each(Object.entries({ ...samples, ...variants, ...models }))("%s", (base, make) => {
    // These look for an object's keys, and a URL has none: any two native ones match as well.
    const byKeys = base === "URL" ? [] : ["toMatchObject"];

    test.each(["toEqual", "toStrictEqual", ...byKeys])("%s goes by value", (matcher) => {
      expect({ field: make(1) })[matcher]({ field: make(1) });
      expect({ field: make(1) }).not[matcher]({ field: make(2) });
    });

    test("toHaveBeenCalledWith goes by value", () => {
      const spy = fn();
      spy(make(1));
      expect(spy).toHaveBeenCalledWith(make(1));
      expect(spy).not.toHaveBeenCalledWith(make(2));
    });

    // Jest's objectContaining and Vitest's toContainEqual do not look inside any Set or Map.
    if (base === "Set" || base === "Map") return;

    test("toContainEqual and objectContaining go by value", () => {
      expect([make(1)]).toContainEqual(make(1));
      expect([make(1)]).not.toContainEqual(make(2));
      expect({ field: make(1) }).toEqual(expect.objectContaining({ field: make(1) }));
      expect({ field: make(1) }).not.toEqual(expect.objectContaining({ field: make(2) }));
    });
  });

  test("toMatchObject does not take a prefix for the whole text", () => {
    expect({ to: new Email("ada@example.com") }).not.toMatchObject({ to: new Email("ada@example.co") });
  });

  test("toMatchObject picks fields from a record", () => {
    const account = new Account({ email: "ada@example.com", balance: 1 });
    expect(account).toMatchObject({ balance: new Usd(1) });
    expect(account).not.toMatchObject({ balance: new Usd(2) });
  });

  test("only toStrictEqual tells two types apart", () => {
    expect(new Usd(1)).toEqual(new Eur(1));
    expect(new Usd(1)).not.toStrictEqual(new Eur(1));
  });
};
