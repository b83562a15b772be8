// Makes an allowed and a refused change on each base. expected.js has the right outcomes.
import { intercept, NewType, transaction, unwrap } from "newtyped";
import { outcomeOf, printOutcomes } from "./report.js";

class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") || "needs an @" }) {}
class Usd extends NewType(Number, { name: "Usd", validate: (amount) => amount >= 0 || "is negative" }) {}

class Meter {
  level = 0;

  raise(amount) {
    this.level += amount;
  }
}

/** Makes a change with a good argument and then with a bad one. Returns the refusal, and the value after it. */
function afterCalls(value, change, good, bad) {
  change(value, good);
  return [outcomeOf(() => change(value, bad)), value];
}

printOutcomes({
  String() {
    const loud = new Email("a@b").toUpperCase();
    return [outcomeOf(() => loud.replace("@", "")), loud instanceof Email, loud];
  },
  Number() {
    const sum = new Usd(1).add(2);
    return [outcomeOf(() => sum.sub(4)), sum instanceof Usd, sum];
  },
  BigInt() {
    const Even = NewType(BigInt, { name: "Even", validate: (n) => n % BigInt(2) === BigInt(0) || "is odd" });
    const sum = new Even(BigInt(2)).add(BigInt(2));
    return [outcomeOf(() => sum.add(BigInt(1))), sum instanceof Even, sum];
  },
  Array() {
    const Readers = NewType(Array, { name: "Readers", items: Email });
    const readers = new Readers(["a@b"]);
    const [refusal] = afterCalls(readers, (list, item) => list.push(item), "c@d", "c");
    return [refusal, readers.slice(1) instanceof Readers, readers.slice(1), readers.map((email) => email.length)];
  },
  Set() {
    const Team = NewType(Set, { name: "Team", items: Email });
    return afterCalls(new Team(["a@b"]), (team, member) => team.add(member), "a@b", "c");
  },
  Map() {
    const Prices = NewType(Map, { name: "Prices", items: Usd });
    const [refusal, prices] = afterCalls(new Prices([]), (map, price) => map.set("tea", price), 2, -1);
    return [refusal, [...unwrap(prices)]];
  },
  Object() {
    const Account = NewType(Object, { name: "Account", fields: { balance: Usd } });
    return afterCalls(new Account({ balance: 1 }), (account, balance) => Object.assign(account, { balance }), 2, -1);
  },
  "keys that Object.prototype has too"() {
    const Words = NewType(Object, { name: "Words", fields: { toString: Usd, valueOf: Usd } });
    return [unwrap(Words.parse({ toString: 1, valueOf: 2 })), Words.safeParse({}).issues.length];
  },
  Date() {
    const Recent = NewType(Date, { name: "Recent", validate: (date) => date.getTime() >= 0 || "is too early" });
    return afterCalls(new Recent(0), (date, year) => date.setUTCFullYear(year), 2030, 1900);
  },
  Uint8Array() {
    const Bits = NewType(Uint8Array, { name: "Bits", validate: (bits) => bits.every((n) => n < 2) || "is no bit" });
    const [refusal, bits] = afterCalls(new Bits([0, 0]), (array, bit) => array.fill(bit), 1, 2);
    return [refusal, [...bits]];
  },
  "a class"() {
    const Low = NewType(Meter, { name: "Low", validate: ({ level }) => level < 5 || "is too high" });
    return afterCalls(new Low(new Meter()), (meter, amount) => meter.raise(amount), 3, 3);
  },
  transaction() {
    const Amounts = NewType(Array, { name: "Amounts", items: Usd });
    return afterCalls(new Amounts([1]), (list, item) => transaction(list, (draft) => draft.push(item)), 2, -1);
  },
  intercept() {
    const calls = [];
    const stop = intercept(Email, ({ method }, next) => {
      calls.push(method);
      return next();
    });
    new Email("a@b").trim();
    stop();
    return [calls, outcomeOf(() => new Email("a@b").slice(2))];
  },
});
