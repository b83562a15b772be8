// The rules without parts of their own: those of the search for a broken law, and more. To add one, give it a `rule`
// and a function that makes `input` for it. A search leaves some out by these marks:
//
// - `isAmbiguousInJson`: its JSON does not say which member of a union it was, as docs/limits.md says.
// - `lacksTag`: it is a union that `fromObject` refuses, as nothing tells it which fields to read.
// - `refusesOwnOutput`: its rule does not take the value that it has made.
// - `readsNoJson`: its rule refuses the form in which its value is written, as docs/schemas.md says.
import * as v from "valibot";
import { z } from "zod";
import { defineLeaves } from "../laws/leaves.js";

/** Each secret has this text, which no writer may show. */
export const SECRET = "hunter";
const BIGINTS = [0n, -7n, 2n ** 53n + 1n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n) - 1n, 2n ** 64n + 1n, 10n ** 40n];

const small = (random) => random.below(9);
const bigint = (random) => random.pick(BIGINTS);
const date = (random) => new Date(random.below(200));
const url = (random) => new URL(`https://example.com/${small(random)}?page=1`);
const smalls = (random) => random.several(() => small(random));

/** Types that override how they are written. Each reads its own form back. */
function overridingLeaves({ NewType, record }) {
  class Secret extends NewType(String, { name: "Secret", normalize: (text) => text.replace("***", SECRET) }) {
    toJSON() {
      return this.value.replace(SECRET, "***");
    }
    toBSON() {
      return this.toJSON();
    }
  }
  const decode = (text) => (typeof text === "string" ? { user: text.slice(0, -4), password: SECRET } : text);
  class Login extends record({ user: String, password: String }, { name: "Login", decode }) {
    toJSON() {
      return `${this.user}:***`;
    }
    toBSON() {
      return this.toJSON();
    }
  }
  return {
    secret: { rule: Secret, input: (random) => `${SECRET}${small(random)}` },
    login: { rule: Login, input: (random) => ({ user: `u${small(random)}`, password: SECRET }) },
  };
}

function constrainedLeaves({ NewType, string, number, integer }) {
  const among =
    (...values) =>
    (random) =>
      random.pick(values);
  return {
    shortText: { rule: string({ name: "Short", minLength: 1, maxLength: 2 }), input: among("a", "7", "😀😀") },
    day: { rule: string({ format: "date" }), input: among("2024-02-29", "1999-12-31") },
    price: { rule: number({ minimum: 0, multipleOf: 0.01 }), input: among(0, 19.99, 7) },
    count: { rule: NewType(Number, { name: "Count", schema: integer({ exclusiveMaximum: 9 }) }), input: small },
  };
}

/** Types with a `jsonForm`. Their input is a value of the base, or that form. */
function leavesWithForms({ NewType, record, list, string, integer }) {
  const Epoch = NewType(Date, {
    name: "Epoch",
    frozen: true,
    jsonForm: { rule: integer(), read: (time) => new Date(time), write: (at) => at.getTime() },
  });
  const read = (text) => ({ from: +text[0], to: +text[2] });
  const jsonForm = { rule: string({ pattern: /^\d-\d$/ }), read, write: ({ from, to }) => `${from}-${to}` };
  const Span = record({ from: Number, to: Number }, { name: "Span", jsonForm });
  const Digits = list(Number, {
    name: "Digits",
    jsonForm: {
      rule: string({ pattern: /^#\d*$/ }),
      read: (text) => [...text.slice(1)].map(Number),
      write: (all) => `#${all.join("")}`,
    },
  });
  return {
    epoch: { rule: Epoch, input: (random) => random.pick([date, small])(random) },
    span: { rule: Span, input: (random) => random.pick([`1-${small(random)}`, { from: small(random), to: 2 }]) },
    digits: { rule: Digits, input: (random) => random.pick([`#${small(random)}`, smalls(random)]) },
  };
}

function subsetLeaves({ record, pick, omit, partial }) {
  const Whole = record({ madeAt: Date, bigId: BigInt, rest: Number }, { aliases: "snake_case", unknownKeys: "keep" });
  const input = (random) => ({ made_at: date(random), bigId: bigint(random) });
  return {
    picked: { rule: pick(Whole, "madeAt", "bigId"), input },
    omitted: { rule: omit(Whole, "rest"), input: (random) => ({ ...input(random), rest: 1 }) },
    partial: { rule: partial(Whole), input },
  };
}

function foreignLeaves() {
  const epoch = z.codec(z.int(), z.date(), { decode: (time) => new Date(time), encode: (at) => at.getTime() });
  const digits = z.codec(z.string().regex(/^-?\d+$/), z.bigint(), { decode: BigInt, encode: String });
  const maybe = (random) => random.pick([{}, { n: undefined }, { n: small(random) }]);
  const withoutJson = (rule, input) => ({ rule, input, readsNoJson: true });
  return {
    zodArray: { rule: z.array(z.number()), input: smalls },
    zodOptionalKey: { rule: z.object({ n: z.number().optional() }), input: maybe },
    zodCodec: { rule: epoch, input: small, refusesOwnOutput: true },
    zodCodecInside: {
      rule: z.object({ all: z.array(digits) }),
      input: (random) => ({ all: random.several(() => `${bigint(random)}`) }),
      refusesOwnOutput: true,
    },
    zodCoercedDate: { rule: z.coerce.date(), input: date, takesNull: true },
    zodDate: withoutJson(z.date(), date),
    zodBigint: withoutJson(z.bigint(), bigint),
    zodSet: withoutJson(z.set(z.number()), (random) => new Set(smalls(random))),
    zodMap: withoutJson(z.map(z.string(), z.number()), (random) => new Map([["k", small(random)]])),
    valibotObject: { rule: v.object({ n: v.optional(v.number()) }), input: maybe },
    // Unlike Zod's rules, this one gives the very object that it got.
    sameObject: {
      rule: z.custom((value) => Array.isArray(value?.rows)),
      input: (random) => ({ rows: [smalls(random)] }),
    },
  };
}

export function defineModelLeaves(library) {
  const { NewType } = library;
  const { money, quantity, ...others } = defineLeaves(library);
  const leaves = {
    ...others,
    money: { ...money, isAmbiguousInJson: true },
    person: { ...others.person, lacksTag: true },
    quantity: { ...quantity, takesUndefined: true },
    number: { rule: Number, input: (random) => random.pick([0, 1.5, -3, 2 ** 40]) },
    boolean: { rule: Boolean, input: (random) => random.oneIn(2) },
    hugeBigint: { rule: BigInt, input: bigint },
    serial: { rule: NewType(BigInt, { name: "Serial" }), input: bigint },
    bareDate: { rule: Date, input: date },
    url: { rule: URL, input: url },
    // Never empty. docs/text.md: under `fromText`, empty bytes are blank text, and so missing.
    bytes: { rule: NewType(Uint8Array, { name: "Bytes" }), input: (random) => Uint8Array.of(1, ...smalls(random)) },
    ...overridingLeaves(library),
    ...constrainedLeaves(library),
    ...leavesWithForms(library),
    ...subsetLeaves(library),
    ...foreignLeaves(),
  };
  return Object.entries(leaves).map(([name, leaf]) => ({ ...leaf, name, parts: [] }));
}
