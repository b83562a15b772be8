import { derive, intercept, NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal, thrown } from "../support/fixtures.js";

const doubled = Symbol("doubled");

class Owner {
  name = "ada";
}
class Status {
  static Open = new Status();
  label = "open";
}
class Ledger {
  entries = [];
  describe() {
    return `${this.kind()} of ${this.balance}`;
  }
  kind() {
    return "ledger";
  }
}
class Account extends Ledger {
  static of(balance) {
    return new this(balance, 1);
  }
  static async load(balance) {
    return new Account(balance);
  }
  static sum(a, b) {
    return a.balance + b.balance;
  }
  owner = new Owner();
  status = Status.Open;
  constructor(balance, factor = 1) {
    super();
    this.balance = balance * factor;
  }
  get isOpen() {
    return this.status === Status.Open;
  }
  get debt() {
    return this.negated().balance;
  }
  set cents(cents) {
    this.balance = cents / 100;
  }
  negated() {
    return new this.constructor(this.balance, -1);
  }
  plus(other) {
    return new Account(this.balance + other.balance);
  }
  minus(other) {
    return this.plus(other.negated());
  }
  cloned(balance) {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { balance });
  }
  [doubled]() {
    return this.negated().negated().plus(this);
  }
  book(...amounts) {
    for (const amount of amounts) {
      this.entries.push(amount);
      this.balance += amount;
    }
    this.owner.name += "!";
    this.booked = true;
    return this;
  }
  async bookLater(amount) {
    await null;
    this.entries.push(amount);
    this.balance += amount;
  }
  async noteLater(amount) {
    await null;
    this.entries.push(amount);
  }
  async later(balance) {
    return new Account(balance);
  }
  fail() {
    this.balance = -1;
    throw new RangeError("broke");
  }
}

const validate = (account) => (account.balance >= 0 && !account.entries.includes(13)) || "is overdrawn";
class Solvent extends NewType(Account, { name: "Solvent", validate }) {}
const solvent = (balance) => new Solvent(new Account(balance));

