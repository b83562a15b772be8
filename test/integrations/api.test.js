import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createApp } from "../../examples/api/app.js";
import { openDatabase, people } from "../../examples/api/database.js";
import { Cents, Email, FirstName } from "../../examples/api/types.js";

let database;
let app;

beforeAll(async () => {
  database = await openDatabase();
  app = createApp(database);
});
afterAll(() => database.$client.close());

const post = (body) =>
  app.request("/people", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

describe("the example API", () => {
  it("answers bad input with 400 and field paths, and stores nothing", async () => {
    const response = await post({ firstName: " ", email: "nobody", balance: -1 });
    expect(response.status).toBe(400);
    expect((await response.json()).issues.map((issue) => issue.path)).toEqual([["firstName"], ["email"], ["balance"]]);
    expect(await database.select().from(people)).toEqual([]);
  });

  it("stores a person, and reads instances back", async () => {
    const response = await post({ firstName: " Ada ", email: "Ada@Example.com", balance: 100 });
    const stored = { id: 1, firstName: "Ada", email: "ada@example.com", balance: 100 };
    expect([response.status, await response.json()]).toEqual([201, stored]);
    expect(await database.select().from(people)).toStrictEqual([
      { id: 1, firstName: new FirstName("Ada"), email: new Email("ada@example.com"), balance: new Cents(100) },
    ]);
    expect(await (await app.request("/people")).json()).toEqual([stored]);
  });

  it("shows the constraints in its OpenAPI document", async () => {
    const { post: operation } = (await (await app.request("/openapi.json")).json()).paths["/people"];
    for (const { content } of [operation.requestBody, operation.responses[201]]) {
      expect(content["application/json"].schema.properties).toMatchObject({
        firstName: { type: "string", minLength: 1, maxLength: 40 },
        email: { title: "Email", pattern: "^[^@\\s]+@[^@\\s]+$" },
        balance: { type: "integer", minimum: 0 },
      });
    }
  });

  it("starts as a server", async () => {
    const server = spawn(process.execPath, ["--import", "tsx", "examples/api/server.ts"], {
      env: { ...process.env, PORT: "0" },
    });
    try {
      const [greeting] = await once(server.stdout, "data");
      const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(greeting);
      expect(await (await fetch(`${origin}/people`)).json()).toEqual([]);
    } finally {
      server.kill();
    }
  });
});
