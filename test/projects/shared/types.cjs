// The types that the projects share. CommonJS, so that Jest can load them too.
const { createRequire } = require("node:module");
const { resolve } = require("node:path");

// The copy that is installed in the project under test. A plain `require` would find this checkout instead.
const { NewType } = createRequire(resolve("package.json"))("newtyped");

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") || "needs an @" }) {
  get domain() {
    return this.value.split("@")[1];
  }
}
class Usd extends NewType(Number, { name: "Usd", validate: (amount) => amount >= 0 || "is negative" }) {}
class Eur extends NewType(Number, { name: "Eur" }) {}
class Serial extends NewType(BigInt, { name: "Serial" }) {}
class Day extends NewType(Date, { name: "Day" }) {}
class Link extends NewType(URL, { name: "Link" }) {}
class Bytes extends NewType(Uint8Array, { name: "Bytes" }) {}
class Readers extends NewType(Array, { name: "Readers", items: Email }) {}
class Team extends NewType(Set, { name: "Team", items: Email }) {}
class Prices extends NewType(Map, { name: "Prices", items: Usd }) {}
class Account extends NewType(Object, { name: "Account", fields: { email: Email, balance: Usd } }) {}

/** For each base, a function that makes a different instance for each number. */
const samples = {
  String: (n) => new Email(`user${n}@example.com`),
  Number: (n) => new Usd(n),
  BigInt: (n) => new Serial(BigInt(n)),
  Date: (n) => new Day(n),
  URL: (n) => new Link(`https://example.com/${n}`),
  Uint8Array: (n) => new Bytes([n]),
  Array: (n) => new Readers([`user${n}@example.com`]),
  Set: (n) => new Team([`user${n}@example.com`]),
  Map: (n) => new Prices([["tea", n]]),
  Object: (n) => new Account({ email: "ada@example.com", balance: n }),
};

module.exports = { Account, Bytes, Day, Email, Eur, Link, Prices, Readers, Serial, Team, Usd, samples };
