import { sValidator } from "@hono/standard-validator";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Hono } from "hono";
import { logger } from "hono/logger";
import { openAPIRouteHandler, validator } from "hono-openapi";
import { fromForm, fromText, optional, record, update, updateAt } from "newtyped/models";
import type { OrderStore } from "./database.js";
import { formRoutes } from "./form-routes.js";
import { createIntake } from "./intake.js";
import { Delivered, LinePatch, type Order, Prices } from "./model.js";
import { documentation, documented } from "./open-api.js";
import { answerError, found, refuseBadInput, refusingBrokenRules } from "./refusals.js";
import { OrderPageResponse, OrderResponse } from "./responses.js";
import { PageSize, type Settings } from "./settings.js";
import { Email, OrderId, Sku } from "./values.js";

/** `after` is the id of the last order of the page before. */
const Search = record({ customer: optional(Email), limit: optional(PageSize), after: optional(OrderId) });

// `validator` also puts the parameters in the OpenAPI document. A body is there by name, so `sValidator` only checks it.
const searchQuery = validator("query", fromForm(Search), refuseBadInput);
const orderPath = validator("param", fromText(record({ id: OrderId })), refuseBadInput);
const linePath = validator("param", fromText(record({ id: OrderId, sku: Sku })), refuseBadInput);
const body = <Schema extends StandardSchemaV1>(schema: Schema) => sValidator("json", schema, refuseBadInput);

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

  /** Stores what `edit` makes of an order, and gives the response's body. */
  async function change(id: OrderId, edit: (order: Order) => Order) {
    const changed = await store.change(id, (order) => refusingBrokenRules(() => edit(order)));
    return OrderResponse.parse(found(changed, "order"));
  }

  app.post("/orders", documented(["created"], "NewOrder"), body(intake.order), async (context) => {
    const order = await store.add(context.req.valid("json"));
    return context.json(OrderResponse.parse(order), 201);
  });

  app.get("/orders", documented(["page"]), searchQuery, async (context) => {
    const { customer, limit = settings.ordersPageSize, after } = context.req.valid("query");
    return context.json(OrderPageResponse.parse(await store.list(customer, limit, after)));
  });

  app.get("/orders/:id", documented(["order", "notFound"]), orderPath, async (context) => {
    const order = await store.find(context.req.valid("param").id);
    return context.json(OrderResponse.parse(found(order, "order")));
  });

  // No edit checks anything: `update` and `updateAt` run the rules of the list and of the order.

  app.patch(
    "/orders/:id",
    documented(["order", "notFound", "brokenRule"], "OrderPatch"),
    orderPath,
    body(intake.patch),
    async (context) => {
      const patch = context.req.valid("json");
      return context.json(await change(context.req.valid("param").id, (order) => update(order, patch)));
    },
  );

  app.patch(
    "/orders/:id/lines/:sku",
    documented(["order", "notFound", "brokenRule"], "LinePatch"),
    linePath,
    body(LinePatch.schema()),
    async (context) => {
      const { id, sku } = context.req.valid("param");
      const { quantity } = context.req.valid("json");
      const edit = (order: Order) => updateAt(order, ["lines", indexOfLine(order, sku), "quantity"], quantity);
      return context.json(await change(id, edit));
    },
  );

  app.delete("/orders/:id/lines/:sku", documented(["order", "notFound", "brokenRule"]), linePath, async (context) => {
    const { id, sku } = context.req.valid("param");
    const edit = (order: Order) =>
      updateAt(order, ["lines"], (lines) => [...lines].toSpliced(indexOfLine(order, sku), 1));
    return context.json(await change(id, edit));
  });

  app.patch(
    "/orders/:id/prices",
    documented(["order", "notFound", "brokenRule"], "Prices"),
    orderPath,
    body(Prices.schema()),
    async (context) => {
      const prices = context.req.valid("json");
      const edit = (order: Order) =>
        updateAt(order, ["lines"], (lines) =>
          lines.map((line) => update(line, { price: prices[line.sku.value] ?? line.price })),
        );
      return context.json(await change(context.req.valid("param").id, edit));
    },
  );

  // A real service would check the carrier's signature first.
  app.post(
    "/webhooks/delivered",
    documented(["order", "notFound"], "Delivered"),
    body(Delivered.schema()),
    async (context) => {
      const { orderId, deliveredAt, dropPoint, driverPhone } = context.req.valid("json");
      const delivery = { at: deliveredAt, place: dropPoint };
      return context.json(await change(orderId, (order) => update(order, { delivery, driverPhone })));
    },
  );

  app.get("/openapi.json", openAPIRouteHandler(app, { documentation }));
  return app;
}
