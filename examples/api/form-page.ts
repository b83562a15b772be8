import { html } from "hono/html";
import { type Errors, FormControls } from "./form-controls.js";
import { type Html, layout } from "./layout.js";

const DIGITS = html`inputmode="numeric"`;

function newForm(): FormData {
  const form = new FormData();
  form.set("lines.0.quantity", "1");
  form.set("payment.kind", "card");
  return form;
}

/** The indices in the names of the lines. A line that was removed leaves a gap, which `fromForm` closes. */
function lineIndicesIn(sent: FormData): string[] {
  const indices = new Set<string>();
  sent.forEach((_, name) => {
    const index = /^lines\.(\d+)\./.exec(name)?.[1];
    if (index) indices.add(index);
  });
  return [...indices];
}

function line(controls: FormControls, index: string): Html {
  return html`<li class="line" data-index="${index}">
    ${controls.input(`lines.${index}.sku`, "Product", html`autocapitalize="characters"`)}
    ${controls.input(`lines.${index}.quantity`, "Quantity", DIGITS)}
    ${controls.input(`lines.${index}.price`, "Price in cents", DIGITS, "Price")}
    <button type="button" class="button remove">Remove</button>
  </li>`;
}

function lines(controls: FormControls, indices: string[]): Html {
  return html`<p class="hint">Any code like TEA-1 or POT-7 will do. CUP-9 is sold out.</p>
    <ol>${indices.map((index) => line(controls, index))}</ol>
    <template>${line(controls, "INDEX")}</template>
    <button type="button" class="button add">Add a line</button>`;
}

function address(controls: FormControls): Html {
  return html`<p class="hint">Leave it blank to collect the order in the shop.</p>
    ${controls.input("address.street", "Street", html`autocomplete="street-address"`)}
    <div class="town">
      ${controls.input("address.postcode", "Postcode", html`autocomplete="postal-code"`)}
      ${controls.input("address.city", "City", html`autocomplete="address-level2"`)}
    </div>`;
}

/** A browser sends nothing from a disabled fieldset, so the server gets the fields of one kind of payment. */
function payment(controls: FormControls): Html {
  const details = (kind: string, input: Html) => {
    const off = controls.text("payment.kind") !== kind && html`disabled`;
    return html`<fieldset data-kind="${kind}" ${off}>${input}</fieldset>`;
  };
  return html`<div class="choices">
      ${controls.choice("radio", "payment.kind", "card", "Card")}
      ${controls.choice("radio", "payment.kind", "bank", "Bank transfer")}
    </div>
    ${details("card", controls.input("payment.last4", "Last four digits", DIGITS, "The card's ending"))}
    ${details("bank", controls.input("payment.iban", "IBAN"))}`;
}

/** The order form: new, or as it was sent and with its errors. */
export function formPage(sent = newForm(), errors: Errors = {}): Html {
  const controls = new FormControls(sent, errors);
  const fields = html`<div class="card">
    <section>${controls.input("customer", "Email", html`inputmode="email" autocomplete="email"`)}</section>
    <section>${controls.group("address", "Delivery address", "The address", address(controls))}</section>
    <section>${controls.group("lines", "Products", "The order", lines(controls, lineIndicesIn(sent)))}</section>
    <section>${controls.group("payment", "Payment", "Payment", payment(controls))}</section>
    <section>
      ${controls.input("note", "Note (optional)", html``, "The note")}
      ${controls.choice("checkbox", "giftWrap", "on", "Wrap it as a gift")}
    </section>
  </div>`;
  return layout(
    "New order",
    html`<h1>New order</h1>
      ${controls.summary()}
      <form method="post" action="/">${fields}<button class="button primary">Place the order</button></form>
      <script type="module" src="/form.js"></script>`,
  );
}
