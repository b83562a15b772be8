// Adds and removes lines, and shows the fields of the chosen payment. The server does all the checking.

const form = document.querySelector("form");
const lines = form.querySelector("#lines ol");
const addButton = form.querySelector(".add");

// Indices only sort the lines, so none is renumbered when one is removed.
let nextIndex = Math.max(-1, ...Array.from(lines.children, (line) => Number(line.dataset.index))) + 1;

addButton.addEventListener("click", () => {
  lines.insertAdjacentHTML("beforeend", form.querySelector("template").innerHTML.replaceAll("INDEX", nextIndex++));
  const [product, quantity] = lines.lastElementChild.querySelectorAll("input");
  quantity.value = "1";
  product.focus();
});

lines.addEventListener("click", ({ target }) => {
  if (!target.matches(".remove")) return;
  target.closest(".line").remove();
  addButton.focus();
});

function showPayment() {
  for (const details of form.querySelectorAll("[data-kind]"))
    details.disabled = details.dataset.kind !== form.elements["payment.kind"].value;
}

form.addEventListener("change", showPayment);
// On the way back from another page, the browser restores the choice without a change event.
window.addEventListener("pageshow", showPayment);