describe("any class", () => {
  it("converts results of the base type, and only the outermost", async () => {
    const results = [
      solvent(3).minus(solvent(1)),
      solvent(1)[doubled](),
      solvent(1).cloned(2),
      await solvent(1).later(2),
    ];
    expect(results.map((result) => result instanceof Solvent && result.balance)).toEqual([2, 2, 2, 2]);
    expect([solvent(1).debt, solvent(1).describe(), solvent(1).isOpen]).toEqual([-1, "ledger of 1", true]);
    expect(refusal(() => solvent(1).negated()).message).toBe("Solvent.negated(): is overdrawn");
    refusal(() => solvent(1).cloned(-1));
    await expect(solvent(1).later(-1)).rejects.toThrow("Solvent.later()");
  });

  it("converts static factories, also detached", async () => {
    expect(
      [Solvent.of(1), ...[2].map(Solvent.of), await Solvent.load(3)].map((made) => made instanceof Solvent),
    ).toEqual([true, true, true]);
    expect(refusal(() => Solvent.of(-1)).operation).toBe("of");
    expect([Solvent.sum(solvent(1), solvent(2)), Account.sum(solvent(1), solvent(2))]).toEqual([3, 3]);
  });

  it("lets the base call a subclass's overrides, and replays extras", () => {
    class Limited extends NewType(Account, { validate: (account, limit) => account.balance <= limit }) {
      #kind = "limited";
      note = "n";
      kind() {
        return this.#kind;
      }
      plus() {
        return new Account(this.balance + 4);
      }
    }
    const account = new Limited(new Account(1), 5);
    expect([account.describe(), account.plus() instanceof Limited, account.constructor]).toEqual([
      "limited of 1",
      true,
      Limited,
    ]);
    refusal(() => account.plus().plus());
    refusal(() => derive(account, new Account(6)));
    expect(unwrap(account)).toStrictEqual(new Account(1));
    expect(account.equals(new Account(1))).toBe(true);
  });

  it("never alters the caller's object, nor follows it", () => {
    const original = new Account(1);
    const account = new Solvent(original);
    expect(account.book(-5, 6)).toBe(account);
    expect(original).toStrictEqual(new Account(1));
    original.entries.push(13);
    unwrap(account).entries.push(13);
    expect(account.entries).toEqual([-5, 6]);
  });

  it("undoes a refused method, setter, assignment or delete", () => {
    const account = solvent(1);
    expect(refusal(() => account.book(1, -5)).operation).toBe("book");
    for (const change of [
      () => (account.balance = -1),
      () => (account.cents = -1),
      () => delete account.balance,
      () => Object.defineProperty(account, "balance", { value: -1 }),
    ])
      refusal(change);
    thrown(() => account.fail(), RangeError);
    expect(unwrap(account)).toStrictEqual(new Account(1));
    account.cents = 200;
    expect(account.balance).toBe(2);
  });

  it("undoes a refused async method, and keeps one that ran beside it", async () => {
    const account = solvent(5);
    const outcomes = await Promise.allSettled([account.bookLater(-3), account.bookLater(-3)]);
    expect(outcomes.map((outcome) => outcome.status)).toEqual(["fulfilled", "rejected"]);
    await expect(account.noteLater(13)).rejects.toThrow("overdrawn");
    expect([account.balance, account.entries]).toEqual([2, [-3]]);
  });

  it("checks what a subclass's own methods change", async () => {
    class Noted extends Solvent {
      note(amount) {
        this.entries.push(amount);
        return new Account(-1);
      }
      async noteSoon(amount) {
        await null;
        this.entries.push(amount);
      }
      tryToBook(amount) {
        try {
          return this.book(amount).balance;
        } catch {
          return "refused";
        }
      }
    }
    const account = Noted.of(1);
    expect(account.note(1)).toStrictEqual(new Account(-1));
    expect(refusal(() => account.note(13)).operation).toBe("note");
    await expect(account.noteSoon(13)).rejects.toThrow("overdrawn");
    expect([account.tryToBook(-5), account.tryToBook(2), account.entries]).toEqual(["refused", 3, [1, 2]]);
  });

  it("normalises a change", () => {
    const Floored = NewType(Account, {
      normalize: (account) => Object.assign(account, { balance: Math.max(account.balance, 0) }),
    });
    expect(Floored.of(1).book(-5).balance).toBe(0);
  });

  it("checks only the listed mutators", () => {
    let checks = 0;
    const account = NewType(Account, { mutators: ["book"], validate: (value) => ++checks > 0 && validate(value) }).of(
      1,
    );
    account.describe();
    expect(checks).toBe(1);
    refusal(() => account.book(-2));
    refusal(() => (account.balance = -2));
    thrown(() => NewType(Account, { mutators: ["nothing"] }), TypeError);
  });

  it("returns the base type from an excluded method", () => {
    expect(
      NewType(Solvent, { exclude: ["negated"] })
        .of(1)
        .negated(),
    ).toStrictEqual(new Account(-1));
  });

  it("reports outer calls and assignments to an interceptor", () => {
    const account = solvent(2);
    const calls = [];
    const stop = intercept(Solvent, ({ method }, next) => calls.push(method) && next());
    account.minus(solvent(1));
    account.book(1);
    account.cents = 1;
    account.balance = 1;
    stop();
    expect(calls).toEqual(["minus", "book", "set", "set"]);
  });

  it("is not harmed by an interceptor that was there for its first value", () => {
    class Fresh extends Account {}
    const stop = intercept(NewType(Fresh), (_call, next) => next());
    const account = NewType(Fresh).parse(new Fresh(1));
    stop();
    expect(account.negated().balance).toBe(-1);
  });

  it("writes its own properties as JSON, and parses with decode", () => {
    const json = JSON.parse(JSON.stringify(solvent(1)));
    expect(json).toEqual({ entries: [], owner: { name: "ada" }, status: { label: "open" }, balance: 1 });
    expect(refusal(() => Solvent.parse(json)).message).toContain(`instance of ${Account.name}`);
    expect(
      NewType(Solvent, { decode: ({ balance }) => new Account(balance) })
        .parse(json)
        .equals(solvent(1)),
    ).toBe(true);
    expect(solvent(1).equals(solvent(2))).toBe(false);
  });

  it("refuses a subclass whose overrides a copy would lose", () => {
    class Named extends Account {
      kind() {
        return "named";
      }
    }
    expect(refusal(() => new Solvent(new Named(1))).message).toContain("make that subclass the base");
    expect(new Solvent(new (class extends Account {})(1)).balance).toBe(1);
  });

  it("keeps cycles within a value", () => {
    const original = new Account(1);
    original.owner.account = original;
    const account = new Solvent(original);
    refusal(() => (account.owner.account.balance = -1));
    expect([account.owner.account === account, account.equals(original)]).toEqual([true, true]);
  });
});

