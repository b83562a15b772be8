import type { PgliteDatabase } from "drizzle-orm/pglite";
import { Hono } from "hono";
import { describeRoute, openAPIRouteHandler, resolver, validator } from "hono-openapi";
import { toZod } from "newtyped/zod";
import * as z from "zod";
import { people } from "./database.js";
import { Cents, Email, FirstName } from "./types.js";

const NewPerson = z.object({ firstName: toZod(FirstName), email: toZod(Email), balance: toZod(Cents) });
const Person = NewPerson.extend({ id: z.int() });

function json(description: string, schema: z.ZodType) {
  return { description, content: { "application/json": { schema: resolver(schema) } } };
}

export function createApp(database: PgliteDatabase): Hono {
  const app = new Hono();

  app.post(
    "/people",
    describeRoute({ responses: { 201: json("The stored person", Person) } }),
    validator("json", NewPerson, (result, context) =>
      result.success
        ? undefined
        : context.json({ issues: result.error.map(({ path, message }) => ({ path, message })) }, 400),
    ),
    async (context) => {
      const [person] = await database.insert(people).values(context.req.valid("json")).returning();
      return context.json(person, 201);
    },
  );

  app.get("/people", describeRoute({ responses: { 200: json("Everyone", z.array(Person)) } }), async (context) =>
    context.json(await database.select().from(people).orderBy(people.id)),
  );

  app.get("/openapi.json", openAPIRouteHandler(app, { documentation: { info: { title: "People", version: "1" } } }));
  return app;
}
