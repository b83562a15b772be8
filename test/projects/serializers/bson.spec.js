import assert from "node:assert/strict";
import { test } from "node:test";
import { Binary, BSON, ObjectId } from "bson";
import { NewType } from "newtyped";
import { Account, Day, models, Serial, samples } from "../shared/types.cjs";

const roundTrip = (document) => BSON.deserialize(BSON.serialize(document), { useBigInt64: true });

const stored = {
  String: "user1@example.com",
  Number: 1,
  BigInt: 1n,
  Date: new Date(1),
  URL: "https://example.com/1",
  Array: ["user1@example.com"],
  Set: ["user1@example.com"],
  Object: { email: "ada@example.com", balance: 1 },
};

for (const [base, value] of Object.entries(stored)) {
  test(`${base} is stored as its value, alone and in an array`, () => {
    const field = samples[base](1);
    assert.deepEqual(roundTrip({ field, list: [field] }), { field: value, list: [value] });
  });
}

test("bytes are stored as binary data", () => {
  const { field } = roundTrip({ field: samples.Uint8Array(1) });
  assert.ok(field instanceof Binary);
  assert.deepEqual([...field.value()], [1]);
});

test("parse reads back a Map, whatever its keys", () => {
  const Rota = NewType(Map, { name: "Rota", keys: NewType(Number), items: Day });
  for (const map of [samples.Map(1), new Rota([[1, new Date(2)]])]) {
    assert.ok(map.constructor.parse(roundTrip({ map }).map).equals(map));
  }
});

test("a record can be the document, and its dates stay dates", () => {
  const Visit = NewType(Object, { name: "Visit", fields: { account: Account, day: Day } });
  const data = { account: stored.Object, day: new Date(1) };
  const visit = new Visit(data);
  assert.deepEqual(roundTrip(visit), data);
  assert.equal(BSON.calculateObjectSize(visit), BSON.calculateObjectSize(data));
});

test("an ObjectId inside a record stays one", () => {
  const _id = new ObjectId("0123456789abcdef01234567");
  const Row = NewType(Object, { name: "Row" });
  assert.ok(roundTrip(new Row({ _id }))._id.equals(_id));
});

test("a BigInt beyond 64 bits is never stored as another number", () => {
  const serial = new Serial(2n ** 64n + 1n);
  assert.ok(Serial.parse(roundTrip({ serial }).serial).equals(serial));
});

test("a user's own toBSON wins", () => {
  class Masked extends NewType(String, { name: "Masked" }) {
    toBSON() {
      return "***";
    }
  }
  assert.deepEqual(roundTrip({ field: new Masked("secret") }), { field: "***" });
});

test("parse reads back each kind of model", () => {
  for (const make of Object.values(models)) {
    const field = make(1);
    assert.deepEqual(field.constructor.parse(roundTrip({ field }).field), field);
  }
});
