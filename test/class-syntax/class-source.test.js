// A class's fields are found in its source text. These classes are made from strings, so that no tool reformats them.
import { equal as assertEqual } from "node:assert";
import { transformSync } from "esbuild";
import { NewType } from "newtyped";
import ts from "typescript-5";
import { describe, expect, it, vi } from "vitest";

const Line = NewType(Object, { fields: { qty: Number } });
const CANDIDATES = ["a", "b", "c", "a-b", "größe", "get", "set", "static", "async", "1"];

/** The candidates that an instance takes for members. It refuses the rest as unknown keys. */
function membersOf(type) {
  const line = new type({ qty: 1 });
  const members = CANDIDATES.filter((key) => {
    try {
      return Reflect.defineProperty(line, key, { value: 0, writable: true, enumerable: true, configurable: true });
    } catch (error) {
      assertEqual(error.issues[0].code, "unknown_key");
      return false;
    }
  });
  expect(Object.keys(line)).toEqual(["qty"]);
  return members;
}

const evaluate = (source) =>
  new Function("Line", "put", "a", "b", "c", `return ${source}`)(Line, Reflect.set, 4, 2, Symbol());

describe("in a class's body", () => {
  // Each declares `a` and `b`, and no other candidate.
  const bodies = [
    "a;b",
    "a; b; m() { /* this.c = 1 */ }",
    "m()\n{\n}\na\n*n() {}\nb = Line.delete\no() {}",
    "a = // why\n/{/; b",
    "a\nb\n",
    "a = 1\r\nb = 2\r\n",
    "a =\n1\n\n\nb",
    "a\n= 1\nb",
    "a = 1 +\nc.length\nb",
    "a = typeof\nc\nb",
    "a = Line\ninstanceof\nLine\nb",
    "a = 1\n? c\n: c\nb",
    "a = [1]\n.length\nb",
    "a = a++\nb",
    "a = 1.\nb",
    "a = () => {}\nb = function () { let c; }\n",
    "a = { c: 1 }\nb = class { c = 1 }",
    "a // c = 1; it's {\n/* c; } */ b",
    "a /*\n*/ b",
    "a = /[/}'\"]c;/g\nb = 1",
    "a = /}/\nb",
    "a = a / 2; b = a / 2",
    "a = a++ / 2; b = a / 2",
    "m() { return typeof /}/ } a; n() { if (a) {} /'{/.test(1); } b = ''",
    "m() { return 1 + /{/.source } a; b",
    'a = \'};c;\'; b = "\\"; c; //"',
    "a = `\nc\n}`\nb",
    "a = `$" + "{`}`}$" + "{{ c: { d: { e: `{` } } }}`; b",
    "a = `$" + "{'`'}$" + "{'{'}`; b = `}`",
    "static c = 1; a; static { let c; } b",
    "static\nc = 1\na\nb",
    "m() {} a; *n() {} b; async o() { let c; }",
    "get m() { return 1 } a\nset m(c) {} b",
    "get\nm() { return 1 }\na\nb",
    "#c = 1; a; #d\nb",
    "'a' = 1; \"b\"",
    "a\n'b'\n[c] = 1",
    "[c] = 1; a; [Symbol.iterator]() {} b",
    "['a'] = 1; [`b`]",
    "a; constructor(value, c = {}) { super(value); } b",
    "constructor(value) { super(value); put(this, 'a', 1); put(this, `b`); }",
  ];
  for (const body of bodies) {
    it(JSON.stringify(body), () => expect(membersOf(evaluate(`class extends Line {${body}}`))).toEqual(["a", "b"]));
  }

  it("a field may have any name", () => {
    const body = "'a-b' = 1; größe; get; set = 1; static; async\n1 = 2";
    expect(membersOf(evaluate(`class extends Line {${body}}`))).toEqual(CANDIDATES.slice(3));
  });

  it("the parent may be any expression", () => {
    expect(membersOf(evaluate("class extends [{ c: Line, d() { let c; } }][0].c /* { */ { a }"))).toEqual(["a"]);
  });
});

