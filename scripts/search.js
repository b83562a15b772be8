// The long searches over random types. Each takes the given number of steps. "model" compares the library with a model
// that predicts every step, and "laws" checks the laws that hold whatever a step does. "jsonSchema" holds
// Ajv against `parse`. test/searches/models has the rest.
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { jsonSchemaScenarios } from "../test/searches/json-schema/scenario.js";
import { LAWS, lawScenarios } from "../test/searches/laws/scenario.js";
import { MODEL_SEARCHES } from "../test/searches/models/searches.js";
import { search } from "../test/searches/runner.js";
import { buildCommit } from "./build-commit.js";

const NAMES = ["laws", ...Object.keys(MODEL_SEARCHES), "jsonSchema", "model"];
const USAGE = `usage: npm run search -- [seed] [steps] [options]
  --only <name>      run this search alone; may be repeated: ${NAMES.join(", ")}
  --law 1|2|3|4      check this law of "laws" alone; may be repeated
  --allow-open       let "growth" pass the faults in test/searches/models/open-faults.js
  --commit <commit>  search that commit, in place of the checkout; not for "model"
  --build <index.js> the same for another build`;

const [text, texts] = [{ type: "string" }, { type: "string", multiple: true }];
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: texts, law: texts, commit: text, build: text, "allow-open": { type: "boolean" } },
});
const [seed = 1, steps = 1_000_000] = positionals.map(Number);
const laws = values.law?.map(Number) ?? LAWS;
const isOtherBuild = !!(values.commit || values.build);
// "model" loads this package's build, which must not be loaded beside another.
const possible = NAMES.filter((name) => name !== "model" || !isOtherBuild);
const names = values.only ?? (values.law ? ["laws"] : possible);

const hasCounts = Number.isSafeInteger(seed) && Number.isSafeInteger(steps) && steps > 0;
const hasNames = names.every((name) => possible.includes(name)) && laws.every((law) => LAWS.includes(law));
if (!hasCounts || !hasNames || (values.commit && values.build)) {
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

async function runModel() {
  const { modelScenarios } = await import("../test/searches/scenario.js");
  const { partings } = run("Model", modelScenarios);
  console.log("An open step may be accepted or refused, but a refusal must change nothing.");
  console.log("Scenarios that ended early, because an open step went another way than the model guessed:");
  console.table(partings);
}

const build = values.commit ? join(buildCommit(values.commit), "dist/index.js") : values.build;
const library = await import(build ? pathToFileURL(resolve(build)).href : "newtyped");

for (const name of names) {
  try {
    if (name === "model") await runModel();
    else if (name === "laws") run(`Laws ${laws.join(", ")}`, lawScenarios(library, laws));
    else if (name === "jsonSchema") run("JSON Schema", jsonSchemaScenarios(library));
    else if (name === "updateAt" && !library.updateAt) console.log("This build has no updateAt to search.");
    else run(name, MODEL_SEARCHES[name](library, { allowsOpenFaults: values["allow-open"] }));
  } catch (error) {
    // The other searches still have their turn.
    console.error(`${name}:`, error);
    process.exitCode = 1;
  }
}
