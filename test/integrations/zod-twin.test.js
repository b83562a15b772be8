// The example service's model and form beside the same in Zod: both give the same verdicts.
import fc from "fast-check";
import { fromText, jsonOf, unwrap } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { createIntake } from "../../examples/api/intake.ts";
import * as model from "../../examples/api/model.ts";
import { Settings } from "../../examples/api/settings.ts";
import { createIntake as createZodIntake } from "./zod-twin/intake.ts";
import * as zodModel from "./zod-twin/model.ts";
import { Settings as ZodSettings } from "./zod-twin/settings.ts";

const ours = { ...model };
const twin = { ...zodModel };

const SEED = 19;
const BODIES = 1500;

const tea = { sku: "tea-1", quantity: 2, price: 900, category: { name: " Green ", parent: { name: "Tea" } } };
const pot = { sku: "POT-7", quantity: 1, price: 498_200 };
const card = { kind: "card", last4: "4242" };
const bank = { kind: "bank", iban: "no93 8601 1117 947" };
const order = { customer: " Ada@Example.com ", lines: [tea, pot], payment: card };
const address = { street: "1 Quay Street", postcode: "0150", city: " Oslo " };
const fullOrder = { ...order, address, payment: bank, giftWrap: true, note: "Ring twice" };
const event = { order_id: 7, delivered_at: "2030-05-01T12:00:00+02:00", drop_point: [59.9, 10.7] };
const delivery = { at: event.delivered_at, place: event.drop_point };

const valid = {
  NewOrder: [order, fullOrder],
  Order: [
    { ...order, id: 7, placedAt: "2030-04-30T08:00:00Z", delivery },
    { ...order, id: 7, placedAt: "2030-04-30T08:00:00Z", delivery: null, payment: { last4: "4242" } },
  ],
  OrderPatch: [{ note: null }, order, fullOrder],
  LinePatch: [{ quantity: 3 }],
  Prices: [{ "tea-1": 800, "POT-7": 0 }],
  Delivered: [event, { ...event, driver_phone: "555 0100" }],
};

/** What a damage writes: every kind of JSON value, and both sides of each bound. `undefined` removes. */
const VALUES = [
  ...[undefined, null, true, false, [], {}, [1, 2], tea, pot, card, bank],
  ...[-181, -180, -91, -90, -1, 0, 1, 1.5, 3, 90, 91, 180, 181, 1000, 1001, 2 ** 31 - 1, 2 ** 31],
  ...[
    "",
    " ",
    "1",
    "4242",
    "card",
    "bank",
    "pot-7",
    "CUP-1234567",
    "a@b",
    "a@b.no",
    "a b@c",
    "a\0b",
    "\ud800",
    bank.iban,
  ],
  ...["x".repeat(200), "x".repeat(201), "2030-01-31T00:00:00Z", "2030-02-30T00:00:00Z", "2030-01-31T00:00:00"],
];
const NEW_KEYS = ["extra", "id", "note", "giftWrap", "parent", "iban", "address", "cup-2"];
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
    for (const name of Object.keys(ZodSettings.shape)) {
      for (const text of texts) {
        const env = { HOME: "/", [name]: text };
        const { value } = fromText(Settings).safeParse(env);
        expect(value && jsonOf(value), JSON.stringify(env)).toEqual(ZodSettings.safeParse(env).data);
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
    const portsFor = (PORT) => [fromText(Settings).safeParse({ PORT }).value?.port, ZodSettings.parse({ PORT }).PORT];
    expect(portsFor("")).toEqual([3000, 0]);
    expect(portsFor("0x10")).toEqual([undefined, 16]);
  });
});

