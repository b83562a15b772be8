import assert from "node:assert/strict";
import { it } from "node:test";
import { lintSources } from "../support/lint.js";
import { IMPORTS, testRule } from "../support/test-rule.js";

/** `§` marks where the suggestion adds `.value`. */
const truthy = (code) => [code.replace("§", ""), "truthy", { suggest: { useValue: code.replace("§", ".value") } }];
const rewritten = (code, useValue) => [code, "truthy", { suggest: { useValue } }];

testRule("no-truthiness", {
  valid: [
    "if (quantity.value || branded || quantity.gt(0)) use(!email.value, Boolean(id.value));",
    "if (maybe && !nullable) use(maybe || email, maybe ? 1 : 2, Boolean(maybe), maybe ?? email, email ?? other);",
    "use([maybe, nullable, email].filter(Boolean), [flag && email].filter(Boolean), [text].filter(Boolean));",
    "use((flag && email) || other, flag && quantity, maybe || email);",
    "declare const limit: Quantity | '', row: { limit?: Quantity } | undefined; if (limit || row?.limit) use();",
    "if (field || user || emails || day) use();",
    "function first<T extends Quantity | undefined>(a: T) { return a ? 1 : 2; }",
    "let cached = maybe; cached ||= email;",
    "const limit: Quantity | undefined = quantity; if (limit) use();",
    "let cached: Email; const get = () => (cached ||= email);",
    "class Form { to!: Email; send() { if (this.to) use(); } }",
    "const Boolean = use; Boolean(email);",
    "if (list[0]) use();",
    "const first = list[0]; if (!first) use();",
    "const [first] = list; if (first) use();",
    "let next = email; while (next) next = list[1];",
    "declare const byName: Record<string, Email>; const { ada } = byName; if (byName[text] || byName.bob || ada) use();",
    "declare const byName: Record<string, Email>; byName[text] ||= email;",
    "declare const byName: Record<string, Email>; [text].map((name) => byName[name]).filter(Boolean);",
    "counts.filter((count) => count.value); counts.map((count) => count);",
  ],
  invalid: [
    truthy("if (quantity§) use();"),
    truthy("while (email§) use();"),
    truthy("do use(); while (id§);"),
    truthy("for (; quantity§; ) use();"),
    truthy("use(quantity§ ? 1 : 2);"),
    truthy("use(!quantity§);"),
    truthy("use(!!quantity§);"),
    truthy("use(Boolean(quantity§));"),
    truthy("if (flag && quantity§) use();"),
    truthy("if (quantity§ || flag) use();"),
    truthy("if (!(flag || (text && quantity§))) use();"),
    truthy("if ((maybe ?? email)§) use();"),
    truthy("if (maybe !== undefined && maybe§) use();"),
    truthy("function f(a?: Quantity) { if (a == null) return; if (!a§) use(); }"),
    truthy("let a: Quantity; a = quantity; if (a§) use();"),
    truthy("declare let a: Quantity; () => (a§ ? 1 : 2);"),
    truthy("class A extends Quantity { isSome() { return !!this§; } }"),
    truthy("if (level§) use();"),
    truthy("if (user.email§) use();"),
    truthy("quantity§ && use();"),
    truthy("declare const pair: [Quantity, Quantity]; if (pair[0]§) use();"),
    truthy("declare const pair: [Quantity, Quantity]; const [low] = pair; if (low§) use();"),
    truthy("const { email: to } = user; if (to§) use();"),
    truthy("function send({ to }: { to: Email }) { if (to§) use(); }"),
    truthy("function send([to]: [Email]) { if (to§) use(); }"),
    truthy("for (const [, count] of stock) if (count§) use();"),
    truthy("for (const count of counts) if (count§) use();"),
    truthy("function some<T extends Quantity>(a: T) { return a§ ? 1 : 2; }"),
    truthy("declare const either: Quantity | Price; if (either§) use();"),
    truthy("counts.filter((count) => count§);"),
    truthy("quantities.some(function (count) { return count§; });"),
    rewritten("counts.filter(Boolean);", "counts.filter((item) => item.value);"),
    rewritten("quantities.filter(Boolean);", "quantities.filter((item) => item.value);"),
    rewritten("list.every(Boolean);", "list.every((item) => item.value);"),
    rewritten("const to: Email = email || other;", "const to: Email = email.value ? email : other;"),
    rewritten("const ok: boolean = quantity && flag;", "const ok: boolean = Boolean(quantity.value) && flag;"),
    rewritten("<p>{quantity && <b />}</p>;", "<p>{Boolean(quantity.value) && <b />}</p>;"),
    ["const label: string = quantity && text;", "truthy", { data: { name: "Quantity", falsy: "0" } }],
    ["use(email.trim() || other);", "truthy"],
    ["let to = email; to ||= other;", "truthy"],
    ["if (mixed) use();", "truthy"],
  ],
});

it("knows what may be missing under other compiler options", () => {
  const count = (code, compilerOptions) => lintSources([IMPORTS + code], { compilerOptions }).reports.flat().length;
  assert.equal(count("if (maybe || email) use();", { strictNullChecks: false }), 0);
  assert.equal(count("if (list[0]) use();", { noUncheckedIndexedAccess: true }), 0);
  assert.equal(count("if (list[0]!) use();", { noUncheckedIndexedAccess: true }), 1);
});
