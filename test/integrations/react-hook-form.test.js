// The example service's order in react-hook-form, through its resolver for any Standard Schema.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { checkAsync, fromForm, jsonOf } from "newtyped/models";
import { createFormControl } from "react-hook-form";
import { describe, expect, it } from "vitest";
import { NewOrder } from "../../examples/api/model.ts";

/** A form with an input for each name. Its values are text, as an input's are. */
function formWith(schema, texts) {
  const form = createFormControl({ resolver: standardSchemaResolver(schema), mode: "onChange" });
  form.subscribe({ formState: { errors: true }, callback() {} });
  for (const [name, value] of Object.entries(texts)) form.register(name, { value });
  const submitted = [];
  return {
    submitted,
    submit: form.handleSubmit((order) => submitted.push(order)),
    type: (name, value) => form.register(name).onChange({ type: "change", target: { name, value } }),
    errors() {
      const entries = [...Object.keys(texts), "payment"].map((name) => [name, form.getFieldState(name).error]);
      const messages = entries.map(([name, error]) => [name, (error?.root ?? error)?.message]);
      return Object.fromEntries(messages.filter(([, message]) => message));
    },
  };
}

const tooMuchForCard = {
  customer: "ada",
  "address.street": "",
  "address.postcode": "",
  "address.city": "",
  "lines.0.sku": "tea-1",
  "lines.0.quantity": "1000",
  "lines.0.price": "900",
  "payment.kind": "card",
  "payment.last4": "4242",
  giftWrap: true,
};
const OVER_LIMIT = "must be by bank for more than 5000 euros";
const NO_EMAIL = "must be an email address";

describe("react-hook-form", () => {
  it("shows the rule over two fields while a third is still wrong, and submits the model once all is right", async () => {
    const form = formWith(fromForm(NewOrder), tooMuchForCard);
    await form.submit();
    expect(form.errors()).toEqual({ customer: NO_EMAIL, payment: OVER_LIMIT });

    await form.type("lines.0.quantity", "2");
    await form.submit();
    expect(form.errors()).toEqual({ customer: NO_EMAIL });
    expect(form.submitted).toEqual([]);

    await form.type("customer", "Ada@Example.com");
    expect(form.errors()).toEqual({});
    await form.submit();
    expect(form.submitted).toEqual([expect.any(NewOrder)]);
    expect(jsonOf(form.submitted[0])).toEqual({
      customer: "ada@example.com",
      lines: [{ sku: "TEA-1", quantity: 2, price: 900 }],
      payment: { kind: "card", last4: "4242" },
      giftWrap: true,
      note: null,
    });
  });

  it("puts an error on a nested input, and keeps the rule quiet while a field that it reads is wrong", async () => {
    const texts = { ...tooMuchForCard, "address.street": "1 Quay", "address.postcode": "0150", "lines.0.price": "" };
    const form = formWith(fromForm(NewOrder), texts);
    await form.submit();
    expect(form.errors()).toEqual({
      customer: NO_EMAIL,
      "address.city": "is required",
      "lines.0.price": "is required",
    });
  });

  it("shows an asynchronous check's error with the others", async () => {
    const checked = checkAsync(fromForm(NewOrder), {
      lines: async ({ lines }) => !lines[0].sku.equals("TEA-1") || { message: "is sold out", path: [0, "sku"] },
    });
    const form = formWith(checked, tooMuchForCard);
    await form.submit();
    expect(form.errors()).toEqual({ customer: NO_EMAIL, payment: OVER_LIMIT, "lines.0.sku": "is sold out" });
  });
});