describe("after a compiler", () => {
  const program = `
    class Cached extends Line { a = 5; b; #hits = 0; hit() { let c; c = ++this.#hits; return c; } }
    class Vault { #secret; constructor(secret) { this.#secret = secret; } get secret() { return this.#secret; } }
    class Open { constructor(n) { check(this, LIMIT); this.n = n; } }
    const LIMIT = 1, check = () => {};
    Object.assign(out, { Cached, Vault, Open });`;
  const byTypeScript = (useDefineForClassFields) =>
    ts.transpileModule(program, { compilerOptions: { target: "es2020", useDefineForClassFields } }).outputText;
  const outputs = {
    esbuild: transformSync(program, { target: "es2020" }).code,
    "TypeScript, which assigns": byTypeScript(false),
    "TypeScript, which defines": byTypeScript(true),
  };

  for (const [name, output] of Object.entries(outputs)) {
    for (const minify of [false, true]) {
      const out = {};
      new Function("Line", "out", transformSync(output, { minify, format: "iife" }).code)(Line, out);

      it(`${name}${minify ? ", minified" : ""}: a field is a member, and private state counts`, () => {
        const { Cached, Vault, Open } = out;
        expect(membersOf(Cached)).toEqual(name.endsWith("assigns") ? ["a"] : ["a", "b"]);
        const Box = NewType(Array);
        expect(new Box([new Vault(1)]).equals([new Vault(2)])).toBe(false);
        expect(new Box([new Open(1)]).equals([new Open(1)])).toBe(true);
        expect(() => NewType(Vault).parse(new Vault(1))).toThrow("copy");
        const Safe = NewType(Vault, { copy: ({ secret }) => new Vault(secret) });
        expect([1, 2].map((secret) => new Safe(new Vault(1)).equals(new Safe(new Vault(secret))))).toEqual([
          true,
          false,
        ]);
      });
    }
  }

  it("a field is a member in a constructor for ES5", () => {
    const Cached = evaluate(`function Cached() {
      var _this = Reflect.construct(Line, arguments, this.constructor);
      return put(_this, "a", 5), put(_this, "b", void 0), _this;
    }`);
    Object.setPrototypeOf(Cached, Line);
    Object.setPrototypeOf(Cached.prototype, Line.prototype);
    expect(membersOf(Cached)).toEqual(["a", "b"]);
  });
});

describe("comments and strings", () => {
  const remarks = [
    "/* was this.#n */",
    "// #n = 0;\n",
    "/* states.set(this, 1) */",
    "hint() { return 'this.#n'; }",
    'hint() { return "[native code]"; }',
    "hint() { return `this.#n $" + "{this.n} this.#n`; }",
    "hint() { return /this.#n/; }",
    "hint() { /* put(this, c) */ }",
  ];
  for (const remark of remarks) {
    it(`${JSON.stringify(remark)} hides no state`, () => {
      const Counter = evaluate(`class { constructor(n) { this.n = n; put(this, c); } ${remark} }`);
      expect(new (NewType(Counter))(new Counter(1)).n).toBe(1);
      expect(new (NewType(Array))([new Counter(1)]).equals([new Counter(1)])).toBe(true);
    });
  }

  it("do not cover the code in a template, or after a slash in a string", () => {
    for (const method of ["m() { return `$" + "{this.#n()}`; }", "m() { return '//' + this.#n(); }"]) {
      expect(() => NewType(evaluate(`class { #n() {} ${method} }`))).toThrow("copy");
    }
  });

  it("declare no member", () => {
    const body = "a; b; constructor(value) { super(value); String('this.c = 1'); }";
    expect(membersOf(evaluate(`class extends Line {${body}}`))).toEqual(["a", "b"]);
  });
});

describe("an item whose only state is #private, and compiled to a WeakMap", () => {
  const List = NewType(Array);
  const make = (source) =>
    new Function(`const w = new WeakMap(), i = (o, m, v) => m.set(o, v), h = { _: i }; ${source}; return V`)();
  const sources = {
    "with an imported helper": "class V { constructor(n) { h._(this, w, n); } }",
    "with a helper that is called detached": "class V { constructor(n) { (0, h._)(this, w, n); } }",
    "that only a static reads": "class V { constructor(n) { i(this, w, n); } static read(v) { return w.get(v); } }",
    "in a parent class": "class P { constructor(n) { i(this, w, n); } } class V extends P {}",
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`${name}: equals only itself`, () => {
      const Vault = make(source);
      const one = new Vault(1);
      expect([one, new Vault(2)].map((other) => new List([one]).equals([other]))).toEqual([true, false]);
    });
  }

  it("equals only itself where the engine keeps no source text", () => {
    const Vault = make("class V { constructor(n) { i(this, w, n); } }");
    const { toString: realSource } = Function.prototype;
    const spy = vi.spyOn(Function.prototype, "toString").mockImplementation(function () {
      return this === Vault ? "function V(a0) { [bytecode] }" : realSource.call(this);
    });
    try {
      expect(new List([new Vault(1)]).equals([new Vault(2)])).toBe(false);
    } finally {
      spy.mockRestore();
    }
  });

  it("is not confused with an instance that is just empty", () => {
    for (const source of ["class V {}", "class V { constructor(options) { Object.assign(this, options); } }"]) {
      const Empty = make(source);
      expect(new List([new Empty({})]).equals([new Empty({})])).toBe(true);
    }
  });
});
