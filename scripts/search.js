// The long search for an invalid instance. It has two parts, and each takes the given number of steps: one compares the
// library with a model that predicts every step, and one checks the laws that hold whatever a step does.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { LAWS, lawScenarios } from "../test/searches/laws/scenario.js";
import { search } from "../test/searches/runner.js";

const USAGE = `usage: npm run search -- [seed] [steps] [options]
  --only model|laws  run one part
  --law 1|2|3|4      check this law alone; may be repeated
  --build <index.js> check the laws on another build, without the types that it does not export`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, law: { type: "string", multiple: true }, build: { type: "string" } },
});
const [seed = 1, steps = 1_000_000] = positionals.map(Number);
const laws = values.law?.map(Number) ?? LAWS;
const isForLaws = !!(values.law || values.build);
const only = values.only ?? (isForLaws ? "laws" : undefined);

const hasCounts = Number.isSafeInteger(seed) && Number.isSafeInteger(steps) && steps > 0;
const hasPart = !only || only === "laws" || (only === "model" && !isForLaws);
if (!hasCounts || !hasPart || !laws.every((law) => LAWS.includes(law))) {
  console.error(USAGE);
  process.exit(2);
}

function run(title, scenarios) {
  const start = performance.now();
  const tally = search(scenarios, seed, steps);
  const { total, byKind } = tally;
  const speed = Math.round((total.steps / (performance.now() - start)) * 1000);
  const kinds = Object.entries(byKind).sort(([a], [b]) => a.localeCompare(b));
  console.log(
    `${title}, seed ${seed}: no fault in ${total.steps} steps on ${tally.scenarios} sets of types, ${speed} a second.`,
  );
  console.table(Object.fromEntries([...kinds, ["all", total]]));
  return tally;
}

if (only !== "model") {
  const library = await import(values.build ? pathToFileURL(resolve(values.build)).href : "newtyped");
  run(`Laws ${laws.join(", ")}`, lawScenarios(library, laws));
}
if (only !== "laws") {
  // It loads this package's build, which must not be loaded beside another.
  const { modelScenarios } = await import("../test/searches/scenario.js");
  const { partings } = run("Model", modelScenarios);
  console.log("An open step may be accepted or refused, but a refusal must change nothing.");
  console.log("Scenarios that ended early, because an open step went another way than the model guessed:");
  console.table(partings);
}
