import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { NewType } from "newtyped";
import { Email, Eur, models, samples, Usd, variants } from "../shared/types.cjs";

for (const [base, make] of Object.entries({ ...samples, ...variants, ...models })) {
  test(`deepEqual goes by value, and shows both: ${base}`, () => {
    assert.deepEqual({ field: make(1) }, { field: make(1) });
    assert.throws(
      () => assert.deepEqual({ field: make(123) }, { field: make(234) }),
      ({ code, message }) => code === "ERR_ASSERTION" && message.includes("123") && message.includes("234"),
    );
  });
}

test("deepEqual tells two types apart", () => {
  assert.notDeepEqual(new Usd(1), new Eur(1));
});

test("require and import give one copy", () => {
  assert.equal(createRequire(import.meta.url)("newtyped").NewType, NewType);
});

test("process.env is read as an object", () => {
  process.env.ADMIN = "ada@example.com";
  assert.equal(NewType(Object, { name: "AnyEnv" }).parse(process.env).ADMIN, "ada@example.com");
  const Env = NewType(Object, { name: "Env", unknownKeys: "drop", fields: { ADMIN: Email } });
  assert.equal(JSON.stringify(Env.parse(process.env)), '{"ADMIN":"ada@example.com"}');
});
