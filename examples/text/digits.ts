// Digits in a base that is given as an extra argument.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Digits extends NewType(String, {
  name: "Digits",
  validate: (text, radix: number) =>
    [...text].every((digit) => Number.parseInt(digit, 36) < radix) || `must be digits in base ${radix}`,
}) {}

show(() => new Digits("2A", 16).toLowerCase().concat("f")); // => Digits('2af')
show(() => new Digits("10", 2).concat("2")); // => ValidationError: Digits.concat(): must be digits in base 2
