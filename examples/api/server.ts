import { serve } from "@hono/node-server";
import { createApp } from "./app.js";
import { openDatabase } from "./database.js";

const app = createApp(await openDatabase());

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  const origin = `http://127.0.0.1:${port}`;
  console.log(`Listening on ${origin}. Try:
  curl ${origin}/people -H 'content-type: application/json' -d '{"firstName":"Ada","email":"Ada@Example.com","balance":100}'
  curl ${origin}/people
  curl ${origin}/openapi.json`);
});
