// Loads the packages in the two folders that it is given, in that order, and prints as JSON what came of using each
// alone and of mixing them. It is a process of its own, because the copy that loads first may set up global state.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { duplicateCases, mixingCases } from "./mixing-cases.js";

async function load(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entry = (subpath) => import(pathToFileURL(join(folder, exports[subpath].default)));
  return { ...(await entry(".")), ...(await entry("./zod")), primitives: await entry("./primitives") };
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** "accepted", or the error's name and message. */
const outcomeOf = (action) => String(thrownBy(action) ?? "accepted");

const mapValues = (object, map) => Object.fromEntries(Object.entries(object).map(([key, one]) => [key, map(one)]));

function changeAnOrder({ NewType, transaction }) {
  const Line = NewType(Object, { name: "Line", fields: { qty: NewType(Number, { name: "Qty" }) } });
  const Order = NewType(Array, { name: "Order", items: Line, validate: ([{ qty }]) => qty < 5 || "is too large" });
  const order = Order.parse([{ qty: 1 }]);
  transaction(order, (draft) => draft.push({ qty: 2 }));
  order[0].qty = 4;
  return { refusal: outcomeOf(() => Object.assign(order[0], { qty: 5 })), order };
}

function report(host, guest) {
  const guestError = thrownBy(() => guest.NewType(String).parse(1));
  return {
    groups: mapValues(mixingCases(host, guest), (cases) => mapValues(cases, outcomeOf)),
    duplicates: mapValues(duplicateCases(host, guest), outcomeOf),
    knowsGuestError: guestError instanceof host.ValidationError,
    takesAnyErrorForItsOwn: new TypeError() instanceof host.ValidationError,
    ...changeAnOrder(host),
  };
}

const first = await load(process.argv[2]);
const second = await load(process.argv[3]);
const mixed = [report(first, second), report(second, first)];
// After the mixing, which must have left each copy in working order.
const alone = [report(first, first), report(second, second)];
console.log(JSON.stringify({ mixed, alone }));
