import { html } from "hono/html";
import { type Html, layout } from "./layout.js";
import type { Line, Order } from "./model.js";

const EUROS = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const euros = (cents: number) => EUROS.format(cents / 100);

function row({ sku, quantity, price }: Line): Html {
  return html`<tr><td>${sku.value}</td><td>${quantity}</td><td>${euros(price)}</td><td>${euros(quantity * price)}</td></tr>`;
}

export function receiptPage({ id, customer, address, lines, payment, giftWrap, note }: Order): Html {
  return layout(
    `Order ${id}`,
    html`<h1 class="placed">Order ${id} is placed</h1>
      <div class="card">
        <section>
          <table>
            <thead><tr><th>Product</th><th>Quantity</th><th>Price</th><th>Amount</th></tr></thead>
            <tbody>${Array.from(lines, row)}</tbody>
            <tfoot><tr><th colspan="3" scope="row">Total</th><td>${euros(lines.total)}</td></tr></tfoot>
          </table>
        </section>
        <section>
          <dl>
            <dt>Customer</dt>
            <dd>${customer.value}</dd>
            <dt>Delivery</dt>
            <dd>${address ? `${address.street}, ${address.postcode} ${address.city}` : "Collected in the shop"}</dd>
            <dt>Payment</dt>
            <dd>${payment.kind === "card" ? `Card ending in ${payment.last4}` : `Bank transfer from ${payment.iban}`}</dd>
            <dt>Gift wrap</dt>
            <dd>${giftWrap ? "Yes" : "No"}</dd>
            ${note && html`<dt>Note</dt><dd>${note.value}</dd>`}
          </dl>
        </section>
      </div>
      <a class="button primary" href="/">Start another order</a>`,
  );
}
