// Run with --expose-gc. Prints the bytes that stay in use when a holder is replaced by the next version of itself.
import { setImmediate } from "node:timers/promises";
import { NewType } from "newtyped";

const validate = () => true;
const Entry = NewType(Object, { fields: { at: Number } });
const Log = NewType(Array, { items: Entry });
const State = NewType(Object, { fields: { log: Log }, validate });
const List = NewType(Log, { validate });

/** A WeakRef keeps its target until the current job ends. */
async function heapUsed() {
  await setImmediate();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function bytesPerVersion(first, next, versions) {
  const held = { value: first };
  const run = async (count) => {
    for (let at = 0; at < count; at++) {
      held.value = next(held.value, { at });
      if (at % 100 === 0) await setImmediate();
    }
    return heapUsed();
  };
  // Compiled code is on the heap too.
  const before = await run(versions / 5);
  const bytes = (await run(versions)) - before;
  return held.value && bytes / versions;
}

const lastFive = (state, entry) => new State({ ...state, log: [...state.log, entry].slice(-5) });
console.log(
  JSON.stringify({
    window: await bytesPerVersion(new State({ log: [] }), lastFive, 20_000),
    growing: await bytesPerVersion(new List(), (list, entry) => list.concat([entry]), 1000),
  }),
);
