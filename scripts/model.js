// The long search for an invalid instance: `npm run test:model -- [seed] [steps]`.
import { search } from "../test/model/runner.js";

const [seed = 1, steps = 1_000_000] = process.argv.slice(2).map(Number);
if (!Number.isSafeInteger(seed) || !Number.isSafeInteger(steps) || steps < 1) {
  console.error("usage: npm run test:model -- [seed] [steps], both whole numbers");
  process.exit(2);
}

const { total, byKind, partings, scenarios } = search(seed, steps);
const kinds = Object.entries(byKind).sort(([a], [b]) => a.localeCompare(b));

console.log(`Seed ${seed}: ${total.steps} steps on ${scenarios} sets of random types, and no fault.`);
console.table(Object.fromEntries([...kinds, ["all", total]]));
console.log("An open step may be accepted or refused, but a refusal must change nothing.");
console.log("Scenarios that ended early, because an open step went another way than the model guessed:");
console.table(partings);
