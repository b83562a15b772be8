// What `update` must do, in terms of plain data. It writes to no node, so the old value has to stay as it was.
import { admitToDraft } from "./changes.js";
import { copyOf, hasTwins, inside, isStale, make, NOWHERE, noteMixedData, placeIn } from "./check.js";
import { Drafts } from "./drafts.js";
import { UNKNOWN } from "./ownership.js";
import { isHolder } from "./types.js";
import {
  Crate,
  fingerprint,
  isObject,
  itemsOf,
  mapData,
  mapPlain,
  Node,
  nodesBelow,
  nodesIn,
  score,
} from "./values.js";
import { Refusal } from "./world.js";

/** A new node like `node`, with `data`. It gets copies of the old parts that have an owner; `deep` makes its own. */
function remake(world, node, data, place) {
  const old = nodesIn(node.data);
  if (old.some(({ owner }) => owner === UNKNOWN)) world.leaveOpen("the owner is not promised");
  if (node.type.base === "crate" && nodesIn(data).some((part) => !old.includes(part))) {
    world.leaveOpen("a replaced instance of a class may copy the parts that it was given");
  }
  noteMixedData(world, data);
  const copyIfOwned = (part) => (old.includes(part) && part.owner ? copyOf(world, part, NOWHERE) : part);
  const input = place.deep || node.type.deep ? data : mapPlain(data, copyIfOwned);
  return make(world, new Node(node.type, node), input, place);
}

function hasPlainCrate(input) {
  if (!isObject(input) || input instanceof Node) return false;
  return input instanceof Crate || itemsOf(input).some(hasPlainCrate);
}

/** With an object of changes: `undefined` removes a key, and a dictionary's keys are normalised. */
function withChanges(world, target, changes) {
  const { type } = target;
  const data = mapData(target.data);
  const keys = Object.keys(changes).map((key) => (type.keys?.kind === "tag" ? key.toLowerCase() : key));
  if (new Set(keys).size < keys.length) {
    if (Object.values(changes).includes(undefined)) world.leaveOpen("one key is removed and given again");
    if (type.normalizer) world.leaveOpen("normalize may drop one of two keys before they become one");
    throw new Refusal("invalid");
  }
  for (const [at, item] of Object.values(mapPlain(changes)).entries()) {
    if (item === undefined) delete data[keys[at]];
    else data[keys[at]] = item;
  }
  if (!isHolder(type) || type.deep) return make(world, new Node(type, target), data, NOWHERE);

  const isOwned = (part) => !!part.owner;
  const parts = [...nodesBelow(data)];
  if (parts.some(({ owner }) => owner === UNKNOWN)) world.leaveOpen("the owner is not promised");
  const copyIfOwned = (item) => {
    if (![...nodesBelow(item)].some(isOwned)) return item;
    if (hasPlainCrate(item)) world.leaveOpen("update is given an owned part inside a plain instance of a class");
    if (!nodesIn(item).every(isOwned)) world.leaveOpen("update is given a free part with owned parts inside");
    return mapPlain(item, (part) => (part instanceof Node ? copyOf(world, part, NOWHERE) : part));
  };
  return make(world, new Node(type, target), mapData(data, copyIfOwned), NOWHERE);
}

/** With a function: each edited part, and each container above one, is made anew. */
class EditedCopy {
  #drafts;

  constructor(world, edits) {
    this.world = world;
    this.#drafts = new Drafts(world, edits);
  }

  #draftWithParts(node, place) {
    const results = new Map();
    return mapData(this.#drafts.dataOf(node), (part) => {
      if (!(part instanceof Node) || !this.#drafts.isEdited(part)) return part;
      if (results.has(part)) this.world.leaveOpen("update replaces a part that is held twice");
      else results.set(part, this.#newPart(part, node, inside(place, node.type)));
      return results.get(part);
    });
  }

  #newPart(node, container, place) {
    const { world } = this;
    let draft;
    let made;
    const refusal = world.attempt(() => {
      draft = this.#draftWithParts(node, place);
      made = remake(world, node, draft, place);
    });
    if (container.type.normalizer && (refusal || score(made) !== score(draft))) {
      world.leaveOpen("normalize sees an edited part before or after it is converted");
    }
    if (refusal) throw refusal;
    if (fingerprint(made) === fingerprint(node)) world.leaveOpen("an edit leaves a draft equal to what it was");
    return made;
  }

  of(target) {
    const { world } = this;
    const all = [...nodesBelow(target)];
    const timesHeld = (part) => all.flatMap(({ data }) => nodesIn(data)).filter((one) => one === part).length;
    if (all.some((part) => this.#drafts.isEdited(part) && timesHeld(part) > 1)) {
      // The part's copies may share what is inside it, and nothing says which of them owns that.
      world.loseTrack("update replaces a part that is held twice");
    }
    if (all.some(({ data }) => hasTwins(data))) world.leaveOpen("a set's members have become equal");
    if (all.some((part) => part !== target && isStale(part))) {
      world.leaveOpen("a sharer that has gone wrong is to be copied");
    }
    if (!isHolder(target.type) && target.owner) world.leaveOpen("a function updates an owned part that is no holder");
    return remake(world, target, this.#draftWithParts(target, NOWHERE), NOWHERE);
  }
}

export function update(world, { target, changes, edits, throws }) {
  if (placeIn(target).deep && !target.type.deep) world.leaveOpen("a value is derived from a part of a deep one");
  if (edits) admitToDraft(world, target, edits);
  if (throws) {
    // The draft has duplicates of the parts that no rule has made, and those are checked like any new value.
    if ([...nodesBelow(target.data)].some(isStale)) world.leaveOpen("a sharer that has gone wrong is to be copied");
    throw new Refusal("own");
  }
  const made = edits ? new EditedCopy(world, edits).of(target) : withChanges(world, target, changes);
  // New parts and copies are not made in the order of their slots, so that does not tell who owns a copy that they share.
  if (world.hasSharedCopy) world.isLost = true;
  world.settle(made);
  return made;
}
