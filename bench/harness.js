import { measure } from "mitata";
import { QUICK, sink } from "./shared.js";

export { hasShapes, warmOtherTypes } from "./warm.js";
export { QUICK, sink };

/** The number of rounds, and mitata's options for each. */
function scheduleFor(count) {
  if (QUICK) return [1, { min_cpu_time: 0, min_samples: 1, max_samples: 1, warmup_samples: 0, batch_threshold: 0 }];
  if (count < 1e5) return [5, { min_cpu_time: 6e7 }];
  // A call of a million operations is long enough to need few repeats.
  return [count < 1e6 ? 3 : 1, { min_cpu_time: 0, min_samples: 3, warmup_samples: 0, inner_gc: true }];
}

/**
 * Times contenders against each other, in turns, and prints one row for `run.js`. Each does `count` operations a
 * call, and its figure is the best of the rounds' medians, in nanoseconds an operation.
 */
export async function compare(work, count, contenders) {
  const figures = {};
  const [rounds, options] = scheduleFor(count);
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      sink.fill(null);
      const { p50 } = await measure(run.renew?.() ?? run, options);
      figures[name] = Math.min(figures[name] ?? Infinity, p50 / count);
    }
  }
  report(work, "ns", figures);
}

export function report(work, unit, figures) {
  console.log(JSON.stringify({ work, unit, figures }));
}

/**
 * A loop over `inputs` that keeps each result. Each gets code of its own: in a shared loop the call would turn
 * megamorphic, which no contender suffers in a real program.
 */
export function each(inputs, operation) {
  const body = `return () => { for (let i = 0; i < inputs.length; i++) sink[i & 1023] = operation(inputs[i]); }; // ${++loops}`;
  const loop = new Function("inputs", "operation", "sink", body)(inputs, operation, sink);
  // A new one for each round, because V8 now and then leaves a loop half optimised for good.
  return Object.assign(loop, { renew: () => each(inputs, operation) });
}
let loops = 0;

/** The bytes in use after a full collection. */
export function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Addresses of varied length, the same in every run. */
export function addresses(count) {
  const names = ["ada", "grace.hopper", "alan_turing", "barbara", "edsger.w.dijkstra", "li", "margaret+work"];
  const hosts = ["example.com", "mail.example.org", "a.example", "research.lab.example.net", "example.io"];
  // Through JSON, which makes flat strings, as input from outside is.
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, i) => `${names[i % 7]}${i}@${hosts[i % 5]}`)));
}

export const EMAIL = /^[^@\s]+@[^@\s]+$/;
