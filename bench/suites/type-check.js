import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { QUICK, report } from "../harness.js";

const repeat = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join("\n");

const modelInput = (n) =>
  `{ kind: "m${n}", id: 1, email: "a@b", count${n}: 1, status: "new", payment: { kind: "card", last4: "1234" }, lines: [{ sku${n}: "a" }], prices: { a: 1 }, place: [1, 2], at: new Date() }`;
const modelReads = (n) =>
  `m${n}.active && m${n}.payment?.kind === "card" ? m${n}.payment.last4 : (m${n}.lines[0]?.sku${n} ?? m${n}.prices.a ?? m${n}.place[0] + m${n}.at.getTime())`;

// Each pair of programs defines the same types, and does the same with them.
const cases = {
  "200 types": {
    "Zod brands": `import * as z from "zod";\n${repeat(
      200,
      (n) => `export const T${n} = z.string().refine((text) => text.length > ${n}).brand<"T${n}">();
export const v${n}: z.infer<typeof T${n}> = T${n}.parse(T${n}.parse("a").trim());`,
    )}`,
    newtyped: `import { NewType } from "newtyped";\n${repeat(
      200,
      (n) => `export class T${n} extends NewType(String, { name: "T${n}", validate: (text) => text.length > ${n} }) {}
export const v${n}: T${n} = T${n}.parse("a").trim();`,
    )}`,
  },
  "50 records with shapes": {
    Zod: `import * as z from "zod";
const Email = z.string().refine((text) => text.includes("@")).brand<"Email">();
const Id = z.number().refine((id) => id > 0).brand<"Id">();
const Card = z.strictObject({ kind: z.literal("card"), last4: z.string() });
const Bank = z.strictObject({ kind: z.literal("bank"), iban: z.string() });
${repeat(
  50,
  (n) => `export const R${n} = z.strictObject({
  kind: z.literal("r${n}"),
  id: Id,
  email: Email,
  count${n}: z.number(),
  backup: Email.optional(),
  active: z.boolean().default(true),
  status: z.enum(["new", "s${n}"]),
  payment: z.discriminatedUnion("kind", [Card, Bank]).nullable(),
  ${n % 5 ? `previous: R${n - 1}.optional(),` : ""}
}).refine((record) => record.count${n} > 0).brand<"R${n}">();
const input${n}: z.input<typeof R${n}> = { kind: "r${n}", id: 1, email: "a@b", count${n}: 1, status: "new", payment: { kind: "card", last4: "1234" } };
const r${n}: z.infer<typeof R${n}> = R${n}.parse(input${n});
export const v${n}: string | undefined = r${n}.active && r${n}.payment?.kind === "card" ? r${n}.payment.last4 : r${n}.backup;`,
)}`,
    newtyped: `import { type InputOf, NewType, nullable, oneOf, optional, plain } from "newtyped";
class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") }) {}
class Id extends NewType(Number, { name: "Id", validate: (id) => id > 0 }) {}
class Card extends NewType(Object, { name: "Card", fields: { kind: "card", last4: String } }) {}
class Bank extends NewType(Object, { name: "Bank", fields: { kind: "bank", iban: String } }) {}
${repeat(
  50,
  (n) => `export class R${n} extends NewType(Object, {
  name: "R${n}",
  fields: {
    kind: "r${n}",
    id: plain(Id),
    email: Email,
    count${n}: Number,
    backup: optional(Email),
    active: optional(Boolean, true),
    status: oneOf("new", "s${n}"),
    payment: nullable(oneOf(Card, Bank)),
    ${n % 5 ? `previous: optional(R${n - 1}),` : ""}
  },
  validate: (record) => record.count${n} > 0,
}) {}
const input${n}: InputOf<R${n}> = { kind: "r${n}", id: 1, email: "a@b", count${n}: 1, status: "new", payment: { kind: "card", last4: "1234" } };
const r${n}: R${n} = R${n}.parse(input${n});
export const v${n}: string | undefined = r${n}.active && r${n}.payment?.kind === "card" ? r${n}.payment.last4 : r${n}.backup?.value;`,
)}`,
  },
  "50 models": {
    Zod: `import * as z from "zod";
const Email = z.string().refine((text) => text.includes("@")).brand<"Email">();
const Id = z.number().refine((id) => id > 0).brand<"Id">();
const Card = z.strictObject({ kind: z.literal("card"), last4: z.string() }).readonly();
const Bank = z.strictObject({ kind: z.literal("bank"), iban: z.string() }).readonly();
${repeat(
  50,
  (n) => `export const M${n} = z.strictObject({
  kind: z.literal("m${n}"),
  id: Id,
  email: Email,
  count${n}: z.number(),
  active: z.boolean().default(true),
  status: z.enum(["new", "s${n}"]),
  payment: z.discriminatedUnion("kind", [Card, Bank]).nullable(),
  lines: z.array(z.strictObject({ sku${n}: z.string(), to: Email.optional() }).readonly()).readonly(),
  prices: z.record(z.string(), z.number()).readonly(),
  place: z.tuple([z.number(), z.number()]).readonly(),
  at: z.date(),
  ${n % 5 ? `previous: M${n - 1}.optional(),` : ""}
}).refine((model) => model.count${n} > 0).readonly().brand<"M${n}">();
const input${n}: z.input<typeof M${n}> = ${modelInput(n)};
const m${n}: z.infer<typeof M${n}> = M${n}.parse(input${n});
export const v${n}: string | number | undefined = ${modelReads(n)};`,
)}`,
    newtyped: `import { dictionary, type InputOf, list, NewType, nullable, oneOf, optional, plain, record, tuple } from "newtyped";
class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") }) {}
class Id extends NewType(Number, { name: "Id", validate: (id) => id > 0 }) {}
class Card extends record({ kind: "card", last4: String }, { name: "Card" }) {}
class Bank extends record({ kind: "bank", iban: String }, { name: "Bank" }) {}
${repeat(
  50,
  (n) => `export class M${n} extends record({
  kind: "m${n}",
  id: plain(Id),
  email: Email,
  count${n}: Number,
  active: optional(Boolean, true),
  status: oneOf("new", "s${n}"),
  payment: nullable(oneOf(Card, Bank)),
  lines: list(record({ sku${n}: String, to: optional(Email) })),
  prices: dictionary(String, Number),
  place: tuple([Number, Number]),
  at: Date,
  ${n % 5 ? `previous: optional(M${n - 1}),` : ""}
}, { name: "M${n}", validate: (model) => model.count${n} > 0 }) {}
const input${n}: InputOf<M${n}> = ${modelInput(n)};
const m${n}: M${n} = M${n}.parse(input${n});
export const v${n}: string | number | undefined = ${modelReads(n)};`,
)}`,
  },
};
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "NodeNext",
  target: "ES2022",
  types: [],
};

mkdirSync(".cache/bench", { recursive: true });
writeFileSync(".cache/bench/tsconfig.json", JSON.stringify({ compilerOptions }));
for (const [title, programs] of Object.entries(cases)) {
  for (const [compiler, version] of [
    ["typescript", "7"],
    ["typescript-5", "5.9"],
  ]) {
    const figures = {};
    for (let round = 0; round < (QUICK ? 1 : 5); round++) {
      for (const [name, source] of Object.entries(programs)) {
        writeFileSync(".cache/bench/types.ts", source);
        const start = performance.now();
        execFileSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, "-p", ".cache/bench"]);
        figures[name] = Math.min(figures[name] ?? Infinity, performance.now() - start);
      }
    }
    report(`Type-check ${title}, TypeScript ${version}`, "ms", figures);
  }
}