describe("the form and its twin in Zod", () => {
  const findSoldOut = async (skus) => skus.filter((sku) => sku === "CUP-9");
  const intakes = [createIntake(findSoldOut), createZodIntake(findSoldOut)];

  const line = (index, sku, quantity, price) => ({
    [`lines.${index}.sku`]: sku,
    [`lines.${index}.quantity`]: quantity,
    [`lines.${index}.price`]: price,
  });
  const byCard = {
    customer: " Ada@Example.com ",
    "address.street": "",
    "address.postcode": "",
    "address.city": "",
    ...line(0, "tea-1", "2", "900"),
    ...line(1, "POT-7", " 1 ", "498200"),
    "payment.kind": "card",
    "payment.last4": "4242",
    note: "",
  };
  const byBank = {
    customer: "ada@example.com",
    "address.street": "1 Quay Street",
    "address.postcode": "0150",
    "address.city": "Oslo",
    ...line(0, "TEA-1", "1000", "900"),
    "payment.kind": "bank",
    "payment.iban": bank.iban,
    note: "Ring twice",
    giftWrap: "on",
  };
  const TEXTS = [
    "",
    " ",
    "0",
    "1",
    "3",
    "-1",
    "1.5",
    "1001",
    "4242",
    "two",
    "a@b",
    "a@b.no",
    "Tea-1",
    "cup-9",
    "x".repeat(201),
  ];

  /** What each makes of a form: ours first. */
  function readBoth(texts) {
    const sent = new FormData();
    for (const [name, text] of Object.entries(texts)) sent.set(name, text);
    return Promise.all(intakes.map(({ readForm }) => readForm(sent)));
  }
  const namesAtFault = ({ errors }) => Object.keys(errors).sort();

  it.each([
    ["card", byCard],
    ["bank", byBank],
  ])("accept the same text for an order by %s, give the same data, and blame the same inputs", async (_, form) => {
    const typedNames = Object.keys(form).filter((name) => !["payment.kind", "giftWrap"].includes(name));
    const edit = fc.noBias(fc.tuple(fc.constantFrom(...typedNames), fc.constantFrom(...TEXTS)));
    const samples = fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), { seed: SEED, numRuns: 600 });
    const messages = new Set();
    let accepted = 0;
    for (const edits of samples) {
      const [mine, theirs] = await readBoth({ ...form, ...Object.fromEntries(edits) });
      expect(unwrap(mine.order), JSON.stringify(edits)).toEqual(theirs.order);
      // Zod may run the checks of the list although one of its lines is refused, and then has more to say.
      const hasBadLine = namesAtFault(mine).some((name) => name.startsWith("lines"));
      const isExtra = (name) => hasBadLine && !mine.errors[name] && /^lines(\.\d\.sku)?$/.test(name);
      expect(namesAtFault(mine), JSON.stringify(edits)).toEqual(namesAtFault(theirs).filter((name) => !isExtra(name)));
      for (const message of Object.values(mine.errors).flat()) messages.add(message);
      if (mine.order) accepted++;
    }
    expect(Math.min(accepted, samples.length - accepted)).toBeGreaterThan(20);
    expect(messages).toContain("is sold out");
  });

  it("report a bad field, the rule over two fields and the database's answer together", async () => {
    const results = await readBoth({ ...byCard, customer: "ada", ...line(0, "cup-9", "3", "900") });
    for (const result of results) expect(namesAtFault(result)).toEqual(["customer", "lines.0.sku", "payment"]);
  });

  it("refuse a form without lines, and a line that is all blank", async () => {
    const withoutLines = Object.fromEntries(Object.entries(byBank).filter(([name]) => !name.startsWith("lines")));
    for (const result of await readBoth(withoutLines)) expect(namesAtFault(result)).toEqual(["lines"]);
    for (const result of await readBoth({ ...byBank, ...line(1, "", "", "") }))
      expect(namesAtFault(result)).toEqual(["lines.1.price", "lines.1.quantity", "lines.1.sku"]);
  });

  it.each(["order", "patch"])("ask the database about the JSON of an %s too", async (name) => {
    for (const intake of intakes) {
      const validate = (body) => intake[name]["~standard"].validate(body);
      expect((await validate(order)).issues).toBeUndefined();
      const { issues } = await validate({ ...order, lines: [tea, { ...pot, sku: "cup-9" }] });
      expect(issues).toMatchObject([{ message: "is sold out", path: ["lines", 1, "sku"] }]);
    }
  });

  // The twin is not made longer to match this. Its page would number the lines anew.
  it("differ on the name of a line after a gap", async () => {
    const results = await readBoth({ ...byBank, ...line(4, "cup-9", "1", "1") });
    expect(results.map(namesAtFault)).toEqual([["lines.4.sku"], ["lines.1.sku"]]);
  });
});
