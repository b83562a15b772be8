// What each kind of step must do, in terms of plain data. It knows nothing of the library.
import { withFieldNames } from "./aliases.js";
import { admitToDraft, change, draftOf } from "./changes.js";
import { ask, askOwners, isFrozen, isStale, make, NOWHERE, placeIn, rewrite } from "./check.js";
import { Commit, holderOf } from "./commit.js";
import { SELECTIONS } from "./edits.js";
import { ownersOf, UNKNOWN } from "./ownership.js";
import { update } from "./update.js";
import { itemsOf, mapData, mapPlain, Node, nodesBelow, nodesIn } from "./values.js";
import { Refusal } from "./world.js";

function create(world, step) {
  const input = step.parses ? withFieldNames(step.type, step.input) : step.input;
  const made = make(world, new Node(step.type, step), mapPlain(input), NOWHERE);
  world.settle(made);
  return made;
}

function derive(world, { target, how }) {
  if (placeIn(target).deep && !target.type.deep) world.leaveOpen("a value is derived from a part of a deep one");
  const data = mapData(target.data);
  const made = make(world, new Node(target.type, target), SELECTIONS[how]?.(data) ?? data, NOWHERE);
  world.settle(made);
  return made;
}

/** One method call that changes two instances. */
function send(world, { target, other, amount }) {
  if (target.sealed || other.sealed) throw new Refusal("either");
  const { rewrites } = world;
  const refusal = world.attempt(() => {
    world.write(target, draftOf(target, ["bump", -amount]));
    world.write(other, draftOf(other, ["bump", amount]));
    for (const node of [other, target]) rewrite(world, node, mapData(node.data));
    askOwners(world, other, target);
  });
  const seesBoth = (node) => nodesBelow(node).has(target) && nodesBelow(node).has(other);
  const involved = [target, other].flatMap((node) => [node, ...ownersOf(node)]);
  if (involved.some(seesBoth) && world.rewrites > rewrites) {
    world.leaveOpen("two changes of one call are normalised in an order that is not promised");
  }
  if (refusal) throw new Refusal(refusal.error);
  world.settle();
}

/** A method that throws an error of its own keeps what it did, if that is valid. */
function bumpAndThrow(world, { target, amount }) {
  if (target.sealed) throw new Refusal("any");
  if (world.attempt(() => change(world, { target, edit: ["bump", amount] }))) throw new Refusal("own");
}

/** Whether a transaction on `instance` is promised to refuse a direct change to `part`. */
function isHeld(instance, part) {
  // A draft shares the newtypes inside an instance of a class, and a set's members that no rule has made.
  const sharesParts = ({ type }) => type.loose && /crate|set/.test(type.base);
  const isShared = [...nodesBelow(instance)].some((node) => sharesParts(node) && nodesBelow(node.data).has(part));
  return part === instance || (!isShared && ownersOf(part).includes(holderOf(instance)));
}

/** A step that changes a value while a transaction is working on it. */
function intrude(world, step, instances) {
  const before = step.target.data;
  world.attempt(() => STEPS[step.kind](world, step));
  // A change that is idle, or refused anyway, may end in its own way.
  if (!instances.some((instance) => isHeld(instance, step.target)) || step.target.data === before) {
    world.leaveOpen("a doubtful change to a part during a transaction");
  }
  throw new Refusal("locked");
}

/** Takes a step from inside the callback of a transaction on `instance`. */
function takeMeanwhile(world, instance, { step, isCaught }) {
  const outer = world.transactions;
  const instances = [...outer, instance];
  const parts = nodesBelow(instances);
  const { length } = world.history;
  const { waiting } = world;
  Object.assign(world, { transactions: instances, waiting: [...waiting, ...ownersOf(instance)] });
  if (world.waiting.includes(UNKNOWN)) world.leaveOpen("the owner is not promised");
  const isIntruding = parts.has(step.target);
  const holding = instances.filter((one) => nodesBelow(one).has(step.target));
  const refusal = world.attempt(() => (isIntruding ? intrude(world, step, holding) : STEPS[step.kind](world, step)));
  Object.assign(world, { transactions: outer, waiting });

  const touchesParts = world.history.slice(length).some((write) => parts.has(write.target));
  const editsParts = !isIntruding && step.edits?.some(({ node }) => parts.has(node));
  if (touchesParts || editsParts) world.leaveOpen("a change during a transaction reaches its parts indirectly");
  world.copies.clear();
  if (refusal && !isCaught) throw new Refusal(refusal.error);
}

function transact(world, { target, edits, meanwhile, throws, moved }) {
  if (isFrozen(target)) throw new Refusal("locked");
  // A draft has duplicates of the parts that no rule has made, and those are checked like any new value.
  const unruled = target.type.loose ? target.data : itemsOf(target.data).filter(Array.isArray);
  if ([...nodesBelow(unruled)].some(isStale)) world.leaveOpen("a sharer that has gone wrong is to be copied");
  if (meanwhile) takeMeanwhile(world, target, meanwhile);
  if (throws) throw new Refusal("own");
  if (!moved) admitToDraft(world, target, edits);
  new Commit(world, target, edits).run();
  // The callback may have taken the instance out of an owner that is still due.
  ask(
    world,
    world.due.flatMap((holder) => [holder, ...ownersOf(holder)]),
  );
  world.settle();
}

const STEPS = {
  create,
  derive,
  change,
  send,
  bumpAndThrow,
  transact,
  update,
  badComparator(_world, { target, how }) {
    throw new Refusal(how === "throw" && !isFrozen(target) ? "own" : "locked");
  },
  tamper() {
    throw new Refusal("locked");
  },
};

/**
 * Takes a step in the model. Returns `refusal` if it must be refused, `made` if it makes an instance, and `doubt` if
 * neither outcome is promised. The step can be taken back with `world.rollBack()`.
 */
export function predict(world, step) {
  world.beginStep();
  world.given = nodesIn([step.input, step.edit, step.changes, step.edits?.map(({ edit }) => edit)]);
  let made;
  const refusal = world.attempt(() => {
    made = STEPS[step.kind](world, step);
  });
  return { refusal, made, doubt: world.doubt };
}
