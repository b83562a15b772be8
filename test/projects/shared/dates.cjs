// What must hold of Date newtypes whatever has replaced the global Date.
const assert = require("node:assert/strict");

const NOW = Date.UTC(2030, 0, 2);

function defineRecent(NewType) {
  const validate = (date) => date.getUTCFullYear() >= 2000 || "is too early";
  return class Recent extends NewType(Date, { name: "Recent", validate }) {
    get year() {
      return this.getUTCFullYear();
    }
  };
}

/** Expects the clock to stand at `NOW`. */
function assertGuarded(Recent) {
  const date = new Recent(new Date());
  assert.ok(date instanceof Recent);
  assert.equal(new Date() instanceof Recent, false);
  assert.equal(date.year, 2030);
  assert.equal(JSON.stringify(date), '"2030-01-02T00:00:00.000Z"');
  assert.ok(date.equals(Recent.parse("2030-01-02")));
  assert.ok(date.equals(new Recent(NOW)));
  assert.equal(date.equals(new Recent(NOW + 1)), false);

  assert.throws(() => new Recent(new Date(0)), /is too early/);
  assert.throws(() => date.setUTCFullYear(1999), /is too early/);
  assert.equal(date.getTime(), NOW);
  date.setUTCFullYear(2031);
  assert.equal(date.year, 2031);
}

/** `fake` sets the clock to the time that it is given, and `restore` undoes that. */
function testDates({ NewType, test, fake, restore }) {
  const whileFaked = (act) => {
    fake(NOW);
    try {
      return act();
    } finally {
      restore();
    }
  };

  test("a type from before the fake clock keeps its guard", () => {
    const Recent = defineRecent(NewType);
    whileFaked(() => assertGuarded(Recent));
  });

  test("a type defined under the fake clock has a guard", () => {
    whileFaked(() => assertGuarded(defineRecent(NewType)));
  });

  test("a type and a date from under the fake clock work afterwards", () => {
    const [Recent, faked] = whileFaked(() => [defineRecent(NewType), new Date()]);
    const date = new Recent(faked);
    assert.throws(() => date.setUTCFullYear(1999), /is too early/);
    assert.ok(date.equals(new Recent(new Date(NOW))));
  });

  test("the fake Date is the same base as the real one", () => {
    assert.equal(
      whileFaked(() => NewType(Date)),
      NewType(Date),
    );
  });

  test("real and fake dates inside a record are compared by time", () => {
    const Event = NewType(Object, { name: "Event" });
    const real = new Event({ at: new Date(NOW) });
    whileFaked(() => {
      assert.ok(real.equals(new Event({ at: new Date() })));
      assert.equal(real.equals(new Event({ at: new Date(NOW + 1) })), false);
    });
  });
}

module.exports = { NOW, assertGuarded, defineRecent, testDates };
