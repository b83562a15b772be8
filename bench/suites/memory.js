import { NewType } from "newtyped";
import { addresses, EMAIL, heapUsed, report, sink, warmOtherTypes } from "../harness.js";

class Email extends NewType(String, { validate: (text) => EMAIL.test(text) }) {}
class HandEmail {
  constructor(value) {
    this.value = value;
  }
}

const texts = addresses(500_000);

/** The text and the array that holds the instances exist beforehand, so only the instances are counted. */
function bytesEach(type) {
  sink[0] = texts.slice();
  const before = heapUsed();
  for (let i = 0; i < texts.length; i++) sink[0][i] = new type(texts[i]);
  return (heapUsed() - before) / texts.length;
}

warmOtherTypes();
report("Memory of a String instance", "bytes", {
  "hand-written class": bytesEach(HandEmail),
  newtyped: bytesEach(Email),
});
