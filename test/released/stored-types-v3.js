// The JSON forms that format version 3 added.
import {
  dictionary,
  fromText,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
  withMessages,
} from "newtyped";

const Text = NewType(String, { name: "Text" });
const Lower = NewType(String, { name: "Lower", normalize: (text) => text.toLowerCase() });
const Big = NewType(BigInt, { name: "Big" });
const When = NewType(Date, { name: "When" });
const Bytes = NewType(Uint8Array, { name: "Bytes" });
const Days = NewType(Set, { name: "Days", items: Date });
const Totals = NewType(Map, { name: "Totals", keys: String, items: BigInt });
const Range = tuple([Date, BigInt], { name: "Range" });
const Stock = dictionary(Lower, BigInt, { name: "Stock" });
const Tree = record({ size: Big, inside: list(lazy(() => Tree)) }, { name: "Tree" });
const User = record({ userId: Big, lastSeen: optional(Date) }, { name: "User", aliases: "snake_case" });
const Card = record({ payKind: "card", validTo: Date }, { name: "Card", aliases: "snake_case" });
const Bank = record({ payKind: "bank", accountNo: BigInt }, { name: "Bank", aliases: "snake_case" });

const EPOCH = new Date(0);
const EVERY_KIND_OF_NAME = { name: 1, createdAt: 2, userID: 3, HTTPPort: 4, imageURLs: 5, line2Text: 6, größeInCm: 7 };
const numberFields = Object.fromEntries(Object.keys(EVERY_KIND_OF_NAME).map((field) => [field, Number]));

/** By name, a type and what `new` takes for it. `json-v3.json` holds the text that version 3 wrote for each. */
export const stored = {
  record: [
    record({ text: Text, count: BigInt, hash: Bytes, kind: "a", note: nullable(String) }),
    { text: "a", count: 2n ** 64n, hash: Uint8Array.of(251, 255), kind: "a", note: null },
  ],
  "record with missing fields": [record({ since: optional(Date), limit: optional(Big, 10n) }), {}],
  "record that holds itself": [Tree, { size: 2n, inside: [{ size: 1n, inside: [] }] }],
  "set and map in a record": [record({ days: Days, totals: Totals }), { days: [EPOCH], totals: [["a", 1n]] }],
  list: [list(Big), [0n, -(2n ** 64n)]],
  "undefined in a list": [list(optional(Big)), [1n, undefined]],
  "Date and URL rules": [
    record({ at: Date, home: URL }),
    { at: new Date(1_741_091_400_123), home: new URL("https://example.com/a?b=c#d") },
  ],
  withMessages: [list(withMessages(Big, () => "ist falsch")), [5n]],

  tuple: [tuple([Text, Number, BigInt, When, Bytes, true]), ["a", 1.5, 7n, EPOCH, Uint8Array.of(255), true]],
  "empty tuple": [tuple([]), []],
  "undefined and null in a tuple": [
    tuple([optional(Big), nullable(Big), optional(Date)]),
    [undefined, null, undefined],
  ],
  "tuples in a list": [list(Range), [[EPOCH, 1n]]],
  "plain items in a tuple": [tuple([plain(Big), plain(Days)]), [1n, new Set([EPOCH])]],
  "plain tuple": [list(plain(Range)), [[EPOCH, 1n]]],

  dictionary: [Stock, { tea: 2n ** 64n, "": 0n, "a b": -1n }],
  "empty dictionary": [Stock, {}],
  "dictionary with literal keys": [dictionary(oneOf("from", "to"), Date), { to: EPOCH }],
  "dictionary with keys that spell numbers": [dictionary(String, Text), { 10: "b", 2: "a" }],
  "dictionary with keys that objects inherit": [
    dictionary(String, Number),
    Object.fromEntries(["__proto__", "constructor", "toString", "toJSON"].map((key, index) => [key, index])),
  ],
  "null in a dictionary": [dictionary(String, nullable(Big)), { a: null, b: 1n }],
  "models in a dictionary": [dictionary(String, list(Range)), { a: [[EPOCH, 1n]] }],
  "plain items in a dictionary": [dictionary(String, plain(Totals)), { a: new Map([["b", 1n]]) }],
  "plain dictionary": [list(plain(Stock)), [{ tea: 1n }]],

  "aliases in snake_case": [record(numberFields, { aliases: "snake_case" }), EVERY_KIND_OF_NAME],
  "aliases in SNAKE_CASE": [record(numberFields, { aliases: "SNAKE_CASE" }), EVERY_KIND_OF_NAME],
  "aliases by name": [record({ id: Big, type: String }, { aliases: { type: "@type" } }), { id: 1n, type: "a" }],
  "aliases with a missing field": [User, { userId: 1n }],
  "aliases of a record that can change": [
    NewType(Object, { fields: { userId: Big }, aliases: "snake_case" }),
    { userId: 1n },
  ],
  "aliases of a refinement": [
    NewType(User, { fields: { adminSince: Date }, aliases: { userId: "id" } }),
    { userId: 1n, lastSeen: EPOCH, adminSince: EPOCH },
  ],
  "aliases of an inner record only": [record({ theUser: User }), { theUser: { userId: 1n } }],
  "aliases of an outer record only": [
    record({ theInner: record({ innerId: Number }), byName: dictionary(String, Number) }, { aliases: "snake_case" }),
    { theInner: { innerId: 1 }, byName: { someKey: 2 } },
  ],
  "aliases under plain": [record({ theUser: plain(User) }), { theUser: { userId: 1n, lastSeen: EPOCH } }],
  "aliases under fromText": [record({ theUser: fromText(User) }), { theUser: { userId: "1" } }],
  "aliases of a union's tag": [
    list(oneOf(Card, Bank)),
    [
      { payKind: "bank", accountNo: 7n },
      { payKind: "card", validTo: EPOCH },
    ],
  ],
};

const HALF_PAST_NOON = new Date(Date.UTC(2025, 2, 4, 12, 30));

/** Forms that version 3 reads and never writes. By name, a type, a JSON text, and the plain data that it stands for. */
export const onlyRead = {
  "a field's own name in place of its alias": [User, '{"userId":"1"}', { userId: 1n }],
  "own names and aliases together": [User, '{"userId":"1","last_seen":0}', { userId: 1n, lastSeen: EPOCH }],
  "a tag under its own name": [
    list(oneOf(Card, Bank)),
    '[{"payKind":"bank","account_no":"7"}]',
    [{ payKind: "bank", accountNo: 7n }],
  ],
  "a plain record without its aliases": [list(plain(User)), '[{"userId":"1"}]', [{ userId: 1n }]],

  "lenient forms in a tuple": [Range, "[0,5]", [EPOCH, 5n]],
  "lenient forms in a dictionary": [Stock, '{"tea":5}', { tea: 5n }],
  "dictionary keys that are not normalised": [Stock, '{"TEA":"5"}', { tea: 5n }],
  "lenient forms under the Date rule": [
    list(Date),
    '[0,"1970-01-01","Tue, 04 Mar 2025 12:30:00 GMT"]',
    [EPOCH, EPOCH, HALF_PAST_NOON],
  ],

  "HTTP date as in RFC 850": [When, '"Tuesday, 04-Mar-25 12:30:00 GMT"', HALF_PAST_NOON],
  "HTTP date as from asctime": [When, '"Tue Mar  4 12:30:00 2025"', HALF_PAST_NOON],
};
