// How a transaction's edits must be written back, in terms of plain data.
import { changeTo } from "./changes.js";
import { askOwners, copyOf, hasTwins, isFrozen, make, NOWHERE, noteMixedData, placeIn, rewrite } from "./check.js";
import { Drafts } from "./drafts.js";
import { ownersOf, UNKNOWN } from "./ownership.js";
import { isHolder, isModel } from "./types.js";
import { fingerprint, itemsOf, mapData, mapPlain, Node, nodesBelow, nodesIn, score } from "./values.js";
import { Refusal } from "./world.js";

const LOOKS_UNEDITED = "an edit leaves a draft equal to what it was";

/** The nearest holder of the node's parts. */
export function holderOf(node) {
  return isHolder(node.type) ? node : node.owner;
}

export class Commit {
  #drafts;

  constructor(world, instance, edits) {
    this.world = world;
    this.instance = instance;
    this.#drafts = new Drafts(world, edits, (node, draft) => {
      if (fingerprint(draft) === fingerprint(node)) world.leaveOpen(LOOKS_UNEDITED);
    });
  }

  /** The node's draft, with each edited part written back. `holder` is the nearest holder on the way to them. */
  #draftWithParts(node, holder) {
    const results = new Map();
    return mapData(this.#drafts.dataOf(node), (part) => {
      if (!(part instanceof Node) || !this.#drafts.isEdited(part)) return part;
      if (!results.has(part)) results.set(part, this.#commitPart(part, holder));
      else if (results.get(part) !== part) this.world.leaveOpen("a transaction replaces a part that is held twice");
      return results.get(part);
    });
  }

  #commitPart(node, holder) {
    const { world } = this;
    const before = fingerprint(node);
    const owners = ownersOf(node);
    const isOwned = owners.includes(holderOf(this.instance));
    if (node.owner === UNKNOWN || (!isOwned && owners.includes(UNKNOWN))) world.leaveOpen("the owner is not promised");
    if (isOwned && node.owner !== holder) world.leaveOpen("a transaction edits a part through a sharer");
    const inPlainData = [...nodesBelow(this.instance)].flatMap(({ data }) => itemsOf(data).filter(Array.isArray));
    // Under `deep`, plain data that an edit has reached is taken in anew, with copies of the parts in it.
    if ((!isOwned || placeIn(node).deep) && nodesIn(inPlainData).includes(node)) {
      world.leaveOpen("a transaction replaces a part that is held twice");
    }
    if (!node.sealed && node.type.frozen && nodesIn(node.data).length) {
      world.leaveOpen("a transaction edits through a frozen part");
    }

    const draft = this.#draftWithParts(node, isHolder(node.type) ? node : holder);
    const draftScore = score(draft);
    let result = node;
    if (isOwned && !isFrozen(node)) rewrite(world, node, draft);
    else result = this.#replace(node, draft);
    if (score(result) !== draftScore) world.rewrites++;
    if (fingerprint(result) === before) world.leaveOpen(LOOKS_UNEDITED);
    return result;
  }

  #replace(node, draft) {
    const place = placeIn(this.instance);
    const isInModel = [...nodesBelow(this.instance)].some((one) => isModel(one.type) && nodesBelow(one).has(node));
    if (!isInModel && (placeIn(node).deep || place.deep)) {
      this.world.leaveOpen("a transaction replaces a part of a deep value");
    }
    // The new instance owns all its parts, so it gets copies of those that have an owner.
    const untouched = nodesIn(node.data).filter((part) => part.owner);
    if (untouched.some((part) => part.owner === UNKNOWN)) this.world.leaveOpen("the owner is not promised");
    const isNew = (part) => !nodesIn(node.data).includes(part);
    if (node.type.base === "crate" && nodesIn(draft).some(isNew)) {
      this.world.leaveOpen("a replaced instance of a class may copy the parts that it was given");
    }
    noteMixedData(this.world, draft);
    const copyIfOwned = (part) => (untouched.includes(part) ? copyOf(this.world, part, NOWHERE) : part);
    return make(
      this.world,
      new Node(node.type, node),
      mapPlain(draft, copyIfOwned),
      isInModel ? { ...place, deep: true, sealed: true } : place,
    );
  }

  run() {
    const { world, instance } = this;
    const { rewrites } = world;
    const all = [...nodesBelow(instance)];
    const edited = all.filter((node) => this.#drafts.isEdited(node));
    const holdersOf = (part) => all.filter((node) => nodesIn(node.data).includes(part));
    if (edited.some((part) => holdersOf(part).length > 1)) {
      world.leaveOpen("a transaction edits a part that is in two containers");
    }
    if (all.some((node) => hasTwins(node.data))) world.leaveOpen("a set's members have become equal");
    const normalizesEdits = edited.some((part) => holdersOf(part).some(({ type }) => type.normalizer));

    let draft;
    const refusal = world.attempt(() => {
      const { length } = world.history;
      draft = this.#draftWithParts(instance, holderOf(instance));
      if (world.history.length === length) return changeTo(world, instance, draft);
      rewrite(world, instance, draft);
      return askOwners(world, instance);
    });
    // It may also mend, or drop, a part that was refused.
    if (normalizesEdits && (!draft || world.rewrites > rewrites)) {
      world.leaveOpen("normalize sees an edited part before or after it is converted");
    }
    if (refusal) throw new Refusal(refusal.error);
  }
}
