// All the nodes of one scenario, and the means to take a step back.
import { markSharers, nextOwners, parentsIn, replacementIn } from "./ownership.js";
import { isHolder } from "./types.js";
import { nodesIn } from "./values.js";

/** How the model says that a step must throw. */
export class Refusal {
  /** The value that a rule refused, if it got as far as that. */
  data;

  /**
   * `error` is "invalid" for a ValidationError, "locked" for a TypeError, "either" for one of the two, and "own" for
   * what the step's callback threw. `by` is the node whose type the error must name, where that is promised.
   */
  constructor(error, by) {
    this.error = error;
    this.by = by;
  }
}

export class World {
  /** None is ever dropped: a holder that nobody can reach still owns its parts. */
  nodes = [];
  /** The earlier values of what was written in this step. */
  history = [];
  /** Why the outcome of this step is not promised, if it is not. */
  doubt;
  /** How many times a normaliser has altered a value. */
  rewrites = 0;
  /** The copies that `deep` has made in this step, by their originals. */
  copies = new Map();
  /** Whether one of those copies has gone into two places. */
  hasSharedCopy = false;
  /** The sealed nodes that a holder may store equal copies of in this step, to make equal boxes one object. */
  mayBeRemade = new Set();
  /** The instances in this step's input, as opposed to the parts that it finds in place. */
  given = [];
  /** The type whose rule fails in this step, whatever the value. */
  sabotaged;
  /** Whether this step may leave an owner, or extras, that the model does not know of. */
  isLost = false;
  /** Whether a rule has changed its input in this step. */
  hasSideEffect = false;
  /** The instances of the transactions whose callbacks are running. */
  transactions = [];
  /** The owners above those. They are asked when the transactions end. */
  waiting = [];
  /** Those of them that a change has reached. */
  due = [];

  beginStep() {
    Object.assign(this, new World(), { nodes: this.nodes });
  }

  leaveOpen(reason) {
    this.doubt ??= reason;
  }

  /** As `leaveOpen`, where the outcomes differ in ways that do not show at once. */
  loseTrack(reason) {
    this.leaveOpen(reason);
    this.isLost = true;
  }

  set(target, key, value) {
    this.history.push({ target, key, value: target[key] });
    target[key] = value;
  }

  write(node, data) {
    this.set(node, "data", data);
    if (node.settled) this.set(node, "changed", true);
  }

  /** Takes back all that was written since the history had this length. */
  rollBack(length = 0) {
    for (const { target, key, value } of this.history.splice(length).reverse()) target[key] = value;
  }

  /** Runs `action`. If it is refused, takes it back and returns the refusal. */
  attempt(action) {
    const { length } = this.history;
    try {
      action();
      return undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.rollBack(length);
      return error;
    }
  }

  /** What has been written since the last `settle`, to the containers that have no holder in or above them. */
  #replacements() {
    const writes = this.history.slice(this.history.findLastIndex(({ key }) => key === "nodes") + 1);
    return writes
      .filter(({ target, key }) => key === "data" && !target.owner && !isHolder(target.type))
      .map(({ target, value }) => replacementIn(target, value));
  }

  /** Ends a change: the new nodes that are held, or are `made` for the caller, join the world, and owners are found. */
  settle(made) {
    const replacements = this.#replacements();
    const nodes = [...this.nodes];
    const join = (node) => {
      if (node.id !== undefined) return;
      for (const part of nodesIn(node.data)) join(part);
      this.set(node, "id", nodes.push(node) - 1);
    };
    for (const node of this.nodes) for (const part of nodesIn(node.data)) join(part);
    if (made) join(made);
    this.set(this, "nodes", nodes);

    const parents = parentsIn(nodes);
    const owners = nodes.map(nextOwners(parents, replacements));
    for (const [at, node] of nodes.entries()) {
      if (node.owner !== owners[at]) this.set(node, "owner", owners[at]);
      node.settled = true;
    }
    markSharers(parents);
  }
}
