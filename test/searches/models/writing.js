// The law of writing: a value that is written reads back equal, or the writing throws.
import { BSON } from "bson";
import { attempt } from "../laws/laws.js";
import { defineModelLeaves, SECRET } from "./leaves.js";
import { Scenario } from "./scenario.js";
import { holds } from "./shapes.js";
import { Inputs, TypeMaker } from "./types.js";
import { hasEqualKeys, objectsIn, show } from "./values.js";

/** Each writes a value, and returns the data that a reader gets. */
export const WRITERS = {
  "JSON.stringify": (value) => JSON.parse(JSON.stringify(value)),
  jsonOf: (value, { jsonOf }) => JSON.parse(JSON.stringify(jsonOf(value))),
  bson: (value) => BSON.deserialize(BSON.serialize({ value }), { useBigInt64: true, promoteBuffers: true }).value,
};

const isEmpty = (data) => (Array.isArray(data) || data?.constructor === Object) && Object.values(data).every(isEmpty);
const isBlankRecord = (data) => !Array.isArray(data) && isEmpty(data);

class WritingScenario extends Scenario {
  inputs = new Inputs();

  constructor(library, leaves, seed, tally) {
    super(library, tally);
    this.begin(new TypeMaker(library, seed).fill(leaves), this.inputs);
  }

  take({ type = this.inputs.pick(this.types) }) {
    const input = this.inputs.of(type);
    this.lines = [`${type.name}.parse(${show(input)})`];
    const { result: value } = this.attempt(() => type.rule.parse(input));
    if (!value) this.tally.count("parse", true);
    else this.checkWriter(this.inputs.pick(Object.keys(WRITERS)), type, value);
    return true;
  }

  checkWriter(writer, type, value) {
    const { result: data, error } = attempt(() => WRITERS[writer](value, this.library));
    this.tally.count(writer, !!error);
    // A writer that always threw would keep the law too. Each value here has a form, and so has to be written.
    this.check(!error, () => `${writer} cannot write ${show(value)}: ${error}`, error);
    const wrote = () => `${writer} writes ${show(value)} as ${show(data)}`;
    this.check(!show(data).includes(SECRET), () => `${wrote()}, which shows a secret`);
    const { result: read, error: refusal } = this.attempt(() => type.rule.parse(data));
    // docs/schemas.md: another library's rule may refuse the JSON of its own output.
    if (refusal && holds(type, (part) => part.readsNoJson)) return;
    this.check(!refusal, () => `${wrote()}, which is refused: ${refusal}`);
    if (hasEqualKeys(value)) return;
    // docs/text.md: under `fromForm`, an optional record whose inputs are all blank is missing.
    if (holds(type, ({ shape }) => shape === "fromForm") && [...objectsIn([data])].some(isBlankRecord)) return;
    this.check(show(read) === show(value), () => `${wrote()}, which reads back as ${show(read)}`);
    this.check(value.equals(read) && read.equals(value), () => `${wrote()}, and \`equals\` denies that it reads back`);
  }
}

export function writingScenarios(library) {
  const leaves = defineModelLeaves(library).filter((leaf) => !leaf.isAmbiguousInJson);
  return { start: (seed, tally) => new WritingScenario(library, leaves, seed, tally) };
}
