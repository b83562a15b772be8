// A number of four digits.
import { NewType } from "newtyped";
import { show } from "../show.js";

class FourDigits extends NewType(Number, {
  name: "FourDigits",
  validate: (n) => (Number.isInteger(n) && n >= 1000 && n <= 9999) || "must have four digits",
}) {}

show(() => new FourDigits(1234).mul(2).add(1)); // => FourDigits(2469)
show(() => new FourDigits(9999).add(1)); // => ValidationError: FourDigits.add(): must have four digits
