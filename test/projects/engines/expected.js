// What guards.js prints on any engine.
export const expected = {
  String: ["ValidationError: Email.replace(): needs an @", true, "A@B"],
  Number: ["ValidationError: Usd.sub(): is negative", true, 3],
  BigInt: ["ValidationError: Even.add(): is odd", true, "4"],
  Array: ["ValidationError: Readers.push(): 2: needs an @", true, ["c@d"], [3, 3]],
  Set: ["ValidationError: Team.add(): 1: needs an @", ["a@b"]],
  Map: ["ValidationError: Prices.set(): tea: is negative", [["tea", 2]]],
  Object: ["ValidationError: Account.set(): balance: is negative", { balance: 2 }],
  "keys that Object.prototype has too": [{ toString: 1, valueOf: 2 }, 2],
  Date: ["ValidationError: Recent.setUTCFullYear(): is too early", "2030-01-01T00:00:00.000Z"],
  Uint8Array: ["ValidationError: Bits.fill(): is no bit", [1, 1]],
  "a class": ["ValidationError: Low.raise(): is too high", { level: 3 }],
  transaction: ["ValidationError: Amounts.transaction(): 2: is negative", [1, 2]],
  intercept: [["trim"], "ValidationError: Email.slice(): needs an @"],
};
