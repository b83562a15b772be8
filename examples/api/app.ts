import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Hono } from "hono";
import { logger } from "hono/logger";
import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi";
import { fromForm, fromText, list, optional, record, update, updateAt } from "newtyped/models";
import type { OrderStore } from "./database.js";
import { formRoutes } from "./form-routes.js";
import { createIntake } from "./intake.js";
import { Delivered, LinePatch, Order, Prices } from "./model.js";
import { answerError, found, Refusal, refuseBadInput } from "./refusals.js";
import { PageSize, type Settings } from "./settings.js";
import { Email, OrderId, Sku } from "./values.js";

const Orders = list(Order, { name: "Orders" });
const Search = record({ customer: optional(Email), limit: optional(PageSize) });

const orderPath = validator("param", fromText(record({ id: OrderId })), refuseBadInput);
const linePath = validator("param", fromText(record({ id: OrderId, sku: Sku })), refuseBadInput);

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

function indexOfLine({ lines }: Order, sku: Sku): number {
  const index = lines.findIndex((line) => line.sku.equals(sku));
  return found(index < 0 ? undefined : index, "line");
}

export function createApp(store: OrderStore, settings: Settings): Hono {
  const intake = createIntake((skus) => store.soldOutAmong(skus));
  const app = new Hono();
  if (settings.ordersLog) app.use(logger());
  app.onError(answerError);
  app.route("/", formRoutes(store));

  app.post(
    "/orders",
    describeRoute({ responses: { 201: json("The stored order", Order.schema()), ...badInput } }),
    validator("json", intake.order, refuseBadInput),
    async (context) => context.json(await store.add(context.req.valid("json")), 201),
  );

  app.get(
    "/orders",
    describeRoute({ responses: { 200: json("The orders, oldest first", Orders.schema()), ...badInput } }),
    validator("query", fromForm(Search), refuseBadInput),
    async (context) => {
      const { customer, limit = settings.ordersPageSize } = context.req.valid("query");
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
    validator("json", intake.patch, refuseBadInput),
    async (context) => {
      const patch = context.req.valid("json");
      const order = await store.change(context.req.valid("param").id, (stored) => update(stored, patch));
      return context.json(found(order, "order"));
    },
  );

  // These edit a place inside the order. None checks anything: `updateAt` runs the rules of the list and of the order.

  app.patch(
    "/orders/:id/lines/:sku",
    describeRoute({ responses: changesOrder }),
    linePath,
    validator("json", LinePatch.schema(), refuseBadInput),
    async (context) => {
      const { id, sku } = context.req.valid("param");
      const { quantity } = context.req.valid("json");
      const order = await store.change(id, (stored) =>
        updateAt(stored, ["lines", indexOfLine(stored, sku), "quantity"], quantity),
      );
      return context.json(found(order, "order"));
    },
  );

  app.delete("/orders/:id/lines/:sku", describeRoute({ responses: changesOrder }), linePath, async (context) => {
    const { id, sku } = context.req.valid("param");
    const order = await store.change(id, (stored) =>
      updateAt(stored, ["lines"], (lines) => [...lines].toSpliced(indexOfLine(stored, sku), 1)),
    );
    return context.json(found(order, "order"));
  });

  app.patch(
    "/orders/:id/prices",
    describeRoute({ responses: changesOrder }),
    orderPath,
    validator("json", Prices.schema(), refuseBadInput),
    async (context) => {
      const prices = context.req.valid("json");
      const order = await store.change(context.req.valid("param").id, (stored) =>
        updateAt(stored, ["lines"], (lines) =>
          lines.map((line) => update(line, { price: prices[line.sku.value] ?? line.price })),
        ),
      );
      return context.json(found(order, "order"));
    },
  );

  // A real service would check the carrier's signature first.
  app.post(
    "/webhooks/delivered",
    describeRoute({ responses: findsOrder }),
    validator("json", Delivered.schema(), refuseBadInput),
    async (context) => {
      const { orderId, deliveredAt, dropPoint } = context.req.valid("json");
      const delivery = { at: deliveredAt, place: dropPoint };
      const order = await store.change(orderId, (stored) => update(stored, { delivery }));
      return context.json(found(order, "order"));
    },
  );

  const info = { title: "Orders", description: "An example service", version: "1" };
  app.get("/openapi.json", openAPIRouteHandler(app, { documentation: { info } }));
  return app;
}
