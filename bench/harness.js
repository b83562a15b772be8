import { measure } from "mitata";
import { NewType } from "newtyped";

/** Contenders store their results here, so that none can be optimised away. */
export const sink = new Array(1024).fill(null);

/** Uses a dozen other types heavily. The library's code is shared, and one type alone would flatter it. */
export function warmOtherTypes() {
  for (let n = 0; n < 12; n++) {
    // Compiled apart, so that each rule is a function of its own, as in a real program.
    const rule = (body) => new Function("value", `return ${body} || "no ${n}"`);
    class Text extends NewType(String, {
      validate: rule(`value.length > ${n % 3}`),
      ...(n % 2 && { normalize: rule("value.trim()") }),
    }) {}
    class Amount extends NewType(Number, { validate: rule(`value > -${n}`) }) {}
    class List extends NewType(Array, { items: n % 2 ? Text : Amount }) {}
    class Row extends NewType(Object, { fields: { [`text${n}`]: Text, [`amount${n}`]: Amount } }) {}
    for (let i = 1; i < 5000; i++) {
      const text = new Text(`text ${i}`).replace("t", "n").toUpperCase();
      const amount = Amount.parse(i).add(1);
      const list = new List([n % 2 ? text : amount]);
      list.push(list[0]);
      for (const item of list) sink[0] = [list.indexOf(item), list.reduce((count) => count + 1, 0)];
      sink[i % sink.length] = [
        text.includes("E"),
        Text.safeParse(""),
        list.pop(),
        Row.parse({ [`text${n}`]: "text", [`amount${n}`]: i }),
      ];
    }
  }
}

/**
 * Times contenders against each other, in turns, and prints one row for `run.js`. Each does `count` operations a
 * call, and its figure is the best of the rounds' medians, in nanoseconds an operation.
 */
export async function compare(work, count, contenders) {
  const figures = {};
  // A call of a million operations is long enough to need few repeats.
  const [rounds, options] =
    count < 1e5
      ? [5, { min_cpu_time: 6e7 }]
      : [count < 1e6 ? 3 : 1, { min_cpu_time: 0, min_samples: 3, warmup_samples: 0, inner_gc: true }];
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

/** Addresses of varied length, the same in every run. */
export function addresses(count) {
  const names = ["ada", "grace.hopper", "alan_turing", "barbara", "edsger.w.dijkstra", "li", "margaret+work"];
  const hosts = ["example.com", "mail.example.org", "a.example", "research.lab.example.net", "example.io"];
  // Through JSON, which makes flat strings, as input from outside is.
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, i) => `${names[i % 7]}${i}@${hosts[i % 5]}`)));
}

export const EMAIL = /^[^@\s]+@[^@\s]+$/;
