import assert from "node:assert/strict";
import { test } from "node:test";
import { QueryClient } from "@tanstack/query-core";
import { jsonOf } from "newtyped";
import { Email, Readers, samples } from "../shared/types.cjs";

/** A cache with one entry for each key, whose data is the key's position. */
function cacheOf(keys) {
  const client = new QueryClient();
  for (const [position, key] of keys.entries()) client.setQueryData(key, position);
  return client;
}

const dataIn = (client) => client.getQueriesData({}).map(([, data]) => data);

for (const [base, make] of Object.entries(samples)) {
  test(`a key is found by value, and through jsonOf by a filter too: ${base}`, () => {
    const client = cacheOf([1, 2].map((n) => ["user", make(n)]));
    assert.equal(client.getQueryData(["user", make(2)]), 1);

    const plain = cacheOf([1, 2].map((n) => jsonOf(["user", make(n)])));
    plain.removeQueries({ queryKey: jsonOf(["user", make(1)]) });
    assert.deepEqual(dataIn(plain), [1]);
  });
}

for (const base of ["Number", "BigInt", "Object"]) {
  test(`removeQueries removes only the one id: ${base}`, () => {
    const client = cacheOf([1, 2, 12].map((n) => ["user", samples[base](n)]));
    client.removeQueries({ queryKey: ["user", samples[base](1)] });
    assert.deepEqual(dataIn(client), [1, 2]);
  });
}

const emails = [new Email("ada@example.co"), new Email("ada@example.com")];

test("a filter matches a String by prefix", () => {
  const client = cacheOf(emails.map((email) => ["user", email]));
  client.removeQueries({ queryKey: ["user", emails[0]] });
  assert.deepEqual(dataIn(client), []);
});

test("a filter matches a String's JSON form exactly", () => {
  const userKey = (email) => jsonOf(["user", email]);

  const client = cacheOf(emails.map(userKey));
  client.removeQueries({ queryKey: userKey(emails[0]) });
  assert.deepEqual(dataIn(client), [1]);
});

async function fetchTwice(client) {
  for (const email of emails) await client.fetchQuery({ queryKey: ["readers"], queryFn: () => new Readers([email]) });
  const data = client.getQueryData(["readers"]);
  client.clear();
  return data;
}

test("structural sharing drops an array's class at the second fetch", async () => {
  assert.equal((await fetchTwice(new QueryClient())) instanceof Readers, false);
});

test("without structural sharing, the class stays", async () => {
  const client = new QueryClient({ defaultOptions: { queries: { structuralSharing: false } } });

  assert.deepEqual(await fetchTwice(client), new Readers(["ada@example.com"]));
});
