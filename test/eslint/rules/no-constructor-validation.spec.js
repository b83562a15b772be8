import { testRule } from "../support/test-rule.js";

const list = (body, parent = "NewType(Array<number>)") =>
  `class A extends ${parent} { count = 0; constructor(all: number[], readonly limit = 3) { super(all, limit); ${body} } }`;
const CHECK = "if (all.length > 3) throw new Error();";
const counter = (options) => `class Counter { n = 0; up() { this.n++; } }
class A extends NewType(Counter, ${options}) { constructor(c: Counter) { super(c); if (c.n > 3) throw new Error(); } }`;

testRule("no-constructor-validation", {
  valid: [
    "class A extends Email { constructor(text: string) { super(text); if (!text) throw new Error(); } }",
    "class A extends Id { constructor(n: bigint) { super(n); if (n < 0n) throw new Error(); } }",
    "class A extends Day { constructor(time: number) { super(time); if (time < 0) throw new Error(); } }",
    "class A extends Array<number> { constructor(n: number) { super(n); if (n < 0) throw new Error(); } }",
    list(CHECK, "NewType(Array<number>, { frozen: true })"),
    list(CHECK, "NewType(NewType(Array<number>, { frozen: true }), { name: 'A' })"),
    list(CHECK, "NewType(NewType(Array<number>, { name: 'B' }), { frozen: true })"),
    list(CHECK, "NewType(Array<number>, { frozen: flag })"),
    `const fixed = { frozen: true } as const; ${list(CHECK, "NewType(Array<number>, { ...fixed, name: 'A' })")}`,
    `const make = () => NewType(Array<number>, { frozen: true }); ${list(CHECK, "make()")}`,
    counter("{ mutators: [] }"),
    `const mutators: "up"[] = []; ${counter("{ mutators }")}`,
    list("if (limit < 0 || this.limit > 9) throw new Error();"),
    list("this.count = limit; if (this.count > 9) throw new Error();"),
    list("if (new.target === A || this.constructor === A) throw new Error();"),
    list(`use(() => { ${CHECK} });`),
    list(`try { ${CHECK} } catch {}`),
    list("if (all.length > 3) use(); if (flag) throw new Error(String(all));"),
    `function again(all: number[]): void { again(all); } ${list("again(all);")}`,
    `declare function assert(ok: unknown): asserts ok; ${list("assert(limit > 0);")}`,
    "class A extends Emails { constructor(all: string[]) { try { super(all); } catch { throw new Error(); } } }",
    "class A extends Emails { add(to: Email) { if (this.length > 3) throw new Error(); } }",
  ],
  invalid: [
    list(CHECK),
    list(CHECK, "NewType(Array<number>, { name: 'A', frozen: false })"),
    list("if (this.length > limit) throw new Error();"),
    list("const { length } = all; const over = length > 3; if (over) throw new Error();"),
    list("this.count = all.length; if (this.count > 3) throw new Error();"),
    list("for (const n of all) if (n < 0) throw new Error();"),
    list("all.forEach((n) => { if (n < 0) throw new Error(); });"),
    list("if (all.length <= 3) return; throw new Error();"),
    list("switch (all.length) { case 0: throw new Error(); }"),
    list("try { BigInt(all[0]); } catch { throw new Error(); }"),
    `declare function assert(ok: unknown): asserts ok; ${list("assert(all.length <= 3);")}`,
    `function check(all: number[]) { ${CHECK} } ${list("check(all);")}`,
    `function fail(): never { throw new Error(); } ${list("if (all.length > 3) fail();")}`,
    `const Base = NewType(Array<number>, { name: 'B' }); class B extends Base {} ${list(CHECK, "NewType(B, {})")}`,
    `import { NewType as define } from "newtyped"; ${list(CHECK, "define(Array<number>)")}`,
    `import * as newtyped from "newtyped"; ${list(CHECK, "newtyped.NewType(Array<number>)")}`,
    "class A extends Emails { constructor(all: string[]) { super(all); this.#check(); } #check() { if (!this[0]) throw new Error(); } }",
    "class A extends User { constructor({ email }: { email: string }) { if (!email) throw new Error(); super({ email }); } }",
    "class A extends NewType(Date) { constructor(time: number) { super(time); if (this.getDay() === 0) throw new Error(); } }",
    counter("{ name: 'A' }"),
    counter("{ mutators: ['up'] }"),
  ].map((code) => [code, "bypassed"]),
});
