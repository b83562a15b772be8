// An integer that wraps round.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Byte extends NewType(Number, {
  name: "Byte",
  normalize: (n) => ((n % 256) + 256) % 256,
  validate: (n) => Number.isInteger(n) || "must be whole",
}) {}

show(() => new Byte(250).add(10)); // => Byte(4)
show(() => new Byte(0).sub(1)); // => Byte(255)
show(() => new Byte(3).div(2)); // => ValidationError: Byte.div(): must be whole
