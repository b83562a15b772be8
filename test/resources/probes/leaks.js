// Run with --expose-gc. Prints which of the watched objects survive collection.
import { setTimeout } from "node:timers/promises";
import { family, intercept, NewType } from "newtyped";
import { bases } from "../../support/bases.js";

const watched = new Map();
const watch = (label, object) => watched.set(label, new WeakRef(object)) && object;

async function collect() {
  for (let round = 0; round < 6; round++) {
    await setTimeout(10);
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}

const types = bases.map(({ base, validate }) => NewType(base, { validate }));
const Color = NewType(String, { intern: true });
const Sized = family((_size, _key) => class extends NewType(String, { intern: true }) {});
const liveKey = {};

function drop() {
  for (const [at, { base, good }] of bases.entries())
    watch(`${base.name} instance`, new types[at](good(), watch(`${base.name} extra`, {})));
  watch("interned value", Color.parse("red"));
  watch("family class", Sized(1)).parse("a").trim();
  watch("family class of a live key", Sized(1, liveKey)).schema();
  Sized(1, watch("family key", {}));
  const stop = intercept(
    watch("intercepted class", NewType(Color, {})),
    watch("interceptor", (_call, next) => next()),
  );
  stop();
  intercept(
    NewType(Number),
    watch("held interceptor", (_call, next) => next()),
  );
  return stop;
}

const held = [watch("held value", Color.parse("blue")), watch("held class", Sized(2, liveKey)), drop()];
const baseline = await collect();
for (let n = 0; n < 2000; n++) Color.parse(Buffer.alloc(10_000, `${n} `).toString());
const grown = (await collect()) - baseline;

console.log(
  JSON.stringify({
    alive: [...watched].filter(([, ref]) => ref.deref()).map(([label]) => label),
    heldAreCached: held[0] === Color.parse("blue") && held[1] === Sized(2, liveKey),
    // The 20 MB of text that was interned above.
    poolShrank: grown < 2e6,
  }),
);
