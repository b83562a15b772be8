// Fills in the example service's order form in Chromium. The service runs in this process, on the loopback address.
import { getRequestListener } from "@hono/node-server";
import { jsonOf } from "newtyped/models";
import { afterAll, beforeAll, expect, it } from "vitest";
import { createApp } from "../../examples/api/app.ts";
import { OrderStore } from "../../examples/api/database.ts";
import { Settings } from "../../examples/api/settings.ts";
import { withPage } from "../../scripts/runtimes/chromium.js";

let store;
beforeAll(async () => {
  store = await OrderStore.open();
});
afterAll(() => store?.close());

function onForm(visit) {
  return withPage(getRequestListener(createApp(store, new Settings({})).fetch), async (page, url) => {
    await page.goto(url);
    await visit(page);
  });
}

const input = (page, name) => page.locator(`[name="${name}"]`);
const press = (page, name, nth = 0) => page.getByRole("button", { name }).nth(nth).click();
const submit = (page) => Promise.all([page.waitForEvent("load"), press(page, "Place the order")]);

async function fill(page, texts) {
  for (const [name, text] of Object.entries(texts)) await input(page, name).fill(text);
}

/** For each input or group that has an error beside it, the text that a screen reader gets. */
function errorsOn(page) {
  return page.$$eval("[aria-describedby]", (controls) =>
    Object.fromEntries(
      controls.map((control) => {
        const error = document.getElementById(control.getAttribute("aria-describedby"));
        const isBeside = control.matches("[aria-invalid=true]")
          ? error === control.nextElementSibling
          : error.parentElement === control;
        return [control.id, isBeside && error.checkVisibility() && error.textContent];
      }),
    ),
  );
}

const sentBy = (page) => page.$eval("form", (form) => Object.fromEntries(new FormData(form)));

const MARKUP = `"><b id="injected">Ring & 'wait'</b>`;

it("refuses an order with all its errors at once, keeps what was typed, and then places it", () =>
  onForm(async (page) => {
    await press(page, "Add a line");
    await press(page, "Add a line");
    await press(page, "Remove", 1);
    const texts = {
      customer: "ada@",
      "address.street": "1 Quay Street",
      "address.postcode": "0150",
      "lines.0.sku": "tea-1",
      "lines.0.quantity": "1000",
      "lines.0.price": "900",
      "lines.2.sku": "cup-9",
      "lines.2.price": "450",
      "payment.last4": "4242",
      note: MARKUP,
    };
    await fill(page, texts);
    await page.getByLabel("Wrap it as a gift").check();
    const sent = await sentBy(page);
    await submit(page);

    const errors = {
      customer: "Email must be an email address.",
      "address.city": "City is required.",
      "lines.2.sku": "Product is sold out.",
      payment: "Payment must be by bank for more than 5000 euros.",
    };
    expect(await errorsOn(page)).toEqual(errors);
    expect(await page.getByRole("alert").getByRole("link").allTextContents()).toEqual(Object.values(errors));
    await expect.poll(() => page.evaluate(() => document.activeElement.role)).toBe("alert");
    expect(await sentBy(page)).toEqual({ ...sent, ...texts, giftWrap: "on" });
    expect(await page.locator("#injected").count()).toBe(0);
    expect(await store.find(1)).toBeUndefined();

    await press(page, "Add a line");
    await press(page, "Remove", 1);
    await page.getByLabel("Bank transfer").check();
    await fill(page, { customer: "Ada@Example.com", "address.city": "Tromsø", "payment.iban": "no93 8601 1117 947" });
    await fill(page, { "lines.3.sku": "pot-7", "lines.3.price": "4000" });
    await submit(page);

    expect(await page.textContent("h1")).toBe("Order 1 is placed");
    expect(await page.textContent("tfoot td")).toBe("€9,040.00");
    expect(await page.locator("dd").last().textContent()).toBe(MARKUP);
    expect(jsonOf(await store.find(1))).toMatchObject({
      customer: "ada@example.com",
      address: { street: "1 Quay Street", postcode: "0150", city: "Tromsø" },
      lines: [
        { sku: "TEA-1", quantity: 1000, price: 900 },
        { sku: "POT-7", quantity: 1, price: 4000 },
      ],
      payment: { kind: "bank", iban: "NO9386011117947" },
      giftWrap: true,
      note: MARKUP,
    });
  }));

it("needs a line, but no address and no tick, and fits a phone", () =>
  onForm(async (page) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await fill(page, { customer: "grace@example.com", "payment.last4": "4242" });
    await press(page, "Remove");
    await submit(page);
    expect(await errorsOn(page)).toEqual({ lines: "The order must have at least 1 item." });

    await press(page, "Add a line");
    await fill(page, { "lines.0.sku": "TEA-1", "lines.0.price": "900" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await submit(page);
    expect(await page.locator("dd").allTextContents()).toEqual([
      "grace@example.com",
      "Collected in the shop",
      "Card ending in 4242",
      "No",
    ]);
  }));
