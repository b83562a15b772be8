// Code that never meets a newtype, before the library is imported and after a dozen types have been used.
import { measure } from "mitata";
import { QUICK } from "../shared.js";

const texts = Array.from({ length: 1024 }, (_, i) => `some text ${i}`);
const works = {
  string: "for (const text of texts) sum += text.charCodeAt(3) + text.indexOf('x') + text.slice(2).length;",
  number: "for (let i = 0; i < texts.length; i++) sum += (i / 4).toFixed(1).length + i.valueOf();",
  array: "sum = [...texts.map((text) => text.length).filter((n) => n > 11).slice(1)].indexOf(0);",
};

async function timeAll(label) {
  const figures = {};
  for (const [name, body] of Object.entries(works)) {
    // Compiled anew, so that it is optimised for the state that V8 is in now.
    const run = new Function("texts", `return () => { let sum = 0; ${body} return sum; }; // ${label}`)(texts);
    figures[name] = Infinity;
    for (let round = 0; round < (QUICK ? 1 : 5); round++) {
      figures[name] = Math.min(
        figures[name],
        (await measure(run, { min_cpu_time: QUICK ? 0 : 1e8 })).p50 / texts.length,
      );
    }
  }
  return figures;
}

const before = await timeAll("before");
const { report, warmOtherTypes } = await import("../harness.js");
warmOtherTypes();
const after = await timeAll("after");
const isOurs = (contender) => contender === "afterwards";
for (const name of Object.keys(works))
  report(`Unrelated ${name} code`, "ns", { "before import": before[name], afterwards: after[name] }, isOurs);
