// The example service's model beside the same model in Zod: both accept the same requests, in about as many lines.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { fromText, jsonOf, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import * as model from "../../examples/api/model.ts";
import { Settings } from "../../examples/api/settings.ts";
import * as zodModel from "./zod-twin/model.ts";

const ours = { ...model };
const twin = { ...zodModel };

const SEED = 19;
const BODIES = 1500;

const tea = { sku: "tea-1", quantity: 2, price: 900, category: { name: " Green ", parent: { name: "Tea" } } };
const pot = { sku: "POT-7", quantity: 1, price: 498_200 };
const card = { kind: "card", last4: "4242" };
const bank = { kind: "bank", iban: "no93 8601 1117 947" };
const order = { customer: " Ada@Example.com ", lines: [tea, pot], payment: card };
const fullOrder = { ...order, payment: bank, giftWrap: true, note: "Ring twice" };
const event = { order_id: 7, delivered_at: "2030-05-01T12:00:00+02:00", drop_point: [59.9, 10.7] };
const delivery = { at: event.delivered_at, place: event.drop_point };

const valid = {
  NewOrder: [order, fullOrder],
  Order: [{ ...order, id: 7, placedAt: "2030-04-30T08:00:00Z", delivery }],
  OrderPatch: [{ note: null }, order, fullOrder],
  LinePatch: [{ quantity: 3 }],
  Prices: [{ "tea-1": 800, "POT-7": 0 }],
  Delivered: [event],
};

/** What a damage writes: every kind of JSON value, and both sides of each bound. `undefined` removes. */
const VALUES = [
  ...[undefined, null, true, false, [], {}, [1, 2], tea, pot, card, bank],
  ...[-181, -180, -91, -90, -1, 0, 1, 1.5, 3, 90, 91, 180, 181, 1000, 1001, 2 ** 31 - 1, 2 ** 31],
  ...["", " ", "1", "4242", "card", "bank", "pot-7", "CUP-1234567", "a@b", "a b@c", "a\0b", "\ud800", bank.iban],
  ...["x".repeat(200), "x".repeat(201), "2030-01-31T00:00:00Z", "2030-02-30T00:00:00Z", "2030-01-31T00:00:00"],
];
const NEW_KEYS = ["extra", "id", "note", "giftWrap", "parent", "iban", "cup-2"];
const DATE_KEYS = ["placedAt", "at", "delivered_at"];

/** Each `[container, key]` in a body, and those that could be added. */
function slotsIn(node) {
  if (typeof node !== "object" || node === null) return [];
  const own = Object.keys(node).flatMap((key) => [[node, key], ...slotsIn(node[key])]);
  return [...own, [node, Array.isArray(node) ? node.length : undefined]];
}

function damaged([body, damages]) {
  const root = { body: structuredClone(body) };
  for (const [at, newKey, value] of damages) {
    const slots = slotsIn(root).slice(0, -1);
    const [container, key = newKey] = slots[at % slots.length];
    // A number for a date is one of the differences below.
    if (DATE_KEYS.includes(key) && typeof value === "number") continue;
    if (value === undefined && Array.isArray(container)) container.splice(key, 1);
    else container[key] = structuredClone(value);
  }
  return JSON.parse(JSON.stringify(root)).body;
}

function bodiesFrom(samples) {
  const damage = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...NEW_KEYS), fc.noBias(fc.constantFrom(...VALUES)));
  const body = fc.tuple(fc.constantFrom(...samples), fc.array(damage, { minLength: 1, maxLength: 2 })).map(damaged);
  return [...samples, ...fc.sample(body, { seed: SEED, numRuns: BODIES })];
}

describe("the model and its twin in Zod", () => {
  it.each(Object.keys(valid))("accept the same bodies for %s, and give the same data", (name) => {
    const bodies = bodiesFrom(valid[name]);
    let accepted = 0;
    for (const body of bodies) {
      const [mine, theirs] = [ours[name].safeParse(body), twin[name].safeParse(body)];
      expect([mine.success, unwrap(mine.value)], JSON.stringify(body)).toEqual([theirs.success, theirs.data]);
      if (mine.success) accepted++;
    }
    expect(Math.min(accepted, bodies.length - accepted)).toBeGreaterThan(20);
  });

  it("accept the same settings", () => {
    const texts = [undefined, "0", "1", " 80 ", "100", "101", "65535", "65536", "-1", "1.5", "YES", "off", "maybe"];
    for (const name of Object.keys(twin.Settings.shape)) {
      for (const text of texts) {
        const env = { HOME: "/", [name]: text };
        const { value } = fromText(Settings).safeParse(env);
        expect(value && jsonOf(value), JSON.stringify(env)).toEqual(twin.Settings.safeParse(env).data);
      }
    }
  });

  // The twin is not made longer to match these.
  it.each([
    ["a date as epoch milliseconds", "Delivered", { ...event, delivered_at: 0 }, true],
    ["a date with no time", "Delivered", { ...event, delivered_at: "2030-05-01" }, true],
    ["a field's own name for its alias", "Delivered", { ...event, order_id: undefined, orderId: 7 }, true],
    ["a field under both names", "Delivered", { ...event, orderId: 8 }, false],
    ["two keys that become one", "Prices", { "tea-1": 1, "TEA-1": 2 }, false],
  ])("differ on %s", (_, name, sample, isAccepted) => {
    const body = JSON.parse(JSON.stringify(sample));
    expect([ours[name].safeParse(body).success, twin[name].safeParse(body).success]).toEqual([isAccepted, !isAccepted]);
  });

  it("differ on settings that are blank or hexadecimal", () => {
    const portsFor = (PORT) => [fromText(Settings).safeParse({ PORT }).value?.port, twin.Settings.parse({ PORT }).PORT];
    expect(portsFor("")).toEqual([3000, 0]);
    expect(portsFor("0x10")).toEqual([undefined, 16]);
  });
});

/** Lines as Biome formats them, less imports, comments and blank lines. */
function linesOfCode(...paths) {
  const source = paths.map((path) => readFileSync(path, "utf8").replace(/^import [^;]*;/gm, "")).join("\n");
  return source.split("\n").filter((line) => !/^\s*($|\/\/|\/?\*)/.test(line)).length;
}

it("the model needs at most a fifth more lines than its twin", () => {
  const mine = linesOfCode(...["values", "model", "settings"].map((name) => `examples/api/${name}.ts`));
  const theirs = linesOfCode("test/integrations/zod-twin/model.ts");
  expect(mine, `${mine} lines against ${theirs}`).toBeLessThanOrEqual(theirs * 1.2);
});
