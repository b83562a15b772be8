import { testRule } from "../support/test-rule.js";

const both = (useValue, useEquals) => ({ suggest: { useValue, useEquals } });
const trip = (rule, field = "Email") =>
  `class Trip extends NewType(Object, { fields: { from: ${field}, to: ${field} }, validate: ${rule} }) {}`;

testRule("no-identity-comparison", {
  valid: [
    "use(email.value === other.value, email.equals(other), branded === text);",
    "use(maybe === undefined, nullable !== null, maybe == null, undefined !== maybe, maybe === void 0);",
    "use(size === Size.Small, shirt !== size, Object.is(size, Size.Small), level == Level.parse(1));",
    "declare const chosen: Size | undefined; use(chosen === size);",
    "declare const loose: Size | string; use(size.value === text, loose === undefined);",
    "switch (size) { case Size.Small: break; }",
    "switch (email.value) { case 'a': break; }",
    "switch (maybe) { case undefined: break; default: }",
    "use(field === field, user === user, emails !== emails, day === day);",
    "use(email === anything, typeof mixed === 'string');",
    "declare const limit: Quantity | 'none' | false; use(limit === 'none', limit !== false);",
    "declare const limit: Quantity | 0; use(limit === 0);",
    "declare const a: Size | 'auto', b: Size | 'auto'; use(a === b);",
    "declare const limit: Quantity | string; use(limit === text);",
    "function same<T>(a: T, b: T) { return a === b; }",
    "function same<T extends Size>(a: T, b: T) { return a === b; }",
    "class A extends Email { override equals(b: A) { return this === b || this.value === b.value; } }",
    "use(quantity >= quantity, email instanceof Email);",
    "const Object = { is: use }; Object.is(email, other);",
    trip("({ from, to }) => from !== to"),
    trip("(trip) => { const { from } = trip; const to = trip.to; return from !== to; }"),
    `function differ(trip: { from: Email; to: Email }) { return trip.from !== trip.to; } ${trip("differ")}`,
    "NewType(Array, { items: Email, validate: (all) => all.every((one, at) => one !== all[at + 1]) });",
  ],
  invalid: [
    [
      "email === other;",
      "instance",
      { ...both("email.value === other.value;", "email.equals(other);"), data: { name: "Email", operator: "===" } },
    ],
    ["email !== work;", "instance", both("email.value !== work.value;", "!email.equals(work);")],
    ["quantity == quantity;", "instance", both("quantity.value == quantity.value;", "quantity.equals(quantity);")],
    ["id != id.add(1n);", "instance", both("id.value != id.add(1n).value;", "!id.equals(id.add(1n));")],
    ["Object.is(email, other);", "instance", both("Object.is(email.value, other.value);", "email.equals(other);")],
    ["quantity === price;", "instance", { suggest: { useEquals: "quantity.equals(price);" } }],
    ["maybe === email;", "instance", both("maybe?.value === email.value;", "email.equals(maybe);")],
    [
      "if (maybe === email) maybe.trim();",
      "instance",
      { suggest: { useValue: "if (maybe?.value === email.value) maybe.trim();" } },
    ],
    ["maybe === nullable;", "instance", { suggest: { useValue: "maybe?.value === nullable?.value;" } }],
    ["mixed === email;", "instance", { suggest: { useEquals: "email.equals(mixed);" } }],
    ["mixed === text;", "primitive"],
    [
      "(flag ? email : other) === new Email('a');",
      "instance",
      both("(flag ? email : other).value === new Email('a').value;", "(flag ? email : other).equals(new Email('a'));"),
    ],
    ["email /* why */ === other;", "instance", { suggest: { useValue: "email.value /* why */ === other.value;" } }],

    ["email === 'a';", "primitive", { fix: "email.value === 'a';" }],
    ["0 !== quantity;", "primitive", { fix: "0 !== quantity.value;" }],
    ["id === 1n;", "primitive", { fix: "id.value === 1n;" }],
    ["email === branded;", "primitive", { fix: "email.value === branded;" }],
    ["user.email === text;", "primitive", { fix: "user.email.value === text;" }],
    ["list[0] === text;", "primitive", { fix: "list[0]?.value === text;" }],
    ["nullable === text;", "primitive", { fix: "nullable?.value === text;" }],
    ["list.at(0)?.trim() === text;", "primitive", { fix: "list.at(0)?.trim()?.value === text;" }],
    ["await Promise.resolve(email) === text;", "primitive", { fix: "(await Promise.resolve(email)).value === text;" }],
    ["size === 's';", "primitive", { fix: "size.value === 's';" }],
    ["quantity == 0;", "coerced", { fix: "quantity.value == 0;" }],
    ["colour === 'red';", "primitive", { fix: "colour.value === 'red';" }],
    ["colour === 'blue';", "primitive", { suggest: { useEquals: "colour.equals('blue');" } }],
    ["quantity === '1';", "primitive", { suggest: { useEquals: "quantity.equals('1');" } }],
    ["quantity === price.value;", "primitive", { suggest: { useEquals: "quantity.equals(price.value);" } }],
    ["declare const sent: string | null; nullable === sent;", "primitive"],
    ["declare const limit: Quantity | 'none'; limit === 0;", "primitive"],

    [
      "type Address = Email; (a: Address) => a === text;",
      "primitive",
      { fix: "type Address = Email; (a: Address) => a.value === text;" },
    ],
    [
      "function same<T extends Email>(a: T, b: T) { return a === b; }",
      "instance",
      both(
        "function same<T extends Email>(a: T, b: T) { return a.value === b.value; }",
        "function same<T extends Email>(a: T, b: T) { return a.equals(b); }",
      ),
    ],
    [
      "function isA<T extends { to: Email }>(a: T['to']) { return a === 'a'; }",
      "primitive",
      { fix: "function isA<T extends { to: Email }>(a: T['to']) { return a.value === 'a'; }" },
    ],
    [
      "class A extends Email { isB() { return this === 'b'; } }",
      "primitive",
      { fix: "class A extends Email { isB() { return this.value === 'b'; } }" },
    ],
    [
      "NewType(Number).parse(1) === 1;",
      "primitive",
      { fix: "NewType(Number).parse(1).value === 1;", data: { name: "This number newtype", operator: "===" } },
    ],

    ["switch (email) { case 'a': case 'b': }", "switch", { fix: "switch (email.value) { case 'a': case 'b': }" }],
    ["switch (size) { case 's': }", "switch", { fix: "switch (size.value) { case 's': }" }],
    ["switch (text) { case email: }", "switch", { fix: "switch (text) { case email.value: }" }],
    [
      "switch (maybe) { case other: case undefined: }",
      "switch",
      { suggest: { useValue: "switch (maybe?.value) { case other.value: case undefined: }" } },
    ],
    ["switch (nullable) { case other: case null: }", "switch"],

    [
      trip("({ from }) => from !== email"),
      "instance",
      both(trip("({ from }) => from.value !== email.value"), trip("({ from }) => !from.equals(email)")),
    ],
    [
      trip("({ from, to }) => from.trim() !== to"),
      "instance",
      both(trip("({ from, to }) => from.trim().value !== to.value"), trip("({ from, to }) => !from.trim().equals(to)")),
    ],
    [
      `class Noted extends Email { note = ''; } ${trip("(t) => t.from !== t.to", "Noted")}`,
      "instance",
      both(
        `class Noted extends Email { note = ''; } ${trip("(t) => t.from.value !== t.to.value", "Noted")}`,
        `class Noted extends Email { note = ''; } ${trip("(t) => !t.from.equals(t.to)", "Noted")}`,
      ),
    ],
  ],
});