describe("a class with hidden state", () => {
  class Counter {
    static compare(a, b) {
      return a.#count - b.#count;
    }
    #count;
    label = "c";
    constructor(count) {
      this.#count = count;
    }
    get count() {
      return this.#count;
    }
    set count(count) {
      this.#count = count;
    }
    plus(other) {
      return new Counter(this.#count + other.#count);
    }
    step(by) {
      this.#count += by;
    }
    clone() {
      return Object.assign(new this.constructor(this.count), { label: this.label });
    }
  }
  const Small = NewType(Counter, {
    name: "Small",
    copy: (counter) => counter.clone(),
    validate: ({ count, label }) => count < 9 && label !== "",
  });
  const small = (count) => new Small(new Counter(count));

  it("is accepted wherever the base is", () => {
    expect([
      small(1).plus(small(2)).count,
      new Counter(1).plus(small(2)).count,
      Counter.compare(small(3), small(1)),
    ]).toEqual([3, 3, 2]);
    expect([small(1).equals(small(1)), small(1).equals(small(2))]).toEqual([true, false]);
    expect(small(1)).not.toEqual(small(2));
  });

  it("survives a refused setter or assignment", () => {
    const counter = small(1);
    refusal(() => (counter.count = 9));
    refusal(() => (counter.label = ""));
    counter.step(1);
    expect([counter.count, counter.label]).toEqual([2, "c"]);
  });

  it("is unusable after a refusal that cannot be undone", () => {
    const counter = small(1);
    const error = refusal(() => counter.step(9));
    const uses = [
      () => counter.count,
      () => counter.label,
      () => counter.step(-9),
      () => unwrap(counter),
      () => JSON.stringify(counter),
      () => small(-5).plus(counter),
    ];
    for (const use of uses) expect(thrown(use, TypeError).cause).toBe(error);
    expect(Small.safeParse(counter).success).toBe(false);
  });

  it("asks for copy, however the state is hidden", () => {
    const states = new WeakMap();
    const remember = (owner) => states.set(owner, { count: 1 });
    class Mapped {
      label = "m";
      constructor() {
        remember(this);
      }
      get count() {
        return states.get(this).count;
      }
    }
    class Closed {
      count = 1;
      step = () => this.count++;
    }
    for (const base of [Counter, Mapped, Closed, RegExp, class extends Map {}]) {
      expect(thrown(() => NewType(base, {}).safeParse(new base()), TypeError).message).toContain("pass copy");
    }
    thrown(() => NewType(Counter, { copy: (counter) => counter }).parse(new Counter(1)), TypeError);
    thrown(() => NewType(Counter, { copy: () => ({}) }).parse(new Counter(1)), TypeError);
  });

  it("has its non-enumerable fields guarded", () => {
    const Told = NewType(Error, {
      copy: ({ message }) => new Error(message),
      validate: ({ message }) => message !== "",
    });
    const error = new Told(new Error("told"));
    refusal(() => (error.message = ""));
    expect(error.message).toBe("told");
  });

  it("can be a RegExp", () => {
    const Global = NewType(RegExp, {
      copy: (pattern) => new RegExp(pattern.source, pattern.flags),
      validate: (pattern) => pattern.global,
    });
    const comma = new Global(/,/g);
    expect([
      "a,b".split(comma),
      "a,b,c".replaceAll(comma, "-"),
      [..."a,b".matchAll(comma)].length,
      comma.test(","),
    ]).toEqual([["a", "b"], "a-b-c", 1, true]);
    expect([comma instanceof RegExp, comma.equals(/,/g), comma.equals(/;/g)]).toEqual([true, true, false]);
    refusal(() => new Global(/,/));
  });

  it("can be Headers", () => {
    const Public = NewType(Headers, {
      copy: (headers) => new Headers(headers),
      validate: (headers) => !headers.has("x-secret"),
    });
    const original = new Headers({ a: "1" });
    const headers = new Public(original);
    headers.set("b", "2");
    expect([new Response("", { headers }).headers.get("b"), original.has("b")]).toEqual(["2", false]);
    refusal(() => headers.set("x-secret", "s"));
    // Deno keeps the headers in own properties, where a change can be undone.
    if (globalThis.Deno) expect(headers.get("x-secret")).toBe(null);
    else thrown(() => headers.get("x-secret"), TypeError);
  });
});
