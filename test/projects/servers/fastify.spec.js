import assert from "node:assert/strict";
import { after, test } from "node:test";
import Fastify from "fastify";
import { jsonOf } from "newtyped";
import { Account, models, samples } from "../shared/types.cjs";
import { post, testDeposit } from "./client.js";

const app = Fastify();

app.setValidatorCompiler(({ schema }) => (input) => {
  const { value, issues } = schema["~standard"].validate(input);
  return issues ? { error: new Error(issues[0].message) } : { value };
});

const schema = { body: Account.schema(), response: { 200: Account.jsonSchema({ target: "draft-07" }) } };
app.post("/deposit", { schema }, async ({ body }) => jsonOf({ email: body.email, balance: body.balance.add(1) }));

for (const [base, make] of Object.entries({ ...samples, ...models })) {
  const field = make(1).constructor.jsonSchema({ target: "draft-07" });
  const described = { schema: { response: { 200: { type: "object", properties: { field } } } } };
  app.post(`/bare/${base}`, async () => ({ field: make(1) }));
  app.post(`/described/${base}`, described, async () => jsonOf({ field: make(1) }));
  app.post(`/raw/${base}`, described, async () => ({ field: make(1) }));
}

await app.listen({ host: "127.0.0.1", port: 0 });
after(() => app.close());

testDeposit(app.server);

for (const [base, make] of Object.entries({ ...samples, ...models })) {
  test(`${base} is sent in its JSON form, as it is or through jsonOf and a response schema`, async () => {
    for (const route of ["bare", "described"]) {
      const { text } = await post(app.server, `/${route}/${base}`, {});
      assert.equal(text, JSON.stringify({ field: make(1) }), route);
    }
  });
}

test("a response schema does not call toJSON on bytes, so they need jsonOf", async () => {
  const { text } = await post(app.server, "/raw/Uint8Array", {});
  assert.equal(text, '{"field":"1"}');
});

test("a response schema takes a model as it is, except a tuple of instances", async () => {
  for (const [kind, make] of Object.entries(models)) {
    const { status, text } = await post(app.server, `/raw/${kind}`, {});
    if (kind === "tuple") assert.equal(status, 500);
    else assert.equal(text, JSON.stringify({ field: make(1) }), kind);
  }
});
