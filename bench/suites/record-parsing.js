// Parsing records, beside the object schemas that people use.

import * as v from "valibot";
import { warmOtherTypes } from "../harness.js";
import * as order from "../models/order.js";
import { arkPerson, badPeople, Person, people, plainPerson, valibotPerson, zodPerson } from "../models/person.js";
import { compareParsers } from "../parsers.js";

warmOtherTypes();

await compareParsers("A record of five fields", people(1024), badPeople, {
  Zod: (input) => zodPerson.parse(input),
  newtyped: (input) => Person.parse(input),
  "newtyped plain": (input) => plainPerson.parse(input),
  Valibot: (input) => v.parse(valibotPerson, input),
  ArkType: (input) => arkPerson.assert(input),
});

const orders = order.orders(256);
await compareParsers("An order of 20 lines", orders, order.badOrders, {
  Zod: (input) => order.zodOrder.parse(input),
  newtyped: (input) => order.Order.parse(input),
  "newtyped plain": (input) => order.plainOrder.parse(input),
  Valibot: (input) => v.parse(order.valibotOrder, input),
  ArkType: (input) => order.arkOrder.assert(input),
});

await compareParsers("An order with a rule on the whole", orders, [...order.badOrders, order.orderOverCap], {
  Zod: (input) => order.zodCappedOrder.parse(input),
  newtyped: (input) => order.CappedOrder.parse(input),
  "newtyped plain": (input) => order.plainCappedOrder.parse(input),
  Valibot: (input) => v.parse(order.valibotCappedOrder, input),
  ArkType: (input) => order.arkCappedOrder.assert(input),
});
