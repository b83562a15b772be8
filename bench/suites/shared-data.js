// Data in which every item refers to one table that is as long as the list. Work that went through the table once for
// each item would cost ten times as much per item at ten times the size.
import assert from "node:assert/strict";
import { NewType, transaction, unwrap } from "newtyped";
import { compareSizes, sink, warmOtherTypes } from "../harness.js";

class List extends NewType(Array, { validate: (items) => items.length > 0 }) {}
class DeepList extends NewType(List, { deep: true }) {}

function sharedData(length) {
  const table = Array.from({ length }, (_, code) => ({ code }));
  return Array.from({ length }, (_, id) => ({ id, table }));
}

/** `prepare` takes a size and returns the work. The small size runs ten times, so that both sides do as much. */
function scaling(work, prepare) {
  const [small, large] = [prepare(1e3), prepare(1e4)];
  return compareSizes(`Growth of ${work} shared data, per item`, 1e4, {
    "1,000 items": () => (sink[0] = Array.from({ length: 10 }, small)),
    "10,000 items": () => (sink[0] = large()),
  });
}

warmOtherTypes();

for (const [work, Type] of [
  ["taking in", List],
  ["deeply taking in", DeepList],
]) {
  await scaling(work, (size) => {
    const data = sharedData(size);
    return () => Type.parse(data);
  });
}

await scaling("comparing", (size) => {
  const [a, b] = [List.parse(sharedData(size)), List.parse(sharedData(size))];
  return () => assert(a.equals(b));
});

await scaling("unwrapping", (size) => {
  const list = List.parse(sharedData(size));
  return () => unwrap(list);
});

// A transaction copies the whole value into its draft.
await scaling("copying", (size) => {
  const list = List.parse(sharedData(size));
  return () => transaction(list, (draft) => void draft[0].id++);
});
