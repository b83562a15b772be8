import { sValidator } from "@hono/standard-validator";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { fromText, jsonOf, lazy, nullable, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Bank, Card, list, Port, record } from "../shapes/support.js";

const card = { kind: "card", last4: "1234" };
const shapes = {
  optional: optional(Card),
  nullable: nullable(Card),
  oneOf: oneOf(Bank, Card),
  lazy: lazy(() => Card),
  plain: plain(Card),
  fromText: fromText(Card),
  nested: optional(nullable(oneOf(Bank, fromText(lazy(() => Card))))),
};
const report = (value) => ({ isCard: value instanceof Card, json: jsonOf(value) });

for (const [name, shape] of Object.entries(shapes)) {
  const expected = { isCard: name !== "plain", json: card };

  it(`Hono validates a body with ${name}`, async () => {
    const app = new Hono().post("/", sValidator("json", shape), (c) => c.json(report(c.req.valid("json"))));
    const post = (body) =>
      app.request("/", { method: "POST", body: JSON.stringify(body), headers: { "content-type": "application/json" } });
    expect(await (await post(card)).json()).toEqual(expected);
    const refused = await post({ ...card, last4: 1 });
    expect([refused.status, (await refused.json()).error]).toMatchObject([400, [{ path: ["last4"], code: "type" }]]);
  });

  it(`tRPC validates an input with ${name}`, async () => {
    const { router, procedure } = initTRPC.create();
    const caller = router({ pay: procedure.input(shape).query(({ input }) => report(input)) }).createCaller({});
    expect(await caller.pay(card)).toEqual(expected);
    await expect(caller.pay({ ...card, last4: 1 })).rejects.toMatchObject({
      code: "BAD_REQUEST",
      cause: { issues: [{ path: ["last4"], code: "type" }] },
    });
  });
}

it("tRPC calls a procedure with no input if its shape has a fallback", async () => {
  const { router, procedure } = initTRPC.create();
  const caller = router({ port: procedure.input(optional(Port, 80)).query(({ input }) => input) }).createCaller({});
  expect(await caller.port()).toStrictEqual(new Port(80));
});

describe("Hono with fromText", () => {
  const search = fromText(record({ page: optional(Port, 1), ids: list(Number), exact: optional(Boolean, false) }));
  const app = new Hono()
    .get("/", sValidator("query", search), (c) => c.json(c.req.valid("query")))
    .post("/", sValidator("form", search), (c) => c.json(c.req.valid("form")));
  const requests = {
    "a query": (text) => app.request(`/?${text}`),
    "a form": (text) => app.request("/", { method: "POST", body: new URLSearchParams(text) }),
  };

  for (const [name, send] of Object.entries(requests)) {
    it(`reads ${name}`, async () => {
      const answer = async (text) => (await send(text)).json();
      expect(await answer("page=2&ids=1&ids=2&exact=on")).toEqual({ page: 2, ids: [1, 2], exact: true });
      expect(await answer("page=&ids=1")).toEqual({ page: 1, ids: [1], exact: false });
      expect((await answer("page=1&page=2&ids=1,5")).error.map(({ path }) => path).sort()).toEqual([
        ["ids", 0],
        ["page"],
      ]);
    });
  }
});
