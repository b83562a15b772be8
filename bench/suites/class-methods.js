// Calling a method of a class base, and checking its result.
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import { NewType } from "newtyped";
import { compare, each, sink, warmOtherTypes } from "../harness.js";

const isPrice = (amount) => amount.gte(0);
class Price extends NewType(Decimal, { name: "Price", mutators: [], validate: isPrice }) {}
class WatchedPrice extends NewType(Decimal, { name: "WatchedPrice", validate: isPrice }) {}

function check(amount) {
  if (!isPrice(amount)) throw new Error("must not be negative");
  return amount;
}

warmOtherTypes();
for (let n = 0; n < 12; n++) {
  const amount = new (NewType(Decimal, { mutators: [], validate: (value) => value.gt(-n) }))(new Decimal(1));
  const day = NewType(DateTime, { mutators: [] }).utc(2025);
  for (let i = 0; i < 1000; i++) sink[i] = [amount.plus(i), day.toUTC()];
}

const amounts = Array.from({ length: 1024 }, (_, i) => new Decimal(i).times("1.37"));
const fee = new Decimal("2.5");

await compare("Decimal plus, checked", 1024, {
  "bare check": each(amounts, (amount) => check(amount.plus(fee))),
  newtyped: each(amounts.map(Price.parse), (price) => price.plus(fee)),
  "newtyped without mutators": each(amounts.map(WatchedPrice.parse), (price) => price.plus(fee)),
});
