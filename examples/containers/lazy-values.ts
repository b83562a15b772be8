// A map whose values are computed when first asked for, and checked like any other.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Size extends NewType(Number, { name: "Size", validate: (n) => n > 0 || "must be positive" }) {}

class Sizes extends NewType(Map<string, number>, { name: "Sizes", items: Size }) {
  override get(key: string): Size | undefined {
    if (!this.has(key)) this.set(key, key.length);
    return super.get(key);
  }
}

const sizes = new Sizes([]);
show(() => [sizes.size, sizes.get("four"), sizes.size]); // => [ 0, Size(4), 1 ]
show(() => sizes.get("")); // => ValidationError: Sizes.set(): "": must be positive
