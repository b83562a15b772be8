import assert from "node:assert/strict";
import { once } from "node:events";
import { after, test } from "node:test";
import express from "express";
import { Account, models, samples } from "../shared/types.cjs";
import { post, testDeposit } from "./client.js";

const app = express();

app.post("/deposit", express.json(), (request, response) => {
  const { value: account, issues } = Account.safeParse(request.body);
  if (issues) response.status(400).json({ issues });
  else response.json({ email: account.email, balance: account.balance.add(1) });
});

const makers = { ...samples, ...models };
app.post("/sample/:base", (request, response) => response.json(makers[request.params.base](1)));

const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
after(() => server.close());

testDeposit(server);

test("each base is sent in its JSON form", async () => {
  for (const [base, make] of Object.entries(makers)) {
    const { text } = await post(server, `/sample/${base}`, {});
    assert.ok(make(1).constructor.parse(JSON.parse(text)).equals(make(1)), base);
  }
});
