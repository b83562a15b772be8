import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { describe, test } from "node:test";
import { NewType, unwrap } from "newtyped";
import { compilers } from "./compilers.js";

/** Where source text leaves a doubt, the library may ask for `copy`. It may never give a wrong answer. */
function assertRightOrAsksForCopy(act, expected) {
  let actual;
  try {
    actual = act();
  } catch (error) {
    assert.match(String(error), /^TypeError: .*\bcopy\b/);
    return;
  }
  assert.deepEqual(actual, expected);
}

function testClasses({ Card, Counter, Invoice, Parcel, Pin, Profile, Scores, Tagged, Title, Vault }) {
  test("a record's fields, #private fields and arrow functions are members", () => {
    const invoice = new Invoice({ net: 3 });
    assert.deepEqual([invoice.cache, invoice.view(), invoice.view(), invoice.describe()], [5, 1, 2, "net 3"]);
    invoice.cache = 6;
    assert.deepEqual([invoice.cache, JSON.stringify(invoice)], [6, '{"net":3}']);
    assert.ok(invoice.equals(new Invoice({ net: 3 })));
    assert.throws(() => Object.assign(invoice, { net: -1 }), /is negative/);
  });

  test("a field without a value is a member, unless the compiler has erased it", () => {
    const invoice = new Invoice({ net: 3 });
    const annotate = () => Object.assign(invoice, { note: "paid" });
    // tsc does that below ES2022.
    if (!String(Invoice).includes("note")) assert.throws(annotate, /\bmembers\b/);
    else assert.equal(annotate().note, "paid");
    assert.equal(JSON.stringify(invoice), '{"net":3}');
  });

  test("a method's local variable is no member", () => {
    const invoice = new Invoice({ net: 3 });
    assert.equal(invoice.sum([1, 2]), 6);
    assert.throws(() => Object.assign(invoice, { total: 1 }), /is not a known field/);
  });

  test("input cannot overrule a getter", () => {
    assert.equal(new Profile({ role: "guest" }).isAdmin, false);
    assert.throws(() => Profile.parse({ role: "guest", isAdmin: true }), { name: "ValidationError" });
  });

  test("a String's members are its own, and its methods are checked", () => {
    const title = new Title("emma");
    const loud = title.shout();
    assert.ok(loud instanceof Title);
    assert.deepEqual([title.read(), title.read(), loud.read(), loud.language, loud.value], [1, 2, 1, "en", "EMMA"]);
    assert.throws(() => title.slice(4), /is empty/);
  });

  test("an Array's members are no items", () => {
    const scores = new Scores([1, 2]);
    scores.push(3);
    assert.throws(() => scores.push(-1), /is negative/);
    assert.deepEqual([scores.label, scores.best(), scores.slice(0, 1).best()], ["scores", 13, 11]);
    assert.deepEqual(unwrap(scores), [1, 2, 3]);
  });

  test("what a subclass's method sets on a class base is data", () => {
    const parcel = new Tagged(new Parcel());
    parcel.mark("fragile", 2);
    assert.throws(() => parcel.mark("", 1), /is unfit/);
    assert.deepEqual(JSON.parse(JSON.stringify(parcel)), { weight: 3, tag: "fragile" });
  });

  test("a base's #private state is compared, given copy", () => {
    const Safe = NewType(Vault, { name: "Safe", copy: (vault) => new Vault(vault.secret) });
    const safe = (secret) => new Safe(new Vault(secret));
    assert.deepEqual([safe(1).secret, safe(1).equals(safe(1)), safe(1).equals(safe(2))], [1, true, false]);
  });

  test("a base's #private state is never overlooked", () => {
    for (const Base of [Vault, Pin, Card]) {
      assertRightOrAsksForCopy(() => {
        const Safe = NewType(Base, { name: "Safe" });
        return new Safe(new Base(1)).equals(new Safe(new Base(2)));
      }, false);
    }
  });

  test("a base's arrow function never alters the caller's object", () => {
    const counter = new Counter();
    assertRightOrAsksForCopy(() => {
      const small = new (NewType(Counter, { name: "Small" }))(counter);
      small.bump();
      return small.count;
    }, 1);
    assert.equal(counter.count, 0);
  });
}

mkdirSync("built", { recursive: true });
const builds = [];
for (const [compiler, compile] of Object.entries(compilers)) {
  for (const minify of [false, true]) {
    const name = minify ? `${compiler}, minified` : compiler;
    const file = `./built/${name.replace(/\W+/g, "-")}.js`;
    writeFileSync(file, await compile("classes.js", minify));
    builds.push([name, await import(file)]);
  }
}

for (const [name, classes] of builds) describe(name, () => testClasses(classes));
