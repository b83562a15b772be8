// test/types/model-integrations.ts has the same uses for the compiler.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { dictionary, jsonOf, list, NewType, record, tuple } from "newtyped";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { useFieldArray, useForm } from "react-hook-form";
import { describe, expect, it } from "vitest";

class Name extends NewType(String, { name: "Name", validate: (text) => text !== "" || "is empty" }) {}
class Guest extends record({ name: Name }, { name: "Guest" }) {}
const Guests = list(Guest, { validate: (all) => all.length > 0 || "needs a guest" });

describe("react-hook-form", () => {
  class Party extends record({ guests: Guests }, { name: "Party" }) {}

  /** Renders a form once, and gives what its hooks returned. */
  function render(guests) {
    const hooks = {};
    function Form() {
      hooks.form = useForm({ resolver: standardSchemaResolver(Party.schema()), defaultValues: { guests } });
      hooks.rows = useFieldArray({ control: hooks.form.control, name: "guests" });
      return hooks.rows.fields.map(({ id }, at) =>
        createElement("input", { key: id, ...hooks.form.register(`guests.${at}.name`) }),
      );
    }
    const html = renderToStaticMarkup(createElement(Form));
    // A server render runs no effects, and it is an effect that tells the form to read its current values.
    hooks.form.control._state.mount = true;
    return { ...hooks, html };
  }

  const submit = (form) => new Promise((resolve) => form.handleSubmit(resolve, resolve)());

  it("has a row for each item of a list, and submits the model", async () => {
    const { form, rows, html } = render([{ name: "Ada" }]);
    expect(html).toBe('<input name="guests.0.name"/>');
    rows.append({ name: "Grace" });
    expect(await submit(form)).toStrictEqual(new Party({ guests: [{ name: "Ada" }, { name: "Grace" }] }));
  });

  it("gets errors by index", async () => {
    const { guests } = await submit(render([{ name: "Ada" }, { name: "" }]).form);
    expect([guests[0], guests[1].name.message]).toEqual([undefined, "is empty"]);
  });

  it("gets the error of the list's own rule", async () => {
    const { form, rows } = render([{ name: "Ada" }]);
    rows.remove(0);
    const { guests } = await submit(form);
    expect((guests.root ?? guests).message).toBe("needs a guest");
  });
});

describe("a tRPC client", () => {
  class Booking extends record(
    { guests: Guests, prices: dictionary(String, Number), place: tuple([Number, Number]), createdAt: Date },
    { name: "Booking", aliases: "snake_case" },
  ) {}
  const trpc = initTRPC.create();
  const router = trpc.router({
    book: trpc.procedure
      .input(Booking.schema())
      .mutation(({ input }) => ({ isBooking: input instanceof Booking, json: jsonOf(input) })),
  });
  // The request goes straight to the handler, and not over a network.
  const fetch = (url, init) => fetchRequestHandler({ endpoint: "/trpc", req: new Request(url, init), router });
  const client = createTRPCClient({ links: [httpLink({ url: "http://localhost/trpc", fetch })] });
  const data = { guests: [{ name: "Ada" }], prices: { today: 1 }, place: [1, 2] };
  const at = "2030-01-01T00:00:00.000Z";

  it.each(["createdAt", "created_at"])("sends plain data with %s, and the procedure gets the model", async (key) => {
    expect(await client.book.mutate({ ...data, [key]: at })).toEqual({
      isBooking: true,
      json: { ...data, created_at: at },
    });
  });

  it("is told what was refused", async () => {
    await expect(client.book.mutate({ ...data, createdAt: at, guests: [{ name: "" }] })).rejects.toMatchObject({
      data: { code: "BAD_REQUEST" },
      message: expect.stringContaining("is empty"),
    });
  });
});
