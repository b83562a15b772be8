// Observers that hear of each change that was accepted.
import { intercept, NewType } from "newtyped";
import * as z from "zod";
import { show } from "../show.js";

class Cart extends NewType(Array, { name: "Cart", items: z.string().min(1, "needs a name") }) {
  readonly observers: ((method: string) => void)[] = [];
}

intercept(Cart, ({ target, method }, next) => {
  const before = target.join();
  const result = next();
  if (target.join() !== before) for (const observer of target.observers) observer(method);
  return result;
});

const cart = new Cart([]);
const heard: string[] = [];
cart.observers.push((method) => heard.push(method));
cart.push("tea");
cart[0] = "coffee";
cart.includes("tea");
show(() => cart.push("")); // => ValidationError: Cart.push(): 1: needs a name
show(() => heard); // => [ 'push', 'set' ]
