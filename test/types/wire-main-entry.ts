// The options for other people's JSON on the other kinds of base, in types that change, and through the adapters.
import { Schema } from "effect";
import { fromNulls, fromObject, type JsonOf, jsonOf, NewType, record, transaction, update } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { z } from "zod";
import { fits, type In, is, type Out, same } from "./assert.js";
import { pageOf } from "./generic-rules.js";
import { Epoch, Money, row } from "./json-form.js";
import { Sender, sender } from "./kept-keys.js";
import { Customer, Line } from "./sources.js";

export declare class Fraction {
  constructor(top: number, bottom: number);
  readonly top: number;
  readonly bottom: number;
  static half(): Fraction;
  inverse(): Fraction;
}
export class Ratio extends NewType(Fraction, {
  mutators: [],
  jsonForm: { rule: String, read: (text) => new Fraction(text.length, 1), write: ({ top }) => `${top}` },
}) {}
export const Bytes = NewType(Uint8Array, {
  jsonForm: { rule: Number, read: (length) => new Uint8Array(length), write: (bytes) => bytes.length },
});
export const Link = NewType(URL, {
  frozen: true,
  jsonForm: { rule: record({ href: String }), read: ({ href }) => href, write: ({ href }) => ({ href }) },
});
export const Tags = NewType(Set, {
  items: String,
  deep: true,
  frozen: true,
  jsonForm: { rule: String, read: (text) => text.split(","), write: (tags) => [...tags].join() },
});
export const Span = NewType(Object, {
  fields: { from: Number },
  deep: true,
  frozen: true,
  jsonForm: { rule: Number, read: (from) => ({ from }), write: ({ from }) => from },
});
export const Parts = record({ ratio: Ratio, bytes: Bytes, tags: Tags, span: Span, link: Link });
is<string>()(Ratio.half().inverse().toJSON());
is<number>()(Bytes.of(1).subarray(1).toJSON());
type PartsJson = { ratio: string; bytes: number; tags: string; span: number; link: { href: string } };
is<PartsJson>()(jsonOf(Parts.parse({})));
same<In<typeof Parts>, PartsJson>();
export const parts = new Parts({ ratio: "1/2", bytes: 1, tags: "a", span: 1, link: { href: "a:b" } });
update(parts, { ratio: new Fraction(1, 2), bytes: new Uint8Array(1), tags: new Set(["a"]), span: { from: 1 } });
update(parts, { link: new URL("a:b") });
// @ts-expect-error: text is no form of a Link
update(parts, { link: "a:b" });
// @ts-expect-error: an array would go to the form's rule
update(parts, { bytes: [1] });
// @ts-expect-error: also for a Set
update(parts, { tags: ["a"] });

// In a type that can change, and in a draft.
export class Log extends NewType(Array, { items: Epoch }) {}
new Log([5, new Date()]).push(6);
// @ts-expect-error: ISO text is no form of an Epoch
new Log().push("2030-01-01");
same<JsonOf<Log>, number[]>();
transaction(new Log(), (draft) => draft.push(new Date()));
update(row, (draft) => {
  draft.at = new Date();
  draft.price.cents = 2;
});
update(sender, (draft) => {
  draft.login = "grace";
});

export class Open extends NewType(Object, {
  fields: { userId: Number, kind: "open" },
  deep: true,
  frozen: true,
  unknownKeys: "keep",
  aliases: ["snake_case", { kind: "type" }],
  earlier: [[Number, (userId) => ({ userId, kind: "open" })]],
}) {}
is<unknown>()(jsonOf(new Open({ userId: 1, kind: "open", other: 1 })).other);
is<"open">()(jsonOf(Open.parse(1)).type);
fits<In<typeof Open>>({ user_id: 1, type: "open", other: 1 });

// The adapters.
const SENT = { at: 5, price: "1 eur", by: { user_id: 1, login: "ada", "+1": 2 } };
export const zod = z.object({ at: toZod(Epoch), price: toZod(Money), by: toZod(Sender) });
export const valibot = v.object({ at: toValibot(Epoch), price: toValibot(Money), by: toValibot(Sender) });
export const effect = Schema.Struct({ at: toEffect(Epoch), price: toEffect(Money), by: toEffect(Sender) });
export const ark = toArkType(Epoch);
fits<z.input<typeof zod>>(SENT);
fits<v.InferInput<typeof valibot>>(SENT);
fits<typeof effect.Encoded>(SENT);
fits<typeof ark.inferIn>(5);
// @ts-expect-error: ISO text is no form of an Epoch
fits<z.input<typeof zod>>({ ...SENT, at: "2030-01-01" });
// @ts-expect-error: the same
fits<v.InferInput<typeof valibot>>({ ...SENT, at: "2030-01-01" });
// @ts-expect-error: the same
fits<typeof effect.Encoded>({ ...SENT, at: "2030-01-01" });
// @ts-expect-error: the same
fits<typeof ark.inferIn>("2030-01-01");
// @ts-expect-error: the exception's name is typed
fits<z.input<typeof zod>>({ ...SENT, by: { ...SENT.by, "+1": "2" } });
is<Epoch>()(zod.parse(SENT).at);
is<Customer>()(toZod(fromObject(Customer)).parse({}));
fits<z.input<ReturnType<typeof nulls>>>({ sku: "a", unit_price: null });
const nulls = () => toZod(fromNulls(Line));
same<Out<ReturnType<typeof nulls>>, Line>();
is<Epoch | undefined>()(toZod(pageOf(Epoch)).parse({}).items[0]);
is<Epoch | undefined>()(pageOf(Schema.toStandardSchemaV1(toEffect(Epoch))).parse({}).items[0]);
