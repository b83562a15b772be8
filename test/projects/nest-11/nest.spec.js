import assert from "node:assert/strict";
import { after, test } from "node:test";
import { post, testDeposit } from "../servers/client.js";
import { createApp } from "./built/nest.js";

const app = await createApp();
const server = await app.listen(0, "127.0.0.1");
after(() => app.close());

const get = (path) => fetch(`http://127.0.0.1:${server.address().port}${path}`);
const document = await (await get("/docs-json")).json();
const schemaIn = ({ content }) => content["application/json"].schema;

testDeposit(server);

test("the pipe answers with each field's messages", async () => {
  const { text } = await post(server, "/deposit", { email: "ada", balance: -2 });
  assert.deepEqual(JSON.parse(text), { issues: { email: ["needs an @"], balance: ["is negative"] } });
});

test("the pipe takes a shape too", async () => {
  assert.equal((await (await get("/referrals?depth=3")).json()).customer.balance, 3);
  assert.equal((await get("/referrals?depth=-3")).status, 400);
});

test("Swagger shows the fields of a body and of a response", () => {
  const { requestBody, responses } = document.paths["/deposit"].post;
  for (const schema of [requestBody, responses[201]].map(schemaIn)) {
    assert.deepEqual(schema.required, ["email", "balance"]);
    assert.equal(schema.properties.balance.type, "number");
  }
});

test("Swagger has a component for each reference, also that of a type which holds itself", () => {
  const { schemas } = document.components;
  const names = [...JSON.stringify(document).matchAll(/#\/components\/schemas\/(\w+)/g)].map(([, name]) => name);
  assert.deepEqual([...new Set(names)].sort(), ["Customer", "Email", "Referral", "Usd"]);
  assert.deepEqual(Object.keys(schemas).sort(), ["Customer", "Email", "Referral", "Usd"]);
  assert.deepEqual(schemas.Customer.required, ["email", "balance"]);
});
