// What stays in memory after a full collection.
import { setTimeout } from "node:timers/promises";
import { NewType } from "newtyped";
import { heapUsed, QUICK, report, sink, warmOtherTypes } from "../harness.js";
import { Line, lineOf } from "../models/order.js";
import { FrozenPerson, Person, people, plainPerson, zodPerson } from "../models/person.js";

warmOtherTypes();

const inputs = people(QUICK ? 1e4 : 2e5);

/** The input, its text and the array of results exist beforehand, so only what parsing adds is counted. */
function bytesEach(parse) {
  sink[0] = inputs.slice();
  const before = heapUsed();
  for (let i = 0; i < inputs.length; i++) sink[0][i] = parse(inputs[i]);
  return (heapUsed() - before) / inputs.length;
}

report("Bytes of a record of five fields", "bytes", {
  Zod: bytesEach((input) => zodPerson.parse(input)),
  newtyped: bytesEach(Person.parse),
  "newtyped deep frozen": bytesEach(FrozenPerson.parse),
  "newtyped plain": bytesEach(plainPerson.parse),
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
