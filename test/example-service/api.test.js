// Starts the example order service as its users do, and drives it over HTTP on the loopback address.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { PGlite } from "@electric-sql/pglite";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { arbitrary } from "newtyped/fast-check";
import { jsonOf, openApiComponents } from "newtyped/models";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Delivered, LinePatch, NewOrder, Order, OrderPatch, Prices } from "../../examples/api/model.ts";

const START_TIMEOUT = 120_000;
const dataDir = mkdtempSync(join(tmpdir(), "newtyped-orders-"));
let service;

function launch(settings) {
  const env = { ...process.env, PORT: "0", ORDERS_PAGE_SIZE: "", ORDERS_LOG: "", ORDERS_DATA_DIR: "", ...settings };
  const child = spawn(process.execPath, ["--import", "tsx", "examples/api/server.ts"], { env });
  return { child, errors: text(child.stderr), closed: once(child, "close") };
}

async function start() {
  const { child, errors, closed } = launch({ ORDERS_DATA_DIR: dataDir, ORDERS_PAGE_SIZE: " 2 ", ORDERS_LOG: "YES" });
  service = {
    errors,
    output: "",
    stop() {
      child.kill();
      return closed;
    },
  };
  child.stdout.on("data", (chunk) => {
    service.output += chunk;
  });
  await Promise.race([once(child.stdout, "data"), closed]);
  service.origin = /http:\/\/127\.0\.0\.1:\d+/.exec(service.output)?.[0];
  if (!service.origin) throw new Error(`The service did not start: ${await errors}`);
}

beforeAll(start, START_TIMEOUT);
afterAll(async () => {
  await service?.stop();
  rmSync(dataDir, { recursive: true, force: true });
});

