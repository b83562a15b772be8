import assert from "node:assert/strict";
import { after, test } from "node:test";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { createApp } from "./built/nest.js";
import { post, testDeposit } from "./client.js";

const app = await createApp();
const server = await app.listen(0, "127.0.0.1");
after(() => app.close());

testDeposit(server);

test("the handler gets a model, and can answer with it", async () => {
  const customer = { email: "ada@example.com", balance: 2 };
  assert.deepEqual(JSON.parse((await post(server, "/model", customer)).text), { customer, isModel: true });
  assert.equal((await post(server, "/model", { ...customer, balance: -2 })).status, 400);
});

test("Swagger reads the schema of a body by itself", () => {
  const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
  const { schema } = paths["/model"].post.requestBody.content["application/json"];
  assert.deepEqual(schema.required, ["email", "balance"]);
});

test("the classic ValidationPipe lets a bad field through", async () => {
  const { text } = await post(server, "/classic/field", { email: "ada" });
  assert.deepEqual(JSON.parse(text), { received: { email: "ada" }, isEmail: false });
});

test("the classic ValidationPipe cannot make a record, even from a good body", async () => {
  const { status } = await post(server, "/classic/record", { email: "ada@example.com", balance: 2 });
  assert.equal(status, 500);
});
