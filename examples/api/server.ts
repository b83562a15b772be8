import { serve } from "@hono/node-server";
import { createApp } from "./app.js";
import { OrderStore } from "./database.js";
import { environment } from "./settings.js";

const { value: settings, issues } = environment.safeParse(process.env);
if (issues) {
  for (const { path, message } of issues) console.error(`${path?.join(".")} ${message}`);
  process.exit(1);
}

const store = await OrderStore.open(settings.ORDERS_DATA_DIR);
const app = createApp(store, settings);

const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: settings.PORT }, ({ port }) => {
  const origin = `http://127.0.0.1:${port}`;
  const order = {
    customer: "Ada@Example.com",
    lines: [{ sku: "tea-1", quantity: 2, price: 900 }],
    payment: { kind: "card", last4: "4242" },
  };
  const sending = (body: unknown) => `-H 'content-type: application/json' -d '${JSON.stringify(body)}'`;
  console.log(`Listening on ${origin}. Try:
  curl ${origin}/orders ${sending(order)}
  curl -X PATCH ${origin}/orders/1 ${sending({ giftWrap: true })}
  curl -X PATCH ${origin}/orders/1/lines/TEA-1 ${sending({ quantity: 1000 })}
  curl ${origin}/orders
  curl ${origin}/openapi.json`);
});

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close(() => store.close()));
