import { serve } from "@hono/node-server";
import { fromText } from "newtyped/models";
import { createApp } from "./app.js";
import { OrderStore } from "./database.js";
import { Settings } from "./settings.js";

const { value: settings, issues } = fromText(Settings).safeParse(process.env);
if (issues) {
  for (const { path, message } of issues) console.error(`${path?.join(".")} ${message}`);
  process.exit(1);
}

const store = await OrderStore.open(settings.ordersDataDir);
const app = createApp(store, settings);

const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: settings.port }, ({ port }) => {
  const origin = `http://127.0.0.1:${port}`;
  const order = {
    customer: "Ada@Example.com",
    lines: [{ sku: "tea-1", quantity: 2, price: 900 }],
    payment: { kind: "card", last4: "4242" },
  };
  const delivered = { order_id: 1, delivered_at: "2030-05-01T12:00:00Z", drop_point: [59.9, 10.7] };
  const sending = (body: unknown) => `-H 'content-type: application/json' -d '${JSON.stringify(body)}'`;
  console.log(`The order form is at ${origin}. For the API, try:
  curl ${origin}/orders ${sending(order)}
  curl -X PATCH ${origin}/orders/1 ${sending({ giftWrap: true })}
  curl -X PATCH ${origin}/orders/1/lines/TEA-1 ${sending({ quantity: 1000 })}
  curl -X PATCH ${origin}/orders/1/prices ${sending({ "tea-1": 800 })}
  curl ${origin}/webhooks/delivered ${sending(delivered)}
  curl ${origin}/orders
  curl ${origin}/openapi.json`);
});

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close(() => store.close()));
