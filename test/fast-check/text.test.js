// Generated text: for keywords that no rule checks, and under a shape that reads text.
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { fromForm, list, NewType, record } from "newtyped";
import { expect, it } from "vitest";
import * as z from "zod";
import { sample } from "./support.js";

const ajv = addFormats(new Ajv());
const texts = (options, count) => sample(NewType(String, options), count).map(({ value }) => value);

it.each([
  { pattern: "^[A-Z]{3}$", maxLength: 10 },
  { pattern: "^a+-\\d+$", minLength: 30, maxLength: 40 },
  { pattern: "^(?=.*\\d)[a-z\\d]{4}$" },
  { pattern: "^[^ -~]+$" },
  {
    allOf: [
      { type: "string", pattern: "^[a-c]{4}$" },
      { type: "string", pattern: "b$" },
    ],
  },
  { format: "email", pattern: "^[a-z.]{1,6}@example\\.com$" },
  { format: "email", maxLength: 12 },
  { format: "email", minLength: 60 },
  ...["email", "uri", "hostname", "uuid", "ipv4", "ipv6", "byte", "date-time", "date", "time"].map((format) => ({
    format,
    maxLength: 80,
  })),
])("fits %j", (jsonSchema) => {
  const fits = ajv.compile({ type: "string", ...jsonSchema });
  const all = texts({ jsonSchema }, 200);
  expect(all.filter((text) => !fits(text))).toEqual([]);
  expect(new Set(all).size).toBeGreaterThan(20);
});

it("throws where no text can fit", () => {
  expect(() => texts({ jsonSchema: { pattern: "^[A-Z]{3}$", maxLength: 2 } })).toThrow("its constraints conflict");
  expect(() => texts({ jsonSchema: { format: "uuid", maxLength: 10 } })).toThrow("its constraints conflict");
});

it("seldom gives the nil or the max UUID", () => {
  const special = texts({ schema: z.uuid() }, 1000).filter((text) => /^[0-]+$|^[f-]+$/.test(text));
  expect(special.length).toBeLessThan(40);
});

it("gives values of the rule inside fromForm", () => {
  const Order = record({ gift: Boolean, lines: list(record({ title: String, qty: Number })) });
  const orders = sample(fromForm(Order), 50);
  expect(orders.filter((order) => !(order instanceof Order))).toEqual([]);
  expect(orders.some(({ lines }) => lines.length > 1)).toBe(true);
});
