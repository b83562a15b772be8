// The real side of a scenario: takes each step on instances, and compares them with the model's nodes.
import { derive, transaction, unwrap, update, ValidationError } from "newtyped";
import { outerName } from "./aliases.js";
import { isBeyondMending, isStale, passes, unifiesBoxes } from "./check.js";
import { Classes, Count, Tag } from "./classes.js";
import { applyEdit, SELECTIONS } from "./edits.js";
import { partsFit } from "./fits.js";
import { Mismatch } from "./mismatch.js";
import {
  Box,
  Crate,
  contentOf,
  entriesOf,
  fingerprint,
  HANDLES,
  isBox,
  isObject,
  itemsOf,
  mapPlain,
  Node,
  nodesBelow,
} from "./values.js";

/** What the steps' own callbacks throw. */
export const OWN_ERROR = new Error("thrown by the test");

/** The instance in the place of `node` is not the one that it stands for. */
export class Replaced extends Mismatch {
  constructor(node, other) {
    super(`n${node.id} has been replaced by ${other}`);
    this.node = node;
  }
}

function check(condition, node, complaint) {
  if (!condition) throw new Mismatch(`n${node.id} ${complaint()}`);
}

function isRefused(action) {
  try {
    action();
    return false;
  } catch (error) {
    if (error instanceof ValidationError) return true;
    throw error;
  }
}

const boxClassFor = (value) => (typeof value === "string" ? Tag : Count);

function follow(value, path) {
  return path.reduce((data, step) => (typeof step === "string" ? data[step] : itemsOf(data)[step]), value);
}

/** A change that alters any value of its base. */
function disturb(value) {
  if (Array.isArray(value)) value.push(value[0]);
  else if (value instanceof Set) value.add(99);
  else if (value instanceof Map) value.set("z", 99);
  else if (value instanceof Date) value.setTime(98);
  else if (value instanceof URL) value.pathname = "z";
  else if (value instanceof Crate) value.bump(1);
  else value.a = 99;
}

export class Instances {
  #instanceOf = new Map();
  #nodeOf = new Map();
  /** Every instance that has been seen, as its node. Each is an alias that later steps may use. */
  aliases = [];

  constructor(types) {
    this.classes = new Classes(types);
  }

