import { measure } from "mitata";
import { QUICK, sink } from "./shared.js";

export { hasShapes, warmOtherTypes } from "./warm.js";
export { QUICK, sink };

/** `--against` sets `SKIP_PEERS=1`: of the contenders that are not ours, only a row's reference is then timed. */
const SKIP_PEERS = process.env.SKIP_PEERS === "1";

const isNamedNewtyped = (name) => name.startsWith("newtyped");

/** `ours` are the contenders whose figures depend on this library. `reference` is the first of the others, if any. */
function rolesOf(names, isOurs) {
  return { ours: names.filter(isOurs), reference: names.find((name) => !isOurs(name)) };
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The number of rounds, and mitata's options for each. */
function scheduleFor(count) {
  if (QUICK) return [1, { min_cpu_time: 0, min_samples: 1, max_samples: 1, warmup_samples: 0, batch_threshold: 0 }];
  if (count < 1e5) return [9, { min_cpu_time: 12e6, min_samples: 4, gc: false }];
  // A call of a million operations is long enough to need few repeats.
  return [count < 1e6 ? 3 : 1, { min_cpu_time: 0, min_samples: 3, warmup_samples: 0, inner_gc: true }];
}

/**
 * Times contenders against each other, in turns, and prints one row for `run.js`. Each does `count` operations a
 * call, and its figure is in nanoseconds an operation. `isOurs` takes a contender's name, and says whether it uses this
 * library.
 *
 * A shared machine may halve its speed for seconds at a time. So each contender is timed right after the first one,
 * and its figure is the median of those ratios, times the first one's best time.
 */
export async function compare(work, count, contenders, isOurs = isNamedNewtyped) {
  const { ours, reference } = rolesOf(Object.keys(contenders), isOurs);
  const timed = Object.entries(contenders).filter(([name]) => !SKIP_PEERS || name === reference || ours.includes(name));
  const [[firstName, first], ...others] = timed;
  const [rounds, options] = scheduleFor(count);
  async function time(run) {
    sink.fill(null);
    return (await measure(run, options)).p50 / count;
  }
  const ratios = others.map(() => []);
  const firstTimes = [];
  for (let round = 0; round < rounds; round++) {
    const runFirst = first.renew?.() ?? first;
    if (others.length === 0) firstTimes.push(await time(runFirst));
    for (const [at, [, run]] of others.entries()) {
      firstTimes.push(await time(runFirst));
      ratios[at].push((await time(run.renew?.() ?? run)) / firstTimes.at(-1));
    }
  }
  const best = Math.min(...firstTimes);
  const figures = { [firstName]: best };
  for (const [at, [name]] of others.entries()) figures[name] = best * median(ratios[at]);
  report(work, "ns", figures, isOurs);
}

/** Like `compare`, where each contender is this library at another size of data. */
export function compareSizes(work, count, sizes) {
  return compare(work, count, sizes, () => true);
}

export function report(work, unit, figures, isOurs = isNamedNewtyped) {
  console.log(JSON.stringify({ work, unit, figures, ...rolesOf(Object.keys(figures), isOurs) }));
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
