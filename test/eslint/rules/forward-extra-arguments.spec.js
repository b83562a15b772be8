import { testRule } from "../support/test-rule.js";

const type = (parameters, body, parent = "NewType(String, { name: 'A' })") =>
  `class A extends ${parent} { kept: unknown; #all: unknown[] = []; constructor(text: string, ${parameters}) { ${body} } }`;
/** `§` marks where the suggestion adds the arguments. */
const lost = (code, added) => [
  code.replace("§", ""),
  "lost",
  added && { suggest: { forward: code.replace("§", added) } },
];

testRule("forward-extra-arguments", {
  valid: [
    type("readonly width: number", "super(text, width);"),
    type("width = 5", "super(text, width); this.kept = width;"),
    type("a: number, b: string", "super(text, a as number, b); this.kept = [a, b];"),
    type("...rest: number[]", "super(text, ...rest); this.kept = rest;"),
    type("{ width }: { width: number }", "super(text, { width }); this.kept = width;"),
    type("width?: number", "const known = width ?? 5; super(text, known); this.kept = known;"),
    type("readonly width: number", "super(...(arguments as unknown as [string]));"),
    type("verbose: boolean", "super(text); if (verbose) use(verbose);"),
    type("prefix: string", "super(prefix + text); this.kept = text;"),
    type("width: number", "super(text); this.kept = { width: field.value };"),
    "class A extends NewType(Array<string>) { constructor(all: string[], more: string) { super(all); this.push(more); } }",
    "class A extends NewType(Array<string>) { constructor(all: string[], first: string) { super(all); this[0] = first; } }",
    "class A extends User { constructor(user: User, to: Email) { super(user); this.email = to; } }",
    "class A extends Field { constructor(text: string, readonly width: number) { super(); } }",
    "class A { constructor(text: string, readonly width: number) {} }",
  ],
  invalid: [
    lost(type("readonly width: number", "super(text§);"), ", width"),
    lost(type("private width = 5", "super(text§);"), ", width"),
    lost(type("width: number", "super(text§); this.kept = width;"), ", width"),
    lost(type("width: number", "super(text§); const room = width - 1; this.kept = { room };"), ", width"),
    lost(type("width: number", "super(text§); this.#all.push(width);"), ", width"),
    lost(type("width: number", "super(text§); Object.assign(this, { width });"), ", width"),
    lost(type("width: number", "super(text§); new WeakMap().set(this, width);"), ", width"),
    lost(type("a: number, readonly b: string", "super(text§);"), ", a, b"),
    lost(type("readonly a: number, readonly b: string", "super(text, a§);"), ", b"),
    lost(type("readonly width: number", "super(text§);", "WorkEmail"), ", width"),
    lost(
      type("readonly width: number", "super(text§);", "NewType(String, { validate: (text, width: number) => true })"),
      ", width",
    ),
    lost(type("readonly width: number", "super(text);", "NewType(String, { validate: (text) => true })")),
    lost(type("readonly width: number", "super(text);", "NewType(String, { validate: (text, b?: string) => true })")),
    lost(type("a: number, readonly b: string", "super(text, b);")),
    lost(type("{ width }: { width: number }", "super(text); this.kept = width;")),
    lost(type("...rest: number[]", "super(text); this.kept = rest;")),
    lost("class A extends Emails { constructor(all: string[], readonly owner: Email) { super(all§); } }", ", owner"),
    [type("readonly width: number", "super(text, 5);"), "lost", { data: { name: "width", position: 2 } }],
  ],
});
