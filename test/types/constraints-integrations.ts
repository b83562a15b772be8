// A model made of constraints, in the adapters, in fast-check, in a form and in a server.
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { type } from "arktype";
import { Schema } from "effect";
import type * as fc from "fast-check";
import { Hono } from "hono";
import { hc } from "hono/client";
import { annotate, checkAsync, fromForm, integer, jsonOf, optional, record } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { arbitrary } from "newtyped/fast-check";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import { useFieldArray, useForm } from "react-hook-form";
import * as v from "valibot";
import * as z from "zod";
import { fits, type In, is } from "./assert.js";
import { Order, OrderId, Seat, Title } from "./constraints.js";
import { Form, Invoice } from "./field-checks.js";

const Note = annotate(optional(Title), { description: "A note" });
export const zod = z.object({ id: toZod(OrderId), seat: toZod(Seat), note: toZod(Note) });
export const valibot = v.object({ id: toValibot(OrderId), seat: toValibot(Seat), note: toValibot(Note) });
export const ark = type({ id: toArkType(OrderId), seat: toArkType(Seat), note: toArkType(Note) });
export const effect = Schema.Struct({ id: toEffect(OrderId), seat: toEffect(Seat), note: toEffect(Note) });
for (const output of [zod.parse(0), v.parse(valibot, 0), ark.assert(0), Schema.decodeUnknownSync(effect)(0)]) {
  is<OrderId>()(output.id);
  is<Seat>()(output.seat);
  is<string | undefined>()(output.note);
}
type Input = z.input<typeof zod> & v.InferInput<typeof valibot> & typeof ark.inferIn & typeof effect.Encoded;
fits<Input>({ id: "o1", seat: 1 });
// @ts-expect-error an asynchronous check is no field
toZod(Form);

is<fc.Arbitrary<OrderId>>()(arbitrary(OrderId));
is<fc.Arbitrary<string | undefined>>()(arbitrary(Note));
is<fc.Arbitrary<Order>>()(arbitrary(Order));
// @ts-expect-error an asynchronous check is no rule
arbitrary(Form);

const Checked = checkAsync(Invoice, { email: async ({ email }) => email.endsWith(".org") });
const form = useForm({ resolver: standardSchemaResolver(Invoice.schema()), defaultValues: { id: "", lines: [] } });
const checkedForm = useForm({ resolver: standardSchemaResolver(Checked), defaultValues: { id: "", lines: [] } });
for (const { control, register, formState, getValues, handleSubmit } of [form, checkedForm]) {
  useFieldArray({ control, name: "lines" }).append({ title: "Tea", quantity: 1, seat: 2 });
  register("lines.0.seat");
  is<string>()(getValues("id"));
  is<string | undefined>()(formState.errors.dueOn?.message);
  is<string | undefined>()(formState.errors.lines?.[0]?.title?.message);
  handleSubmit((invoice) => is<Invoice>()(invoice));
  // @ts-expect-error an id has no parts
  register("id.length");
}

fits<In<typeof Form>>(new FormData());

const Page = record({ page: optional(integer({ minimum: 1 }), 1) });
const app = new Hono()
  .post("/orders", sValidator("json", Order.schema()), (c) => {
    is<Order>()(c.req.valid("json"));
    return c.json(jsonOf(c.req.valid("json")));
  })
  .post("/invoices", sValidator("json", Checked), (c) => c.json({ count: c.req.valid("json").count }))
  .post("/form", sValidator("form", Form), (c) => c.json({ count: c.req.valid("form").count }))
  .get("/orders/:id", sValidator("param", record({ id: OrderId })), sValidator("query", fromForm(Page)), (c) => {
    is<OrderId>()(c.req.valid("param").id);
    is<number>()(c.req.valid("query").page);
    return c.json({});
  });
const client = hc<typeof app>("");
const json = { id: "o1", buyer: null, lines: [{ title: "Tea", quantity: 1 }], watchers: [], seats: {} };
const response = await client.orders.$post({ json: { ...json, place: [1, 2] } });
if (response.status === 200) is<OrderId>()((await response.json()).id);
client.orders[":id"].$get({ param: { id: OrderId.parse("") }, query: { page: "2" } });
// @ts-expect-error the place is required
client.orders.$post({ json });
