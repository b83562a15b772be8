// The JSON forms that format version 2 added.
import { fieldsOf, fromText, lazy, NewType, nullable, oneOf, optional, partial, plain } from "newtyped";

const listOf = (items) => NewType(Array, { items });
const recordOf = (fields) => NewType(Object, { fields });

const Text = NewType(String, { name: "Text" });
const Amount = NewType(Number, { name: "Amount" });
const Big = NewType(BigInt, { name: "Big" });
const When = NewType(Date, { name: "When" });
const Link = NewType(URL, { name: "Link" });
const Bytes = NewType(Uint8Array, { name: "Bytes" });
const Floats = NewType(Float64Array, { name: "Floats" });
const Days = NewType(Set, { name: "Days", items: When });
const Totals = NewType(Map, { name: "Totals", keys: Amount, items: Big });
const Card = NewType(Object, { name: "Card", fields: { kind: "card", expires: When } });
const Bank = NewType(Object, { name: "Bank", fields: { kind: "bank", account: BigInt } });
const Folder = NewType(Object, { name: "Folder", fields: { size: Big, inside: listOf(lazy(() => Folder)) } });
const Upload = NewType(Object, { name: "Upload", fields: { id: Big, hash: Bytes, days: Days } });
const Settings = recordOf({ since: optional(When), limit: optional(Big, 10n) });

/** By name, a type and what `new` takes for it. `json-v2.json` holds the text that version 2 wrote for each. */
export const stored = {
  "Float32Array that is not finite": [NewType(Float32Array), [NaN, Infinity, -Infinity, 1.5]],
  "Float64Array that is not finite": [Floats, [NaN, Infinity, -Infinity, 0.1]],

  "BigInt rule for a field": [recordOf({ count: BigInt }), { count: -(10n ** 30n) }],
  "BigInt rule for an array's items": [listOf(BigInt), [0n, 2n ** 64n]],
  "BigInt rule for a set's members": [NewType(Set, { items: BigInt }), [1n, -1n]],
  "BigInt rule for a map's keys and items": [NewType(Map, { keys: BigInt, items: BigInt }), [[1n, 2n]]],
  "primitive and literal rules": [
    recordOf({ text: String, amount: Number, flag: Boolean, kind: "a", version: 2, isOn: true }),
    { text: "1", amount: 1, flag: false, kind: "a", version: 2, isOn: true },
  ],

  "plain string and number": [recordOf({ text: plain(Text), amount: plain(Amount) }), { text: "a", amount: 1.5 }],
  "plain bigint": [listOf(plain(Big)), [2n ** 70n]],
  "plain date": [listOf(plain(When)), [new Date(0)]],
  "plain url": [listOf(plain(Link)), [new URL("https://example.com/a?b=c")]],
  "plain bytes": [listOf(plain(Bytes)), [Uint8Array.of(251, 255, 190, 0)]],
  "plain float array": [listOf(plain(Floats)), [Float64Array.of(NaN, 1)]],
  "plain set": [listOf(plain(Days)), [new Set([new Date(0)])]],
  "plain map": [listOf(plain(Totals)), [new Map([[1.5, 5n]])]],
  "plain record": [listOf(plain(Upload)), [{ id: 1n, hash: Uint8Array.of(255), days: new Set([new Date(0)]) }]],
  "plain oneOf": [listOf(plain(oneOf(Card, Bank))), [{ kind: "bank", account: 7n }]],

  "optional fields that are there": [Settings, { since: new Date(0), limit: 5n }],
  "optional fields that are missing": [Settings, {}],
  "optional field that is undefined": [Settings, { since: undefined, limit: 5n }],
  nullable: [listOf(nullable(Big)), [null, 5n]],
  "oneOf records": [
    listOf(oneOf(Card, Bank)),
    [
      { kind: "bank", account: 2n ** 64n },
      { kind: "card", expires: new Date(0) },
    ],
  ],
  "oneOf literals and types": [listOf(oneOf("none", 0, Boolean, When)), ["none", 0, true, new Date(0)]],
  lazy: [Folder, { size: 3n, inside: [{ size: 2n, inside: [{ size: 1n, inside: [] }] }] }],
  fromText: [
    recordOf({ page: fromText(Number), id: fromText(BigInt), isOn: fromText(Boolean) }),
    { page: "2", id: "7", isOn: "yes" },
  ],
  partial: [recordOf(partial(fieldsOf(Upload))), { hash: Uint8Array.of(1, 2) }],

  "undefined in an array": [listOf(optional(Big)), [1n, undefined]],
  "undefined in a set": [NewType(Set, { items: optional(Text) }), ["a", undefined]],
  "undefined in a map": [NewType(Map, { items: optional(When) }), [["a", undefined]]],
};

const HALF_PAST_NOON = new Date(Date.UTC(2025, 2, 4, 12, 30));

/** Forms that version 2 reads and never writes. By name, a type, a JSON text, and the plain data that it stands for. */
export const onlyRead = {
  "null as a missing item of an array": [listOf(optional(Number)), "[1,null]", [1, undefined]],
  "null as a missing member of a set": [NewType(Set, { items: optional(Number) }), "[null]", new Set([undefined])],
  "null as a missing item of a map": [
    NewType(Map, { items: optional(Number) }),
    '[["a",null]]',
    new Map([["a", undefined]]),
  ],
  "null as itself where the rule takes it": [listOf(optional(nullable(Number))), "[1,null]", [1, null]],

  "safe integer as a BigInt type": [Big, "9007199254740991", 9007199254740991n],
  "safe integer under the BigInt rule": [recordOf({ count: BigInt }), '{"count":-5}', { count: -5n }],
  "safe integer in a BigInt64Array": [NewType(BigInt64Array), '[-5,"6"]', BigInt64Array.of(-5n, 6n)],
  "safe integer in a BigUint64Array": [NewType(BigUint64Array), '[5,"6"]', BigUint64Array.of(5n, 6n)],

  "object keys under the Number rule": [NewType(Map, { keys: Number }), '{"-1.5":"a"}', new Map([[-1.5, "a"]])],
  "object keys as a Number type": [Totals, '{"2":"5"}', new Map([[2, 5n]])],
  "object keys under the BigInt rule": [NewType(Map, { keys: BigInt }), '{"2":"a"}', new Map([[2n, "a"]])],
  "object keys under the Boolean rule": [
    NewType(Map, { keys: Boolean }),
    '{"true":1,"false":0}',
    new Map([
      [true, 1],
      [false, 0],
    ]),
  ],

  base64url: [Bytes, '"-_--AA=="', Uint8Array.of(251, 255, 190, 0)],
  "base64url without padding": [Bytes, '"-_8"', Uint8Array.of(251, 255)],
  "base64 without padding": [Bytes, '"+/8"', Uint8Array.of(251, 255)],
  "base64 with line breaks": [Bytes, '"+/++\\r\\nAA==\\n"', Uint8Array.of(251, 255, 190, 0)],

  "HTTP date": [When, '"Tue, 04 Mar 2025 12:30:00 GMT"', HALF_PAST_NOON],
  "mail date with an offset": [When, '"04 Mar 2025 13:30:00 +0100"', HALF_PAST_NOON],
  "date with a zone": [When, '"2025-03-04T13:30:00+01:00[Europe/Paris]"', HALF_PAST_NOON],
  "date with a zone and a calendar": [
    When,
    '"2025-03-04T07:30:00-05:00[!America/New_York][u-ca=iso8601]"',
    HALF_PAST_NOON,
  ],
};
