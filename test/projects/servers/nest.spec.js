import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createApp } from "./built/nest.js";
import { post, testDeposit } from "./client.js";

const app = await createApp();
const server = await app.listen(0, "127.0.0.1");
after(() => app.close());

testDeposit(server);

test("the classic ValidationPipe lets a bad field through", async () => {
  const { text } = await post(server, "/classic/field", { email: "ada" });
  assert.deepEqual(JSON.parse(text), { received: { email: "ada" }, isEmail: false });
});

test("the classic ValidationPipe cannot make a record, even from a good body", async () => {
  const { status } = await post(server, "/classic/record", { email: "ada@example.com", balance: 2 });
  assert.equal(status, 500);
});
