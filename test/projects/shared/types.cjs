// The types that the projects share. CommonJS, so that Jest can load them too.
const { createRequire } = require("node:module");
const { resolve } = require("node:path");

// The copy that is installed in the project under test. A plain `require` would find this checkout instead.
const { dictionary, list, NewType, record, tuple } = createRequire(resolve("package.json"))("newtyped");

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

class Meter {
  constructor(level) {
    this.level = level;
  }

  raise(amount) {
    this.level += amount;
  }
}
class Gauge extends NewType(Meter, { name: "Gauge", validate: ({ level }) => level < 1000 || "is too high" }) {}
class Money extends NewType(Number, { name: "Money" }) {
  constructor(amount, currency) {
    super(amount, currency);
    this.currency = currency;
  }
}
class Label extends NewType(String, { name: "Label", validate: (text, limit) => text.length <= limit }) {}
class Sealed extends NewType(Object, { name: "Sealed", fields: { account: Account }, deep: true, frozen: true }) {}
class Wallet extends NewType(Object, { name: "Wallet", fields: { account: Account }, validate: () => true }) {}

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

/** As `samples`, for instances that the library makes in other ways. */
const variants = {
  "a class base": (n) => new Gauge(new Meter(n)),
  "a Number with extras": (n) => new Money(n, "USD"),
  "a String with extras": (n) => new Label(`text ${n}`, 10),
  "a deeply frozen record": (n) => new Sealed({ account: samples.Object(n) }),
  "a record that owns a part": (n) => new Wallet({ account: samples.Object(n) }),
  "a part that has an owner": (n) => new Wallet({ account: samples.Object(n) }).account,
};

class Customer extends record({ email: Email, balance: Usd }, { name: "Customer" }) {}
class Emails extends list(Email, { name: "Emails" }) {}
class Offer extends tuple([Email, Usd], { name: "Offer" }) {}
class Rates extends dictionary(String, Usd, { name: "Rates" }) {}

/** As `samples`, for each kind of model. */
const models = {
  record: (n) => new Customer({ email: "ada@example.com", balance: n }),
  list: (n) => new Emails([`user${n}@example.com`]),
  tuple: (n) => new Offer(["ada@example.com", n]),
  dictionary: (n) => new Rates({ tea: n }),
};

module.exports = {
  Account,
  Bytes,
  Customer,
  Day,
  Email,
  Emails,
  Eur,
  Link,
  Prices,
  Readers,
  Serial,
  Team,
  Usd,
  models,
  samples,
  variants,
};