  /** The real form of a step's input. */
  #input(value) {
    return mapPlain(value, (part) =>
      part instanceof Box ? new (boxClassFor(part.value))(part.value) : this.#instanceOf.get(part),
    );
  }

  /** Returns the instance that the step makes, if it makes one. */
  take(step) {
    const target = this.#instanceOf.get(step.target);
    switch (step.kind) {
      case "create": {
        const [type, input] = [this.classes.of(step), this.#input(step.input)];
        return step.parses ? type.parse(input) : new type(input, ...(step.salt ? [step.salt] : []));
      }
      case "derive":
        return step.how === "derive" ? derive(target, target) : SELECTIONS[step.how](target);
      case "change":
        return this.#change(target, step);
      case "transact":
        return transaction(target, (draft) => this.#editDraft(draft, step));
      case "update":
        return update(target, step.edits ? (draft) => this.#editDraft(draft, step) : this.#input(step.changes));
      case "send":
        return target.send(this.#instanceOf.get(step.other), step.amount);
      case "bumpAndThrow":
        return target.bumpAndThrow(step.amount, OWN_ERROR);
      case "badComparator":
        return target.sort(() => {
          if (step.how === "throw") throw OWN_ERROR;
          return target.pop() ? 1 : -1;
        });
      default:
        return disturb(follow(target, step.path));
    }
  }

  #change(target, { edit, sabotage }) {
    const { classes } = this;
    const realEdit = this.#input(edit);
    classes.onCheck = (type) => {
      if (type !== sabotage?.holder.type) return;
      // The rule of a class base runs once more, on the restored state.
      if (type.base === "crate") classes.onCheck = undefined;
      if (sabotage.how === "throw") throw OWN_ERROR;
      disturb(this.#instanceOf.get(sabotage.holder));
    };
    try {
      applyEdit(target, realEdit);
    } finally {
      classes.onCheck = undefined;
    }
  }

  #editDraft(draft, { edits, meanwhile, throws, moved }) {
    // All are found first, because an edit may move the others.
    const places = edits.map(({ path }) => follow(draft, path));
    const movedDraft = moved && follow(draft, moved.path);
    for (const [at, { edit }] of edits.entries()) {
      applyEdit(places[at], moved ? mapPlain(edit, () => movedDraft) : this.#input(edit));
    }
    try {
      if (meanwhile) this.take(meanwhile.step);
    } catch (error) {
      if (!meanwhile.isCaught) throw error;
    }
    if (throws) throw OWN_ERROR;
  }

  /** Checks that `instance` is the one that `node` stands for. A new node must have a new instance. */
  bind(node, instance) {
    const known = this.#instanceOf.get(node);
    const other = () => (this.#nodeOf.has(instance) ? `n${this.#nodeOf.get(instance).id}` : "a new instance");
    if (known && known !== instance) throw new Replaced(node, other());
    if (known) return;
    check(!this.#nodeOf.has(instance), node, () => `should be new, but is ${other()}`);
    const hasClass = isObject(instance) && Object.getPrototypeOf(instance) === this.classes.of(node).prototype;
    check(hasClass, node, () => `is not of its class: ${fingerprint(instance)}`);
    const extras = this.classes.extras.get(instance);
    check(!node.subclass || (extras && extras[0] === node.salt), node, () => `was constructed with [${extras}]`);
    this.#instanceOf.set(node, instance);
    this.#nodeOf.set(instance, node);
    this.aliases.push(node);
  }

  #comparePart(node, expected, actual) {
    const complaint = () => `should be ${fingerprint(node)}, but is ${fingerprint(this.#instanceOf.get(node))}`;
    if (expected instanceof Node) this.bind(expected, actual);
    else if (expected instanceof Box) {
      check(actual instanceof boxClassFor(expected.value) && actual.value === expected.value, node, complaint);
    } else if (isObject(expected)) {
      check(actual instanceof expected.constructor && !actual.toPostgres, node, () => "should hold plain data");
      this.#compareData(node, expected, actual);
    } else check(expected === actual, node, complaint);
  }

  #compareData(node, expected, actual) {
    const complaint = () => `should be ${fingerprint(node)}, but is ${fingerprint(this.#instanceOf.get(node))}`;
    if (expected instanceof Date || expected instanceof URL) {
      check(fingerprint(expected) === fingerprint(actual), node, complaint);
    } else if (Symbol.iterator in expected) {
      const [ours, theirs] = [entriesOf(expected), entriesOf(actual)];
      check(ours.length === theirs.length, node, complaint);
      for (const [at, [key, item]] of ours.entries()) {
        this.#comparePart(node, key, theirs[at][0]);
        this.#comparePart(node, item, theirs[at][1]);
      }
    } else {
      for (const key of Object.keys({ ...expected, ...actual })) this.#comparePart(node, expected[key], actual[key]);
    }
  }

  /** Checks the value, the class and the identity of every instance, and of its parts. New ones become aliases. */
  compare() {
    for (const node of this.aliases) this.#compareData(node, node.data, this.#instanceOf.get(node));
  }

  /** Checks the values alone, of every instance and of the one that was just made. */
  compareValues(made, instance) {
    for (const node of made ? [...this.aliases, made] : this.aliases) {
      const actual = fingerprint(node === made ? instance : this.#instanceOf.get(node));
      check(fingerprint(node) === actual, node, () => `should be ${fingerprint(node)}, but is ${actual}`);
    }
  }

  /** Checks what holds whichever way a step went: each part is of its rule's kind, and no handle is touched. */
  checkParts() {
    for (const node of this.aliases) {
      const instance = this.#instanceOf.get(node);
      const complaint = () => `has a part that its rule would not give: ${fingerprint(instance)}`;
      check(partsFit(this.classes, node.type, instance), node, complaint);
    }
    if (HANDLES.some((handle) => !Object.isExtensible(handle) || Reflect.ownKeys(handle).length)) {
      throw new Mismatch("a value of instanceOf has been locked");
    }
  }

  /** Checks each holder against its own rule, unless it shares a part with another. */
  checkRules() {
    for (const node of this.aliases) {
      if (!node.type.check || node.exposed || (node.type.check === "varied" && !unifiesBoxes(node))) continue;
      // A model that was made apart may keep its own boxes. The rule is shown a copy of it.
      if (node.type.check === "varied" && [...nodesBelow(node.data)].some(({ sealed }) => sealed)) continue;
      check(passes(node, this.#instanceOf.get(node)), node, () => "breaks its rule");
    }
  }

  /** Checks that no instance passes for valid once a change to a shared part has made it invalid. */
  checkInvalidSharers() {
    for (const node of this.aliases) {
      if (!node.exposed || !isBeyondMending(node)) continue;
      const instance = this.#instanceOf.get(node);
      check(!this.classes.of(node).safeParse(instance).success, node, () => "is invalid, but is accepted");
      // Data under this key hides the method, so `JSON.stringify` runs none of our code.
      if (Object.hasOwn(instance, "toJSON")) continue;
      check(
        isRefused(() => JSON.stringify(instance)),
        node,
        () => "is invalid, but is written",
      );
    }
  }

  checkUnwrapping(node) {
    const instance = this.#instanceOf.get(node);
    const data = unwrap(instance);
    check(fingerprint(data) === fingerprint(node), node, () => `unwraps to ${fingerprint(data)}`);
    check(instance.equals(data), node, () => "is not equal to its own plain data");
  }

  checkOuterNames(node) {
    // Writing a stale sharer would refuse it, or change it.
    if (!node.type.aliases || [...nodesBelow(node)].some(isStale)) return;
    const written = Object.keys(JSON.parse(JSON.stringify(this.#instanceOf.get(node))));
    const fields = Object.keys(node.data).filter((key) => node.data[key] !== undefined);
    const names = fields.map((key) => outerName(node.type, key));
    check(`${written.sort()}` === `${names.sort()}`, node, () => `writes the keys ${written}`);
  }

  /** Every key and item of every instance, in order. Equal boxes may stand in for each other, so they are values. */
  snapshot() {
    const flatten = (data, into) => {
      if (data instanceof Date || data instanceof URL) into.push(fingerprint(data));
      for (const part of entriesOf(data).flat()) {
        into.push(contentOf(part));
        if (isObject(part) && !isBox(part) && !this.#nodeOf.has(part)) flatten(part, into);
      }
      return into;
    };
    return this.aliases.map((node) => flatten(this.#instanceOf.get(node), []));
  }

  checkUnchanged(before) {
    for (const [at, now] of this.snapshot().entries()) {
      const isSame = now.length === before[at].length && now.every((item, slot) => item === before[at][slot]);
      const node = this.aliases[at];
      check(isSame, node, () => `was changed by a refused step, to ${fingerprint(this.#instanceOf.get(node))}`);
    }
  }
}
