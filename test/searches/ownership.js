// The model's table of owners. It is worked out from the whole world after each change, not kept up along the way.
import { isHolder } from "./types.js";
import { nodesBelow, nodesIn } from "./values.js";

/** The owner of a part where nothing is promised, as when only sharers in other trees are left. */
export const UNKNOWN = { type: {}, owner: null };

/** The owners above a node, from the inside out. */
export function ownersOf(node, ownerOf = ({ owner }) => owner) {
  const owners = [];
  for (let owner = ownerOf(node); owner; owner = owner === UNKNOWN ? null : ownerOf(owner)) owners.push(owner);
  return owners;
}

function memoized(compute) {
  const known = new Map();
  return (node) => {
    if (!known.has(node)) known.set(node, compute(node));
    return known.get(node);
  };
}

/** For each node, the nodes that hold it directly. A sealed node does not count, as nothing in it can change. */
export function parentsIn(nodes) {
  const parents = new Map(nodes.map((node) => [node, new Set()]));
  for (const node of nodes.filter(({ sealed }) => !sealed)) {
    for (const part of nodesIn(node.data)) parents.get(part).add(node);
  }
  return parents;
}

/** The outermost holders in a value. */
function topHoldersIn(data) {
  return nodesIn(data).flatMap((node) => (isHolder(node.type) ? [node] : topHoldersIn(node.data)));
}

/** The holders that have `left`, and `come` into, a container that had `before` as its data. */
export function replacementIn(container, before) {
  const [old, now] = [before, container.data].map(topHoldersIn);
  const [left, come] = [old.filter((one) => !now.includes(one)), now.filter((one) => !old.includes(one))];
  return { container, left, come };
}

/**
 * Returns a function that gives each node's owner, now that `parents` is how things stand. `replacements` are those of
 * this step in containers that have no holder in or above them.
 */
export function nextOwners(parents, replacements) {
  const viaParents = (node, beyond) =>
    new Set([...parents.get(node)].flatMap((parent) => (isHolder(parent.type) ? [parent] : beyond(parent))));
  /** The holders that have the node, directly or through containers that are no holders. */
  const holdersOf = memoized((node) => viaParents(node, (parent) => [...holdersOf(parent)]));
  /** Those of them that also own the containers in between. */
  const claimantsOf = (node) => viaParents(node, (parent) => ownerOf(parent) ?? []);
  const lineOf = (holder) => [holder, ...ownersOf(holder, ownerOf)];

  function firstOwner(node) {
    const claimants = [...claimantsOf(node)];
    if (claimants.length === 1) return claimants[0];
    // Of two holders side by side in one input, the one that was made first is the first to take the part in.
    const areSiblings = claimants.every((one) => one !== UNKNOWN && !one.settled && sameParents(one, claimants[0]));
    return areSiblings ? claimants.reduce((a, b) => (a.id < b.id ? a : b)) : UNKNOWN;
  }

  function sameParents(a, b) {
    const [ours, theirs] = [[...parents.get(a)], [...parents.get(b)]];
    return ours.length === 1 && theirs.length === 1 && ours[0] === theirs[0];
  }

  function laterOwner(node) {
    const { owner } = node;
    const holders = [...holdersOf(node)];
    const claimants = claimantsOf(node);
    const stillHas = claimants.has(owner);
    if (stillHas && (holders.length === 1 || lineOf(owner).some(({ type }) => type.deep))) return owner;
    const top = ownersOf(node).at(-1);
    if (top === UNKNOWN) return UNKNOWN;
    const replacement = replacements.find(({ left }) => left.includes(top));
    if (replacement && !nodesBelow(replacement.container).has(owner)) {
      const successors = holders.filter((holder) => replacement.come.some((one) => nodesBelow(one).has(holder)));
      const isFree = (holder) => replacement.come.includes(lineOf(holder).at(-1));
      if (successors.length === 1 && claimants.has(successors[0]) && isFree(successors[0])) return successors[0];
      if (successors.length) return UNKNOWN;
    }
    if (stillHas && lineOf(owner).includes(top)) return owner;
    if (holders.some((holder) => lineOf(holder).includes(UNKNOWN))) return UNKNOWN;
    const heirs = holders.filter((holder) => lineOf(holder).includes(top));
    if (heirs.length === 1 && claimants.has(heirs[0])) return heirs[0];
    return stillHas && !heirs.length ? owner : UNKNOWN;
  }

  const ownerOf = memoized((node) => {
    // What cannot change needs no owner.
    if (node.sealed || !holdersOf(node).size) return null;
    if (node.owner === UNKNOWN) return UNKNOWN;
    return node.owner ? laterOwner(node) : firstOwner(node);
  });
  return ownerOf;
}

/** Marks the nodes that have a part whose changes are not put to them. Their rules are no longer promised. */
export function markSharers(parents) {
  for (const [node, holding] of parents) {
    if (node.sealed || (holding.size < 2 && node.owner !== UNKNOWN && !node.shared)) continue;
    node.shared = true;
    const owners = ownersOf(node);
    const above = new Set(holding);
    for (const ancestor of above) {
      if (!owners.includes(ancestor)) ancestor.exposed = true;
      for (const parent of parents.get(ancestor)) above.add(parent);
    }
  }
}
