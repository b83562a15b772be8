// Changes to an array, a set or a map that is no part of another value.
import { type } from "arktype";
import { produce } from "immer";
import { NewType, plain } from "newtyped";
import * as z from "zod";
import { compare, compareSizes, sink, warmOtherTypes } from "../harness.js";

const positive = z.number().positive();
const numbers = (size) => Array.from({ length: size }, (_, i) => i + 1);
const Scores = NewType(Array, { items: positive });
const zodList = z.array(positive);
const arkList = type("(number > 0)[]");

warmOtherTypes();

class Positive extends NewType(Number, { name: "Positive", validate: (n) => n > 0 }) {}
const boxes = NewType(Array, { items: Positive }).parse(numbers(1e4));
const primitives = NewType(Array, { items: plain(Positive) }).parse(numbers(1e4));
const unguarded = numbers(1e4);
let frozen = produce(numbers(1e4), () => {});

await compare("push and pop under n > 0, 10,000 items", 1, {
  ArkType() {
    unguarded.push(5);
    sink[0] = arkList.assert(unguarded);
    unguarded.pop();
    sink[1] = arkList.assert(unguarded);
  },
  newtyped() {
    boxes.push(5);
    sink[0] = boxes.pop();
  },
  "newtyped plain"() {
    primitives.push(5);
    sink[0] = primitives.pop();
  },
  Zod() {
    unguarded.push(5);
    sink[0] = zodList.parse(unguarded);
    unguarded.pop();
    sink[1] = zodList.parse(unguarded);
  },
  Immer() {
    frozen = produce(frozen, (draft) => void draft.push(positive.parse(5)));
    frozen = produce(frozen, (draft) => void draft.pop());
  },
});

/** Never the value that was written last, as that write would change nothing. */
let writes = 0;
const other = () => (++writes & 7) + 1;

/** The same change at both sizes. */
function scaling(work, make, change, time = compareSizes) {
  const [small, large] = [make(numbers(1e4)), make(numbers(1e5))];
  return time(work, 1, { "10,000 items": () => change(small), "100,000 items": () => change(large) });
}

await scaling("Growth of push and pop", Scores.parse, (list) => list.push(5) + list.pop());
await scaling("Growth of an index write", Scores.parse, (list) => (list[7] = other()));
// A new member each time. The second row shows how much of that growth is the Set's own.
let fresh = 1e6;
const addAndDelete = (set) => set.add(++fresh).delete(fresh);
await scaling("Growth of Set add and delete", NewType(Set, { items: positive }).parse, addAndDelete);
await scaling("The same on a plain Set", (members) => new Set(members), addAndDelete, compare);
await scaling(
  "Growth of Map set",
  (keys) => NewType(Map, { items: positive }).parse(keys.map((key) => [key, key])),
  (map) => map.set(7, other()),
);

const isPositive = (list) => {
  for (let i = 0; i < list.length; i++) if (!(list[i] > 0)) return false;
  return true;
};
const whole = NewType(Array, { validate: isPositive }).parse(numbers(1e4));
await compare("Index write under validate, 10,000 items", 1, {
  "the rule alone": () => (sink[0] = isPositive(unguarded)),
  newtyped: () => (whole[7] = other()),
});

const point = NewType(Object, { fields: { x: positive, y: positive } }).parse({ x: 1, y: 1 });
const plainPoint = { x: 1, y: 1 };
await compare("A field write", 1, {
  "Zod on the field": () => (plainPoint.x = positive.parse(other())),
  newtyped: () => (point.x = other()),
});
