// A lenient map that drops bad entries, where a strict one throws.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Stock extends NewType(Number, { name: "Stock", validate: (n) => n >= 0 || "must not be negative" }) {}
class Strict extends NewType(Map<string, number>, { name: "Strict", items: Stock }) {}
class Lenient extends NewType(Strict, {
  name: "Lenient",
  normalize: (map) => new Map([...map].filter(([, count]) => Stock.safeParse(count).success)),
}) {}

show(() => Strict.parse({ nuts: 2, bolts: -1 })); // => ValidationError: Strict.parse(): bolts: must not be negative
show(() => Lenient.parse({ nuts: 2, bolts: -1 }).set("pins", -5)); // => Lenient(Map(1) { 'nuts' => Stock(2) })