/** A string is sent as it is. */
async function send(method, path, body) {
  const response = await fetch(service.origin + path, {
    method,
    headers: { "content-type": "application/json" },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  const isJson = response.headers.get("content-type").startsWith("application/json");
  return { status: response.status, body: await (isJson ? response.json() : response.text()) };
}

const get = async (path) => (await send("GET", path)).body;

/** The status, and then each issue as "path: code". */
const refusalOf = ({ status, body }) => [status, ...body.issues.map(({ path, code }) => `${path.join(".")}: ${code}`)];

const card = { kind: "card", last4: "4242" };
const bank = { kind: "bank", iban: "NO9386011117947" };
const tea = { sku: "TEA-1", quantity: 2, price: 900 };
const pot = { sku: "POT-7", quantity: 1, price: 4000 };
const orderWith = (fields) => ({ customer: "ada@example.com", lines: [tea, pot], payment: card, ...fields });
const eventWith = (fields) => ({
  order_id: 2147483647,
  delivered_at: "2030-05-01T12:00:00+02:00",
  drop_point: [59.9, 10.7],
  ...fields,
});

async function place(fields) {
  const { status, body } = await send("POST", "/orders", orderWith(fields));
  expect(status).toBe(201);
  return { order: body, path: `/orders/${body.id}` };
}

function categoryOfDepth(depth) {
  return `${'{"name":"a","parent":'.repeat(depth)}{"name":"a"}${"}".repeat(depth)}`;
}

describe("POST", () => {
  it("normalises an order, fills in its defaults and stores it", async () => {
    const before = Date.now();
    const { order, path } = await place({
      customer: " Ada@Example.com ",
      lines: [
        { ...tea, sku: "tea-1", category: { name: " Green ", parent: { name: "Tea", parent: { name: "Food" } } } },
      ],
      payment: { kind: "bank", iban: "no93 8601 1117 947" },
    });
    expect(order).toEqual({
      id: expect.any(Number),
      placedAt: new Date(order.placedAt).toISOString(),
      customer: "ada@example.com",
      lines: [{ ...tea, category: { name: "Green", parent: { name: "Tea", parent: { name: "Food" } } } }],
      payment: bank,
      giftWrap: false,
      note: null,
      delivery: null,
      total: 1800,
    });
    expect(Math.abs(Date.parse(order.placedAt) - before)).toBeLessThan(600_000);
    expect(await get(path)).toEqual(order);
  });

  const customer = "refused@example.com";
  it.each([
    ["a missing field", { payment: undefined }, ["payment: required"]],
    ["a wrong type", { giftWrap: "yes" }, ["giftWrap: type"]],
    ["a field that the database fills", { id: 7 }, ["id: unknown_key"]],
    ["a __proto__ key", JSON.parse('{"__proto__":{"giftWrap":true}}'), ["__proto__: unknown_key"]],
    ["an unknown kind of payment", { payment: { kind: "cash" } }, ["payment.kind: literal"]],
    [
      "a bad card, with the card's issues alone",
      { payment: { kind: "card", last4: "42" } },
      ["payment.last4: pattern"],
    ],
    ["no lines", { lines: [] }, ["lines: too_small"]],
    ["a product twice", { lines: [tea, { ...tea, sku: "tea-1" }] }, ["lines: duplicate"]],
    ["too much for a card", { lines: [{ ...tea, quantity: 1000 }] }, ["payment: card_limit"]],
    ["a payment in the form that was once stored", { payment: { last4: "4242" } }, ["payment.kind: required"]],
    ["a total", { total: 1 }, ["total: unknown_key"]],
    ["more lines than a total can count", { lines: Array(101).fill(tea) }, ["lines: too_big"]],
    ["half an address", { address: { street: "1 Quay Street", city: "Oslo" } }, ["address.postcode: required"]],
    [
      "a bad field, too much for a card and a product that is sold out, all at once",
      { note: "", lines: [pot, { ...tea, sku: "cup-9", quantity: 1000 }] },
      ["note: pattern", "payment: card_limit", "lines.1.sku: sold_out"],
    ],
    ["text that Postgres cannot store", { note: "a\0b" }, ["note: pattern"]],
    [
      "several faults at once",
      {
        lines: [
          { ...tea, quantity: 0 },
          { ...pot, category: { name: "Pots", parent: { name: " " } } },
        ],
      },
      ["lines.0.quantity: too_small", "lines.1.category.parent.name: pattern"],
    ],
  ])("refuses %s, and stores nothing", async (_, fields, issues) => {
    expect(refusalOf(await send("POST", "/orders", orderWith({ customer, ...fields })))).toEqual([400, ...issues]);
    expect(await get(`/orders?customer=${customer}`)).toEqual({ items: [], hasMore: false });
  });

  it("refuses a body that is no order", async () => {
    expect(refusalOf(await send("POST", "/orders", "null"))).toEqual([400, ": type"]);
    expect(refusalOf(await send("POST", "/orders", "{"))).toEqual([400, ": bad_request"]);
  });

  it("does not echo what it refuses", async () => {
    const answer = await send("POST", "/orders", orderWith({ payment: { kind: "card", last4: "4242424242424242" } }));
    expect(answer.body).toEqual({
      issues: [{ message: "must be four digits", path: ["payment", "last4"], code: "pattern" }],
    });
  });

  it("stores a deep category, and refuses one that is too deep", async () => {
    const bodyWith = (depth) =>
      JSON.stringify(orderWith({ lines: [{ ...tea, category: "?" }] })).replace('"?"', categoryOfDepth(depth));
    const { body: order } = await send("POST", "/orders", bodyWith(50));
    expect((await get(`/orders/${order.id}`)).lines[0].category).toEqual(JSON.parse(categoryOfDepth(50)));

    const { status, body } = await send("POST", "/orders", bodyWith(20_000));
    expect([status, body.issues.map(({ code }) => code)]).toEqual([400, ["too_deep"]]);
  });
});

describe("PATCH of an order", () => {
  it("changes what it names, and resets nothing that it omits", async () => {
    const { order, path } = await place({ giftWrap: true, note: "Ring twice" });
    const changed = { ...order, payment: bank };
    expect(await send("PATCH", path, { payment: bank })).toEqual({ status: 200, body: changed });
    expect(await send("PATCH", path, {})).toEqual({ status: 200, body: changed });
    expect(await get(path)).toEqual(changed);
  });

  it("clears a field with null", async () => {
    const { order, path } = await place({ note: "Ring twice" });
    await send("PATCH", path, { note: null });
    expect(await get(path)).toEqual({ ...order, note: null });
  });

  it("refuses a bad field with 400, and a broken rule of the order with 422", async () => {
    const { order, path } = await place({ lines: [{ ...tea, quantity: 1000 }], payment: bank });
    expect(refusalOf(await send("PATCH", path, { customer: null }))).toEqual([400, "customer: type"]);
    expect(refusalOf(await send("PATCH", path, { id: 99 }))).toEqual([400, "id: unknown_key"]);
    expect(refusalOf(await send("PATCH", path, { giftWrap: true, payment: card }))).toEqual([
      422,
      "payment: card_limit",
    ]);
    expect(await get(path)).toEqual(order);
  });

  it("asks the database about new lines", async () => {
    const { order, path } = await place();
    const answer = await send("PATCH", path, { lines: [{ ...tea, sku: "CUP-9" }] });
    expect(refusalOf(answer)).toEqual([400, "lines.0.sku: sold_out"]);
    expect(await get(path)).toEqual(order);
  });

  it("checks several changes together", async () => {
    const { order, path } = await place({ lines: [{ ...tea, quantity: 1000 }], payment: bank });
    await send("PATCH", path, { payment: card, lines: [pot] });
    expect(await get(path)).toEqual({ ...order, payment: card, lines: [pot], total: 4000 });
  });
});

describe("a change to a line", () => {
  it("is stored", async () => {
    const { path } = await place();
    await Promise.all([
      send("PATCH", `${path}/lines/tea-1`, { quantity: 5 }),
      send("PATCH", `${path}/lines/POT-7`, { quantity: 3 }),
    ]);
    expect((await get(path)).lines).toEqual([
      { ...tea, quantity: 5 },
      { ...pot, quantity: 3 },
    ]);
  });

  it("is refused by the rule of the order, two levels up", async () => {
    const { order, path } = await place();
    const answer = await send("PATCH", `${path}/lines/TEA-1`, { quantity: 1000 });
    expect(refusalOf(answer)).toEqual([422, "payment: card_limit"]);
    expect(await get(path)).toEqual(order);
  });

  it("may remove any line but the last", async () => {
    const { path } = await place();
    expect((await send("DELETE", `${path}/lines/POT-7`)).body.lines).toEqual([tea]);
    expect(refusalOf(await send("DELETE", `${path}/lines/TEA-1`))).toEqual([422, "lines: too_small"]);
    expect(refusalOf(await send("DELETE", `${path}/lines/POT-7`))).toEqual([404, ": not_found"]);
    expect((await get(path)).lines).toEqual([tea]);
  });
});

describe("a dictionary of prices", () => {
  it("sets the price of each line that it names, by the normalised key", async () => {
    const { order, path } = await place();
    const changed = { ...order, lines: [{ ...tea, price: 0 }, pot], total: 4000 };
    expect(await send("PATCH", `${path}/prices`, { "tea-1": 0, "CUP-2": 5 })).toEqual({ status: 200, body: changed });
    expect(await get(path)).toEqual(changed);
  });

  it("is checked once, on all the new prices together", async () => {
    const { path } = await place({ lines: [tea, { ...pot, price: 400_000 }] });
    expect((await send("PATCH", `${path}/prices`, { "TEA-1": 200_000, "POT-7": 1 })).status).toBe(200);
  });

  it.each([
    ["a bad key", { tea: 1 }, [400, "tea: pattern"]],
    ["a __proto__ key", '{"__proto__":1}', [400, "__proto__: pattern"]],
    ["a bad price", { "tea-1": -1 }, [400, "tea-1: too_small"]],
    ["one product in two spellings", { "TEA-1": 1, "tea-1": 2 }, [400, "tea-1: ambiguous"]],
    ["a list", [["TEA-1", 1]], [400, ": type"]],
    ["too much for a card", { "POT-7": 500_000 }, [422, "payment: card_limit"]],
  ])("refuses %s", async (_, prices, refusal) => {
    const { order, path } = await place();
    expect(refusalOf(await send("PATCH", `${path}/prices`, prices))).toEqual(refusal);
    expect(await get(path)).toEqual(order);
  });
});

describe("the carrier's webhook", () => {
  it("reads snake_case, drops other keys, and stores the place as a pair", async () => {
    const { order, path } = await place();
    const changed = { ...order, delivery: { at: "2030-05-01T10:00:00.000Z", place: [59.9, 10.7] } };
    const event = eventWith({ order_id: order.id, van_number: 4 });
    expect(await send("POST", "/webhooks/delivered", event)).toEqual({ status: 200, body: changed });
    expect(await get(path)).toEqual(changed);
  });

  it.each([
    ["a missing field, by its outer name", { order_id: undefined }, [400, "order_id: required"]],
    ["a field under both names", { orderId: 1 }, [400, "order_id: ambiguous"]],
    ["a day that does not exist", { delivered_at: "2030-02-30T12:00:00Z" }, [400, "delivered_at: range"]],
    ["half a place", { drop_point: [59.9] }, [400, "drop_point.1: required"]],
    ["a place with a height", { drop_point: [59.9, 10.7, 3] }, [400, "drop_point.2: too_big"]],
    ["a longitude in first place", { drop_point: [151.2, -33.9] }, [400, "drop_point.0: too_big"]],
    ["an unknown order", {}, [404, ": not_found"]],
  ])("refuses %s", async (_, fields, refusal) => {
    expect(refusalOf(await send("POST", "/webhooks/delivered", eventWith(fields)))).toEqual(refusal);
  });
});

describe("a response", () => {
  it("has the total, also after a change", async () => {
    const { order, path } = await place();
    expect(order.total).toBe(5800);
    expect((await send("PATCH", `${path}/lines/TEA-1`, { quantity: 3 })).body.total).toBe(6700);
  });

  it("never has the driver's phone", async () => {
    const { order, path } = await place({ customer: "hidden@example.com" });
    const answers = [
      await send("POST", "/webhooks/delivered", eventWith({ order_id: order.id, driver_phone: "555 0100" })),
      await send("GET", path),
      await send("GET", "/orders?customer=hidden@example.com"),
      await send("GET", `/receipts/${order.id}`),
      await send("PATCH", path, { giftWrap: true }),
      await send("PATCH", `${path}/prices`, {}),
      await send("PATCH", `${path}/lines/TEA-1`, { quantity: 1 }),
      await send("DELETE", `${path}/lines/TEA-1`),
    ];
    for (const { status, body } of answers) {
      expect(status).toBe(200);
      expect(JSON.stringify(body)).toContain("hidden@example.com");
      expect(JSON.stringify(body)).not.toMatch(/555 0100|driver/i);
    }
  });

  it("to a search is a page, which says whether there is another", async () => {
    const items = [];
    for (let i = 0; i < 4; i++) items.push((await place({ customer: "pages@example.com" })).order);
    const search = "/orders?customer=pages@example.com";
    expect(await get(search)).toEqual({ items: items.slice(0, 2), hasMore: true });
    expect(await get(`${search}&after=${items[1].id}`)).toEqual({ items: items.slice(2), hasMore: false });
  });
});

describe("text in the URL", () => {
  it("searches, with the page size from the environment", async () => {
    const ids = [];
    for (let i = 0; i < 3; i++) ids.push((await place({ customer: "grace@example.com" })).order.id);
    const search = async (query) => (await get(`/orders?customer=Grace@Example.com${query}`)).items.map(({ id }) => id);
    expect(await search("")).toEqual(ids.slice(0, 2));
    expect(await search("&limit=")).toEqual(ids.slice(0, 2));
    expect(await search("&limit=3")).toEqual(ids);
  });

  it.each([
    ["/orders?limit=0x10", [400, "limit: format"]],
    ["/orders?limit=101", [400, "limit: too_big"]],
    ["/orders?limit=1&limit=2", [400, "limit: ambiguous"]],
    ["/orders?page=2", [400, "page: unknown_key"]],
    ["/orders/first", [400, "id: format"]],
    ["/orders/2147483648", [400, "id: too_big"]],
    ["/orders/2147483647", [404, ": not_found"]],
  ])("refuses %s", async (path, refusal) => {
    expect(refusalOf(await send("GET", path))).toEqual(refusal);
  });
});

// test/example-form submits it in a browser. These are the requests that its page would not make.
describe("the order form", () => {
  const texts = {
    customer: "form@example.com",
    "lines[0].sku": "tea-1",
    "lines[0].quantity": "2",
    "lines[0].price": "900",
    "payment[kind]": "card",
    "payment[last4]": "4242",
  };
  const post = (body, headers = { origin: service.origin }) => fetch(service.origin, { method: "POST", headers, body });

  it("is served with its files", async () => {
    expect(await get("/")).toContain('<form method="post"');
    const typeOf = async (path) => (await fetch(service.origin + path)).headers.get("content-type");
    expect([await typeOf("/form.css"), await typeOf("/form.js")]).toEqual([
      "text/css; charset=utf-8",
      "text/javascript; charset=utf-8",
    ]);
  });

  it("takes names with brackets, and leads to the receipt", async () => {
    const { status, url } = await post(new URLSearchParams(texts));
    expect(status).toBe(200);
    expect(await get(new URL(url).pathname.replace("receipts", "orders"))).toMatchObject({ lines: [tea] });
  });

  it("shows an error that has no input, escaped", async () => {
    const response = await post(new URLSearchParams({ ...texts, "<b>": "1" }));
    const page = await response.text();
    expect(response.status).toBe(400);
    expect(page).toContain("<li>&lt;b&gt; ");
    expect(page).not.toContain("<b>");
  });

  it("refuses another site's form, a body that is no form, and a receipt of no order", async () => {
    const answers = [
      await post(new URLSearchParams(texts), { origin: "https://elsewhere.example" }),
      await post("text"),
      await send("GET", "/receipts/2147483647"),
      await send("GET", "/receipts/first"),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 400, 404, 404]);
  });
});

describe("the OpenAPI document", () => {
  let document;
  beforeAll(async () => {
    document = await get("/openapi.json");
  });

  /** Ajv's check for a request's or a response's body. */
  function checkerOf({ content }) {
    const ajv = addFormats(new Ajv()).addVocabulary(["components", "discriminator"]);
    return ajv.compile({ ...content["application/json"].schema, components: document.components });
  }

  it("has every route", () => {
    expect(Object.entries(document.paths).map(([path, methods]) => [path, ...Object.keys(methods).sort()])).toEqual([
      ["/orders", "get", "post"],
      ["/orders/{id}", "get", "patch"],
      ["/orders/{id}/lines/{sku}", "delete", "patch"],
      ["/orders/{id}/prices", "patch"],
      ["/webhooks/delivered", "post"],
    ]);
    const { parameters } = document.paths["/orders"].get;
    expect(parameters.map(({ name, required = false }) => [name, required])).toEqual([
      ["customer", false],
      ["limit", false],
      ["after", false],
    ]);
  });

  it("passes a validator", async () => {
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  });

  it("has a named component for each body, and for the types inside", () => {
    const operations = Object.values(document.paths).flatMap(Object.values);
    const bodies = operations.flatMap(({ requestBody = [], responses }) =>
      Object.values(responses).concat(requestBody),
    );
    const names = new Set(bodies.map(({ content }) => content["application/json"].schema.$ref.split("/").pop()));
    expect([...names].sort().join(" ")).toBe(
      "Delivered LinePatch NewOrder OrderPage OrderPatch Prices PublicOrder Refusal",
    );

    const { OrderPage, PublicOrder } = document.components.schemas;
    expect(OrderPage.properties.items.items).toEqual({ $ref: "#/components/schemas/PublicOrder" });
    expect(PublicOrder.properties.id).toEqual({ $ref: "#/components/schemas/OrderId" });
    expect(PublicOrder.properties.payment.discriminator.propertyName).toBe("kind");
    expect(PublicOrder.required).toContain("total");
    expect(PublicOrder.properties).not.toHaveProperty("driverPhone");
  });

  it("loses no schema of a request to one of a response that has the same name", () => {
    const requests = openApiComponents([NewOrder, OrderPatch, LinePatch, Prices, Delivered], { side: "input" });
    for (const [name, schema] of Object.entries(requests)) expect(document.components.schemas[name]).toEqual(schema);
  });

  it("has references that all resolve", () => {
    const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(([, target]) => target);
    const resolve = (target) => target.split("/").reduce((node, key) => node?.[key], { "#": document });
    expect(references.filter((target) => resolve(target) === undefined)).toEqual([]);
    expect(references.map((target) => resolve(target).title)).toContain("Category");
  });

  it("describes what the service takes", () => {
    const isOrder = checkerOf(document.paths["/orders"].post.requestBody);
    const withCategory = (parent) => orderWith({ lines: [{ ...tea, category: { name: "Green", parent } }] });
    expect([orderWith({ payment: bank }), withCategory({ name: "Tea" })].map((body) => isOrder(body))).toEqual([
      true,
      true,
    ]);
    const bad = [
      withCategory({ name: 1 }),
      orderWith({ lines: [] }),
      orderWith({ lines: [{ ...tea, quantity: 1.5 }] }),
      orderWith({ payment: { ...bank, kind: "card" } }),
      orderWith({ customer: "ada" }),
    ];
    expect(bad.filter((body) => isOrder(body))).toEqual([]);

    const isPatch = checkerOf(document.paths["/orders/{id}"].patch.requestBody);
    expect([{}, { note: null }, { id: 1 }].map((body) => isPatch(body))).toEqual([true, true, false]);
  });

  it("describes the dictionary, the tuple and the outer names", () => {
    const isPrices = checkerOf(document.paths["/orders/{id}/prices"].patch.requestBody);
    expect([{ "TEA-1": 1 }, { tea: 1 }, { "TEA-1": -1 }].map((body) => isPrices(body))).toEqual([true, false, false]);

    const isEvent = checkerOf(document.paths["/webhooks/delivered"].post.requestBody);
    expect(isEvent(eventWith({ van_number: 4 }))).toBe(true);
    const bad = [{ order_id: undefined }, { drop_point: [1] }, { drop_point: [1, 2, 3] }, { drop_point: [91, 0] }];
    expect(bad.filter((fields) => isEvent(eventWith(fields)))).toEqual([]);
  });

  it("describes what the service answers", async () => {
    const { responses } = document.paths["/orders/{id}"].patch;
    const { order, path } = await place();
    await send("POST", "/webhooks/delivered", eventWith({ order_id: order.id }));
    const answers = [
      await send("PATCH", path, { lines: [{ ...tea, category: { name: "Green", parent: { name: "Tea" } } }] }),
      await send("PATCH", path, { lines: [{ ...tea, quantity: 0 }] }),
      await send("PATCH", "/orders/2147483647", {}),
      await send("PATCH", path, { lines: [{ ...tea, quantity: 1000 }] }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 400, 404, 422]);
    expect(answers.filter(({ status, body }) => !checkerOf(responses[status])(body))).toEqual([]);
    expect(checkerOf(document.paths["/orders"].get.responses[200])(await get("/orders"))).toBe(true);
  });
});

describe("settings", () => {
  it("turn the log on", async () => {
    await get("/orders/12345");
    await expect.poll(() => service.output).toContain("GET /orders/12345");
  });

  it(
    "are refused by name before anything starts",
    async () => {
      const { errors, closed } = launch({ PORT: "70000", ORDERS_LOG: "maybe" });
      expect((await closed)[0]).toBe(1);
      expect(await errors).toMatch(/^PORT .*65535$/m);
      expect(await errors).toMatch(/^ORDERS_LOG must be /m);
    },
    START_TIMEOUT,
  );
});

it("takes 200 generated orders, and reads each back equal", async () => {
  const ids = new Set();
  const roundTrip = async (order) => {
    const { status, body } = await send("POST", "/orders", order);
    expect(status).toBe(201);
    const { id, placedAt } = body;
    const { total, ...fields } = await get(`/orders/${id}`);
    const stored = Order.parse(fields);
    expect(total).toBe(order.lines.total);
    expect(stored.equals(Order.parse({ ...jsonOf(order), id, placedAt, delivery: null }))).toBe(true);
    ids.add(id);
  };
  await fc.assert(fc.asyncProperty(arbitrary(NewOrder), roundTrip), { seed: 23, numRuns: 200 });
  expect(ids.size).toBe(200);
});

describe("the rows in Postgres", () => {
  const address = { street: "1 Quay Street", postcode: "0150", city: "Oslo" };
  let kept, delivered, old, spoiled, rows;

  // Only one process can have the database open, so the service stops while this reads and edits the rows.
  beforeAll(async () => {
    kept = await place({ customer: "Kept@Example.com", giftWrap: true });
    delivered = await place({ address });
    old = await place();
    spoiled = await place({ customer: "spoiled@example.com" });
    await send("POST", "/webhooks/delivered", eventWith({ order_id: delivered.order.id, driver_phone: "555 0100" }));
    // A second event without a phone removes the first one's.
    for (const driver_phone of ["555 0199", undefined])
      await send("POST", "/webhooks/delivered", eventWith({ order_id: spoiled.order.id, driver_phone }));
    expect(await service.stop()).toEqual([0, null]);

    const database = new PGlite(dataDir);
    ({ rows } = await database.query("select * from orders where id >= $1 order by id", [kept.order.id]));
    await database.query(`update orders set payment = '{"last4":"1881"}' where id = $1`, [old.order.id]);
    await database.query("update orders set lines = '[]' where id = $1", [spoiled.order.id]);
    await database.close();
    await start();
  }, START_TIMEOUT);

  it("are plain, and have what the responses hide", () => {
    expect(rows[0]).toEqual({
      id: kept.order.id,
      placed_at: new Date(kept.order.placedAt),
      customer: "kept@example.com",
      address: null,
      lines: [tea, pot],
      payment: card,
      gift_wrap: true,
      note: null,
      delivery: null,
      driver_phone: null,
    });
    expect(rows[1]).toMatchObject({ address, driver_phone: "555 0100" });
    expect(rows[3]).toMatchObject({ delivery: { place: [59.9, 10.7] }, driver_phone: null });
  });

  it("come back with a null as a missing field, unless the field takes null", async () => {
    const order = await get(kept.path);
    expect(order).toEqual(kept.order);
    expect(order).not.toHaveProperty("address");
    expect(order.note).toBeNull();
    expect((await get(delivered.path)).address).toEqual(address);
  });

  it("may be in an earlier form, and can then be read and changed", async () => {
    const upgraded = { ...old.order, payment: { kind: "card", last4: "1881" } };
    expect(await get(old.path)).toEqual(upgraded);
    await send("PATCH", old.path, { giftWrap: true });
    expect(await get(old.path)).toEqual({ ...upgraded, giftWrap: true });
  });

  it("give 500 and not 422 if they are corrupt, with the reason in the log alone", async () => {
    const answers = [
      await send("GET", spoiled.path),
      await send("GET", "/orders?customer=spoiled@example.com"),
      await send("GET", `/receipts/${spoiled.order.id}`),
      await send("PATCH", spoiled.path, { giftWrap: true }),
    ];
    for (const answer of answers) expect(answer).toEqual({ status: 500, body: "Internal Server Error" });
    await service.stop();
    expect(await service.errors).toContain("must have at least 1 item");
  });
});
