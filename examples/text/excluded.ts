// A method that is left out of the conversion.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Pin extends NewType(String, {
  name: "Pin",
  validate: (text) => /^\d{6}$/.test(text) || "must be six digits",
  exclude: ["slice"],
}) {}

const pin = new Pin("123456");
show(() => pin.slice(-2).padStart(6, "*")); // => '****56'
show(() => pin.substring(4)); // => ValidationError: Pin.substring(): must be six digits
