import { readFileSync } from "node:fs";
import { Hono } from "hono";
import { csrf } from "hono/csrf";
import { HTTPException } from "hono/http-exception";
import { secureHeaders } from "hono/secure-headers";
import { fromText } from "newtyped/models";
import type { OrderStore } from "./database.js";
import { formPage } from "./form-page.js";
import { createIntake } from "./intake.js";
import { receiptPage } from "./receipt-page.js";
import { OrderId } from "./values.js";

const ASSETS = { "form.css": "text/css", "form.js": "text/javascript" };
const OrderIdInPath = fromText(OrderId);

function refuseBody(): never {
  throw new HTTPException(400, { message: "the body must be a form" });
}

/** The pages for a browser: the order form, and the receipt that it leads to. */
export function formRoutes(store: OrderStore): Hono {
  const { readForm } = createIntake((skus) => store.soldOutAmong(skus));
  const ownFilesOnly = secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"], imgSrc: ["data:"] } });
  const routes = new Hono();

  routes.get("/", ownFilesOnly, (context) => context.html(formPage()));

  routes.post("/", ownFilesOnly, csrf(), async (context) => {
    const sent = await context.req.formData().catch(refuseBody);
    const { order, errors } = await readForm(sent);
    if (!order) return context.html(formPage(sent, errors), 400);
    const { id } = await store.add(order);
    return context.redirect(`/receipts/${id}`, 303);
  });

  routes.get("/receipts/:id", ownFilesOnly, async (context) => {
    const { value: id } = OrderIdInPath.safeParse(context.req.param("id"));
    const order = id && (await store.find(id));
    return order ? context.html(receiptPage(order)) : context.notFound();
  });

  for (const [name, type] of Object.entries(ASSETS)) {
    const text = readFileSync(new URL(`public/${name}`, import.meta.url), "utf8");
    routes.get(`/${name}`, (context) => context.body(text, 200, { "content-type": `${type}; charset=utf-8` }));
  }
  return routes;
}
