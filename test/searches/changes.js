// What a direct change must do, in terms of plain data.
import { askOwners, isFrozen, isStale, rewrite } from "./check.js";
import { applyEdit } from "./edits.js";
import { ownersOf } from "./ownership.js";
import { Box, fingerprint, mapData, mapPlain, nodesBelow, sameData } from "./values.js";
import { Refusal } from "./world.js";

const NO_CHANGE = "a call that changes nothing meets a rule";

/** A copy of the node's data with the edit made, but nothing converted or checked. */
export function draftOf(node, [name, ...given], inDraft = false) {
  const args = given.map((arg) => mapPlain(arg));
  // A map finds its keys by value.
  if (node.type.base === "map" && node.type.keys && args.length) args[0] = Box.of(args[0].toLowerCase());
  // A dictionary normalises the key of a write. A draft cannot, nor can a model: both are objects without a Proxy.
  const normalizesKey = node.type.base === "dictionary" && node.type.keys.kind === "tag" && !inDraft && !node.sealed;
  if (normalizesKey) args[0] = args[0].toLowerCase();
  const draft = mapData(node.data);
  applyEdit(draft, [name, ...args]);
  return draft;
}

/** Refuses a cycle, and notes what is not promised about the instances among an edit's arguments. */
export function admitArguments(world, target, edit) {
  const incoming = nodesBelow(edit);
  const deepOwner = [target, ...ownersOf(target)].findLast(({ type }) => type.deep);
  if (deepOwner) {
    const isOwn = [...nodesBelow(deepOwner)].some((node) => incoming.has(node));
    if (isOwn || edit[0] === "copyWithin") world.leaveOpen("deep is given a part of its own");
  }
  const { positions } = target.type;
  if (positions && /reverse|copyWithin/.test(edit[0])) {
    if (new Set(positions).size > 1) world.loseTrack("a part moves to a position that has another rule");
    if (deepOwner) world.leaveOpen("deep is given a part of its own");
  }
  const twin = edit[0] === "add" && [...target.data].find((member) => fingerprint(member) === fingerprint(edit[1]));
  if ([...nodesBelow(twin)].some((node) => node.salt || isStale(node))) {
    world.leaveOpen("input that equals a member of a set may pass for it, unchecked");
  }
  if (!incoming.has(target)) return;
  if (target.type.normalizer || edit[0] === "fill") world.leaveOpen("a cycle that may never be stored");
  throw new Refusal(isFrozen(target) ? "either" : "invalid");
}

export function admitToDraft(world, instance, edits) {
  const parts = nodesBelow(instance);
  const isGivenOwnPart = edits.some(({ edit }) => [...nodesBelow(edit)].some((part) => parts.has(part)));
  if (isGivenOwnPart) world.loseTrack("a draft is given a part of the instance");
  for (const { node, edit } of edits) {
    if (node.type.positions && edit[0] === "copyWithin") world.leaveOpen("a draft has one part in two positions");
    admitArguments(world, node, edit);
  }
}

/** Gives the node a new value, and puts that to its owners. */
export function changeTo(world, target, draft) {
  const before = target.data;
  // A call that changes nothing may or may not run the rules, which matters only if they have something to say.
  let isIdle = sameData(draft, before);
  const refusal = world.attempt(() => {
    if (isFrozen(target)) throw new Refusal("locked");
    rewrite(world, target, draft);
    const { length } = world.history;
    if (isIdle && target.data !== before) world.leaveOpen(NO_CHANGE);
    isIdle = target.data === before;
    askOwners(world, target);
    if (isIdle && world.history.length > length) world.leaveOpen(NO_CHANGE);
  });
  if (!refusal) return;
  const refusesSameValue = refusal.by === target && refusal.data && fingerprint(refusal.data) === fingerprint(before);
  if (isIdle || refusesSameValue) world.leaveOpen(NO_CHANGE);
  throw refusal;
}

export function change(world, { target, edit, sabotage }) {
  world.sabotaged = sabotage?.holder.type;
  admitArguments(world, target, edit);
  changeTo(world, target, draftOf(target, edit));
  world.settle();
}
