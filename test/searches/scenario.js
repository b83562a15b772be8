// Takes random steps on random types, in the model and for real, and compares the two after each.
import { ValidationError } from "newtyped";
import { Instances, OWN_ERROR, Replaced } from "./instances.js";
import { Mismatch } from "./mismatch.js";
import { predict } from "./model.js";
import { ownersOf } from "./ownership.js";
import { Steps } from "./steps.js";
import { showNode, showStep, showType } from "./trace.js";
import { isModel, plans, typesFor } from "./types.js";
import { nodesIn } from "./values.js";
import { World } from "./world.js";

const MOST_NODES = 150;
/** Shared parts can make a value far larger than the number of its nodes, and the rules read all of it. */
const MOST_PATHS = 300;

const isInvalid = (error) => error instanceof ValidationError;
// A slip in the library is a TypeError too.
const isLocked = (error) =>
  error instanceof TypeError && !/Cannot read prop|is not a function|is not iterable/.test(error.message);

const ERRORS = {
  invalid: isInvalid,
  locked: isLocked,
  either: (error) => isInvalid(error) || isLocked(error),
  own: (error) => error === OWN_ERROR,
  any: (error) => isInvalid(error) || isLocked(error) || error === OWN_ERROR,
};

function checkOutcome(step, { refusal, doubt }, error) {
  const wanted = refusal?.error ?? (step.kind === "bumpAndThrow" ? "own" : undefined);
  const isRight = doubt ? !error || ERRORS.any(error) : wanted ? ERRORS[wanted](error) : !error;
  const by = refusal?.by ? ` by n${refusal.by.id}` : "";
  if (!isRight) {
    const expected = wanted ? `a refusal (${wanted})${by}` : "no error";
    throw new Mismatch(`expected ${expected}, but got ${error ?? "no error"}`, { cause: error });
  }
  if (!doubt && step.kind === "change" && by && error.type !== refusal.by.type.name) {
    throw new Mismatch(`expected a refusal${by}, but got ${error}`);
  }
}

function pathsBelow(node) {
  return nodesIn(node.data).reduce((sum, part) => sum + pathsBelow(part), 1);
}

function kindOf(step) {
  if (step.sabotage) return `change, with a ${step.sabotage.how} in a rule`;
  if (step.kind === "create" && step.type.shorthand) return `create ${step.type.base} model`;
  if (step.kind === "update") {
    return `update ${isModel(step.target.type) ? "a model" : "another type"}, with ${step.edits ? "a function" : "changes"}`;
  }
  if (step.kind === "change") return `change ${step.target.type.base}`;
  if (step.moved) return "transact, moving a part";
  return step.meanwhile ? `transact, with a ${step.meanwhile.step.kind} inside` : step.kind;
}

class Scenario {
  /** The steps so far, each with its outcome. */
  taken = [];

  constructor(types, tally) {
    this.types = types;
    this.tally = tally;
    this.world = new World();
    this.instances = new Instances(types);
    this.steps = new Steps(this.world, types, this.instances.aliases);
  }

  /** Returns false if the model cannot follow any further. */
  take(step) {
    const { world, instances } = this;
    const record = { step };
    this.taken.push(record);
    const owners = step.target ? ownersOf(step.target) : [];
    const before = instances.snapshot();
    const expected = predict(world, step);
    let made;
    let error;
    try {
      made = instances.take(step);
    } catch (thrown) {
      error = thrown;
    }
    Object.assign(record, { error, doubt: expected.doubt, made: expected.made });
    checkOutcome(step, expected, error);

    const mayKeepChanges = step.kind === "bumpAndThrow" && (expected.doubt || !expected.refusal);
    const isRefused = !!error && !mayKeepChanges;
    this.tally.count(kindOf(step), isRefused, expected.doubt, owners.includes(expected.refusal?.by));
    this.steps.derived = undefined;
    if (isRefused && world.hasSideEffect) return false;
    if (isRefused) {
      world.rollBack();
      instances.checkUnchanged(before);
      return true;
    }
    const follows = this.follows(expected, made);
    instances.checkParts();
    if (!follows) return false;
    if (step.kind === "derive") this.steps.derived = { source: step.target, result: expected.made };
    instances.checkRules();
    instances.checkInvalidSharers();
    instances.checkUnwrapping(expected.made ?? step.target);
    instances.checkOuterNames(expected.made ?? step.target);
    return (
      !world.isLost &&
      world.nodes.length < MOST_NODES &&
      world.nodes.every((node) => node.owner || pathsBelow(node) < MOST_PATHS)
    );
  }

  /** Compares after an accepted step. Where nothing is promised, the library may differ from the model's guess. */
  follows({ refusal, made, doubt }, instance) {
    try {
      if (refusal && doubt) throw new Mismatch("was accepted");
      if (made) this.instances.bind(made, instance);
      this.instances.compare();
      return true;
    } catch (error) {
      const isRemade = error instanceof Replaced && this.world.mayBeRemade.has(error.node);
      if (!(error instanceof Mismatch) || !(doubt || isRemade)) throw error;
      if (!doubt) this.instances.compareValues(made, instance);
      this.tally.countParting(doubt ?? "a part that cannot change is made again, with the holder's equal boxes");
      return false;
    }
  }

  report() {
    this.world.rollBack();
    const steps = this.taken.map(({ step, error, doubt, made }) => {
      const outcome = error ? `  // ${error}` : made?.id === undefined ? "" : `  // n${made.id}`;
      return `${showStep(step)}${outcome}${doubt ? `  // open: ${doubt}` : ""}`;
    });
    const nodes = this.world.nodes.map(showNode);
    return [...this.types.map(showType), "", ...steps, "", "Before the last step:", ...nodes].join("\n");
  }
}

export const modelScenarios = { plans, start: (plan, tally) => new Scenario(typesFor(plan), tally) };
