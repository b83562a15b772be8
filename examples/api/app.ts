import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Hono } from "hono";
import { logger } from "hono/logger";
import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi";
import { fromText, NewType, optional, plain, update } from "newtyped";
import type { OrderStore } from "./database.js";
import { type Line, LinePatch, NewOrder, Order, OrderPatch, Orders } from "./model.js";
import { answerError, found, Refusal, refuseBadInput } from "./refusals.js";
import { PageSize, type Settings } from "./settings.js";
import { Email, OrderId, Sku } from "./values.js";

class OrderPath extends NewType(Object, { name: "OrderPath", fields: { id: plain(OrderId) } }) {}
class LinePath extends NewType(OrderPath, { name: "LinePath", fields: { sku: Sku } }) {}
class Search extends NewType(Object, {
  name: "Search",
  fields: { customer: optional(Email), limit: optional(plain(PageSize)) },
}) {}

const orderPath = validator("param", fromText(OrderPath), refuseBadInput);
const linePath = validator("param", fromText(LinePath), refuseBadInput);

function json(description: string, schema: StandardSchemaV1) {
  return { description, content: { "application/json": { schema: resolver(schema) } } };
}

const badInput = { 400: json("The input is wrong", Refusal.schema()) };
const findsOrder = {
  200: json("The order", Order.schema()),
  ...badInput,
  404: json("There is no such order or line", Refusal.schema()),
};
const changesOrder = { ...findsOrder, 422: json("The change would break a rule of the order", Refusal.schema()) };

function lineOf(order: Order, sku: Sku): Line {
  const line = order.lines.find((candidate) => candidate.sku.equals(sku));
  return found(line, "line");
}

export function createApp(store: OrderStore, settings: Settings): Hono {
  const app = new Hono();
  if (settings.ORDERS_LOG) app.use(logger());
  app.onError(answerError);

  app.post(
    "/orders",
    describeRoute({ responses: { 201: json("The stored order", Order.schema()), ...badInput } }),
    validator("json", NewOrder.schema(), refuseBadInput),
    async (context) => context.json(await store.add(context.req.valid("json")), 201),
  );

  app.get(
    "/orders",
    describeRoute({ responses: { 200: json("The orders, oldest first", Orders.schema()), ...badInput } }),
    validator("query", fromText(Search), refuseBadInput),
    async (context) => {
      const { customer, limit = settings.ORDERS_PAGE_SIZE } = context.req.valid("query");
      return context.json(await store.list(customer, limit));
    },
  );

  app.get("/orders/:id", describeRoute({ responses: findsOrder }), orderPath, async (context) => {
    const order = await store.find(context.req.valid("param").id);
    return context.json(found(order, "order"));
  });

  app.patch(
    "/orders/:id",
    describeRoute({ responses: changesOrder }),
    orderPath,
    validator("json", OrderPatch.schema(), refuseBadInput),
    async (context) => {
      const patch = context.req.valid("json");
      const order = await store.change(context.req.valid("param").id, (stored) => update(stored, patch));
      return context.json(found(order, "order"));
    },
  );

  // These two change a part in place. Neither checks anything: the rules of the list and of the order run themselves.

  app.patch(
    "/orders/:id/lines/:sku",
    describeRoute({ responses: changesOrder }),
    linePath,
    validator("json", LinePatch.schema(), refuseBadInput),
    async (context) => {
      const { id, sku } = context.req.valid("param");
      const order = await store.change(id, (stored) => {
        lineOf(stored, sku).quantity = context.req.valid("json").quantity;
        return stored;
      });
      return context.json(found(order, "order"));
    },
  );

  app.delete("/orders/:id/lines/:sku", describeRoute({ responses: changesOrder }), linePath, async (context) => {
    const { id, sku } = context.req.valid("param");
    const order = await store.change(id, (stored) => {
      stored.lines.splice(stored.lines.indexOf(lineOf(stored, sku)), 1);
      return stored;
    });
    return context.json(found(order, "order"));
  });

  const info = { title: "Orders", description: "An example service", version: "1" };
  app.get("/openapi.json", openAPIRouteHandler(app, { documentation: { info } }));
  return app;
}
