import { describeRoute } from "hono-openapi";
import { openApiComponents } from "newtyped/models";
import { Delivered, LinePatch, NewOrder, OrderPatch, Prices } from "./model.js";
import { Refusal } from "./refusals.js";
import { OrderPageResponse, OrderResponse } from "./responses.js";

const REQUESTS = { NewOrder, OrderPatch, LinePatch, Prices, Delivered };

export const documentation = {
  info: { title: "Orders", description: "An example service", version: "1" },
  components: {
    // The types that are in both, such as `Line`, have the same schema on either side.
    schemas: {
      ...openApiComponents(Object.values(REQUESTS), { side: "input" }),
      ...openApiComponents([OrderResponse, OrderPageResponse, Refusal], { side: "output" }),
    },
  },
};

function json(component: string) {
  return { content: { "application/json": { schema: { $ref: `#/components/schemas/${component}` } } } };
}

const RESPONSES = {
  order: { 200: { description: "The order", ...json("PublicOrder") } },
  created: { 201: { description: "The stored order", ...json("PublicOrder") } },
  page: { 200: { description: "The orders, oldest first", ...json("OrderPage") } },
  notFound: { 404: { description: "There is no such order or line", ...json("Refusal") } },
  brokenRule: { 422: { description: "The change would break a rule of the order", ...json("Refusal") } },
};
const BAD_INPUT = { 400: { description: "The input is wrong", ...json("Refusal") } };

/** Puts a route in the document: what it can answer besides 400, and the body that it takes. */
export function documented(answers: (keyof typeof RESPONSES)[], body?: keyof typeof REQUESTS) {
  return describeRoute({
    requestBody: body && { required: true, ...json(body) },
    responses: Object.assign({}, BAD_INPUT, ...answers.map((answer) => RESPONSES[answer])),
  });
}
