import assert from "node:assert/strict";
import { test } from "node:test";
import * as msgpack from "@msgpack/msgpack";
import * as cbor from "cbor-x";
import { instanceToPlain } from "class-transformer";
import * as msgpackr from "msgpackr";
import { jsonOf } from "newtyped";
import * as seroval from "seroval";
import { models, samples } from "../shared/types.cjs";

function sendWithRecipe(message) {
  const packed = msgpack.encode(jsonOf(message));
  const encoded = cbor.encode(jsonOf(message));
  const script = seroval.serialize(jsonOf(message));
  const object = instanceToPlain(jsonOf(message));

  return {
    "@msgpack/msgpack": msgpack.decode(packed),
    "cbor-x": cbor.decode(encoded),
    seroval: seroval.deserialize(script),
    "class-transformer": object,
  };
}

for (const [base, make] of Object.entries({ ...samples, ...models })) {
  const field = make(1);

  test(`${base} arrives through jsonOf, and parse restores it`, () => {
    for (const [library, received] of Object.entries(sendWithRecipe({ field }))) {
      assert.deepEqual(received, JSON.parse(JSON.stringify({ field })), library);
      assert.ok(field.constructor.parse(received.field).equals(field), library);
    }
  });

  test(`msgpackr takes ${base} as it is`, () => {
    const received = msgpackr.unpack(msgpackr.pack({ field }));
    assert.ok(field.constructor.parse(received.field).equals(field));
  });
}

test("without jsonOf, text is split into letters", () => {
  const email = samples.String(1);
  const received = [
    msgpack.decode(msgpack.encode(email)),
    cbor.decode(cbor.encode(email)),
    seroval.deserialize(seroval.serialize(email)),
    instanceToPlain(email),
  ];
  for (const letters of received) assert.deepEqual([typeof letters, letters[0], letters[1]], ["object", "u", "s"]);
});
