import assert from "node:assert/strict";
import { test } from "node:test";

/** Posts JSON to a listening `http.Server`. */
export async function post(server, path, body) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  return { status: response.status, text: await response.text() };
}

/** Each server has a route that takes an Account, and answers with one dollar more. */
export function testDeposit(server) {
  test("the handler gets instances, and the client gets their values", async () => {
    const { text } = await post(server, "/deposit", { email: "ada@example.com", balance: 2 });
    assert.deepEqual(JSON.parse(text), { email: "ada@example.com", balance: 3 });
  });

  test("a bad body is refused with its issue", async () => {
    const { status, text } = await post(server, "/deposit", { email: "ada", balance: 2 });
    assert.equal(status, 400);
    assert.match(text, /needs an @/);
  });
}
