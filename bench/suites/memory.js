// What stays in memory after a full collection.
import { setTimeout } from "node:timers/promises";
import * as newtyped from "newtyped";
import { addresses, heapUsed, QUICK, report, sink, warmOtherTypes } from "../harness.js";
import { Line, lineOf } from "../models/order.js";
import { Email, FrozenPerson, Person, people, plainPerson, zodPerson } from "../models/person.js";

const { integer, NewType, record, string } = newtyped;

warmOtherTypes();

/** The inputs and the array of results exist beforehand, so only what `make` adds is counted. */
function bytesEach(inputs, make) {
  sink[0] = inputs.slice();
  const before = heapUsed();
  for (let i = 0; i < inputs.length; i++) sink[0][i] = make(inputs[i]);
  return (heapUsed() - before) / inputs.length;
}

class HandEmail {
  constructor(value) {
    this.value = value;
  }
}

const texts = addresses(QUICK ? 1e4 : 5e5);
report("Memory of a String instance", "bytes", {
  "hand-written class": bytesEach(texts, (text) => new HandEmail(text)),
  newtyped: bytesEach(texts, (text) => new Email(text)),
});

/** A constraint for each of a record's fields. */
const constraintsFor = (sample) =>
  Object.fromEntries(
    Object.entries(sample).map(([key, value]) => [key, typeof value === "number" ? integer() : string()]),
  );

const records = people(QUICK ? 1e4 : 2e5);
report("Bytes of a record of five fields", "bytes", {
  Zod: bytesEach(records, (input) => zodPerson.parse(input)),
  newtyped: bytesEach(records, Person.parse),
  "newtyped deep frozen": bytesEach(records, FrozenPerson.parse),
  ...(string && { "newtyped constraints": bytesEach(records, record(constraintsFor(records[0])).parse) }),
  "newtyped plain": bytesEach(records, plainPerson.parse),
});

class Lines extends NewType(Array, { items: Line, validate: (lines) => lines.length < 10 }) {}

const SLICES = QUICK ? 1e4 : 1e6;
const lines = Lines.parse([lineOf(1), lineOf(2), lineOf(3)]);
sink[0] = lines;
const before = heapUsed();
for (let i = 0; i < SLICES; i++) sink[1] = lines.slice(1);
report("Left behind by a slice call", "bytes", { newtyped: Math.max(0, heapUsed() - before) / SLICES });

/** Keeps a part that was taken out of its holder, and only a weak reference to the holder. */
function dropHolder(_, i) {
  const holder = Lines.parse([lineOf(i)]);
  return { part: holder.pop(), holder: new WeakRef(holder) };
}
const dropped = Array.from({ length: 1000 }, dropHolder);
// A WeakRef holds its target until the current job ends, and V8 holds a value while it optimises code that met it.
for (let round = 0; round < 3; round++) {
  await setTimeout(100);
  Array.from({ length: 10 }, dropHolder);
  globalThis.gc();
}
report("Still alive of 1,000 dropped holders", "holders", {
  newtyped: dropped.filter(({ holder }) => holder.deref()).length,
});
