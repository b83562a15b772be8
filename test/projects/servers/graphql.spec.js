import assert from "node:assert/strict";
import { test } from "node:test";
import { createRunner, resolverWithRecordForInput, Signups } from "./built/graphql.js";

test("an ordinary input class is parsed in the resolver", async () => {
  const run = await createRunner(Signups);
  const signUp = (fields) => run(`mutation { signUp(input: { ${fields} }) }`);
  assert.equal((await signUp('email: "ada@example.com", nickname: "Ada"')).data.signUp, "Ada at ada@example.com");
  assert.equal((await signUp('email: "ada@example.com", nickname: null')).data.signUp, "Someone at ada@example.com");
  assert.match((await signUp('email: "ada"')).errors[0].message, /needs an @/);
});

test("a record cannot be an input class, as Nest makes an empty one to find the defaults", async () => {
  await assert.rejects(createRunner(resolverWithRecordForInput()), { name: "ValidationError" });
});
