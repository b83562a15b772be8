// What the model's types make of a value: normalising, converting the parts, copying for `deep`, and validating.
import { withFieldNames } from "./aliases.js";
import { ownersOf, UNKNOWN } from "./ownership.js";
import { CHECKS, NORMALIZERS } from "./rules.js";
import { isHolder, isModel } from "./types.js";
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
  mapData,
  mapPlain,
  Node,
  nodesBelow,
  nodesIn,
  sameData,
} from "./values.js";
import { Refusal } from "./world.js";

const IS_BASE = {
  array: Array.isArray,
  set: (input) => input instanceof Set,
  map: (input) => input instanceof Map,
  record: (input) => input?.constructor === Object,
  tuple: Array.isArray,
  dictionary: (input) => input?.constructor === Object,
  date: (input) => input instanceof Date,
  url: (input) => input instanceof URL,
  crate: (input) => input instanceof Crate,
};

/** Plain data that a rule has returned. It does not go through the rule again. */
const outputs = new WeakSet();

/** What the types above a place ask of the parts that are put there. `kept` are the parts that it has already. */
export const NOWHERE = { deep: false, sealed: false, underHolder: false, rewritesBoxes: false, kept: [] };

export function inside(place, type) {
  const sealed = place.sealed || isModel(type);
  // Inside a model, `validate` alone leaves the parts as they are.
  const rewrites = type.normalizer || (type.check && (!sealed || type.verdict === "schema"));
  return {
    ...place,
    deep: place.deep || type.deep,
    sealed,
    rewritesBoxes: place.rewritesBoxes || !!rewrites,
    underHolder: place.underHolder || isHolder(type),
  };
}

export function placeIn(node) {
  const place = { ...NOWHERE, deep: node.sealed, sealed: node.sealed, kept: nodesIn(node.data) };
  return [node, ...ownersOf(node)].reduce((outer, { type }) => inside(outer, type), place);
}

export function isFrozen(node) {
  return node.type.frozen || node.sealed;
}

function refuseUnless(condition) {
  if (!condition) throw new Refusal("invalid");
}

export function hasTwins(data) {
  if (!(data instanceof Set)) return false;
  const members = [...data].filter((member) => member instanceof Node);
  return new Set(members.map(fingerprint)).size < members.length;
}

export function passes(node, data = node.data) {
  const { check, verdict } = node.type;
  return !check || CHECKS[check](data, verdict === "schema" ? undefined : node.salt);
}

function isNormal({ type }, data) {
  if (!type.normalizer) return true;
  let movesADate = false;
  const normal = NORMALIZERS[type.base][type.normalizer](mapData(data), () => {
    movesADate = true;
  });
  return !movesADate && sameData(normal, data);
}

/** Whether a sharer has been left with a value that its type would not make. */
export function isStale(node) {
  return !passes(node) || !isNormal(node, node.data) || hasTwins(node.data);
}

/** Whether equal boxes at every depth are promised to be one object, which takes the right to write to the parts. */
export function unifiesBoxes(node, data = node.data) {
  const isForeign = (part) => part.shared || (part.owner && !ownersOf(part).includes(node));
  return ![...nodesBelow(data)].some((part) => part.settled && !part.sealed && (isFrozen(part) || isForeign(part)));
}

function moveDateOn(world, holder, date, place) {
  world.rewrites++;
  if (!(date instanceof Node)) {
    date.setTime(+date + 1);
    return;
  }
  if (date.owner !== holder && (date.owner || place.deep)) world.leaveOpen("normalize changes a part of another");
  // Making a value is no change, so nothing takes this back if the value is refused.
  if (date.settled && !holder.settled) world.hasSideEffect = true;
  refuseUnless(!isFrozen(date));
  world.write(date, checkValue(world, date, new Date(+date.data + 1), NOWHERE));
}

function normalize(world, node, data, place) {
  const { base, normalizer } = node.type;
  if (!normalizer) return data;
  const normal = NORMALIZERS[base][normalizer](mapData(data), (date) => moveDateOn(world, node, date, place));
  if (!sameData(normal, data)) world.rewrites++;
  return normal;
}

/** A copy of a node, and of all the nodes inside it. */
export function copyOf(world, node, place) {
  const { type } = node;
  if (node.sealed && (place.sealed || isModel(type))) return node;
  if (isFrozen(node) && (node.sealed || !nodesIn(node.data).length)) {
    world.leaveOpen("a part that cannot change is to be copied");
    return node;
  }
  if (world.copies.has(node)) {
    world.leaveOpen("one part is to be copied twice");
    world.hasSharedCopy = true;
    return world.copies.get(node);
  }
  const copy = Object.assign(new Node(type, node), { sealed: place.sealed, madeForHolder: true });
  if (isStale(node) || (type.check === "varied" && !unifiesBoxes(node))) {
    world.leaveOpen("a sharer that has gone wrong is to be copied");
    copy.exposed = true;
  }
  world.copies.set(node, copy);
  copy.data = mapData(node.data, (item) => takeIn(world, item, { ...inside(place, type), deep: true, kept: [] }));
  return copy;
}

/** Plain data that has an owned part in it is copied as a whole, with the parts that are free. */
export function noteMixedData(world, data) {
  for (const item of itemsOf(data).filter((one) => isObject(one) && !(one instanceof Node))) {
    const owned = nodesIn(item).filter(({ owner }) => owner);
    if (owned.length && owned.length < nodesIn(item).length) world.leaveOpen("plain data has owned and free parts");
  }
}

/** Notes the sealed nodes in `value` that a holder may replace by equal copies, to make equal boxes one object. */
function noteRemakable(world, value, place) {
  if (!place.rewritesBoxes) return;
  const hasBoxes = (node) => [...nodesBelow(node)].some(({ data }) => entriesOf(data).flat().some(isBox));
  for (const part of nodesBelow(value)) if (part.sealed && hasBoxes(part)) world.mayBeRemade.add(part);
}

/** Whether a sharer is invalid, and running its rules again cannot mend it. */
export function isBeyondMending(node) {
  const isOnlyInvalid = (part) => isNormal(part, part.data) && !hasTwins(part.data) && part.type.check !== "varied";
  const stale = [...nodesBelow(node)].filter(isStale);
  return stale.length > 0 && stale.every(isOnlyInvalid);
}

/** The sharers in an instance run their rules again before it is accepted as a part. */
function recheckSharers(world, instance, place) {
  const sharers = [...nodesBelow(instance)].filter(({ exposed }) => exposed);
  if (sharers.some(({ type }) => type === world.sabotaged)) world.leaveOpen("a sharer runs a sabotaged rule");
  const stale = sharers.filter(isStale);
  if (!stale.length) return;
  const isKept = place.kept.includes(instance);
  const isGiven = world.given.includes(instance);
  if (!isBeyondMending(instance)) {
    world.leaveOpen("a sharer may be normalised as it is accepted");
    // That is a change of its own, which may stay if the step is refused.
    world.hasSideEffect = true;
  } else if (isKept || !isGiven) world.leaveOpen("a sharer that has gone wrong is a part already");
  if (isKept && !isGiven) return;
  const refusal = world.attempt(() => {
    for (const sharer of stale.reverse()) ask(world, [sharer, ...ownersOf(sharer)]);
  });
  refuseUnless(!refusal);
}

/** A part that needs no converting, as it is stored. */
function takeIn(world, value, place) {
  if (value instanceof Node) {
    recheckSharers(world, value, place);
    if (place.kept.includes(value)) return value;
    noteRemakable(world, value, place);
    return place.deep ? copyOf(world, value, place) : value;
  }
  if (!isObject(value) || value instanceof Box) return value;
  const output = mapData(value, (item) => takeIn(world, item, place));
  if (outputs.has(value) && sameData(output, value)) return value;
  outputs.add(output);
  return output;
}

function toPlain(world, value) {
  return mapPlain(value, (part) => {
    // The data may go through the rule again, as when `copyWithin` doubles it.
    const failsAlone = part.settled && (isStale(part) || !passes({ type: part.type }, part.data));
    if (failsAlone) world.loseTrack("plain reads an instance whose data its rule would not take");
    return toPlain(world, contentOf(part));
  });
}

function convertOneOf(world, { members }, input, place) {
  // Records are told apart by their literal field, before any of their rules runs.
  const tagged = members.filter(({ fields }) => fields?.kind && [input?.kind, input?.KIND].includes(fields.kind.value));
  for (const member of tagged.length ? tagged : members) {
    let output;
    const refusal = world.attempt(() => {
      output = convert(world, member, input, place);
    });
    if (!refusal) return output;
  }
  throw new Refusal("invalid");
}

/** What `rule` makes of one part. */
export function convert(world, rule, input, place) {
  if (outputs.has(input)) return takeIn(world, input, place);
  const value = contentOf(input);
  switch (rule.kind) {
    case "type":
      if (!(input instanceof Node)) return make(world, new Node(rule), withFieldNames(rule, input), place);
      refuseUnless(input.type === rule);
      return takeIn(world, input, place);
    case "tag":
      refuseUnless(typeof value === "string" && value !== "!");
      return Box.of(value.toLowerCase());
    case "count":
      refuseUnless(typeof value === "number");
      return Box.of(value);
    case "handle":
      refuseUnless(HANDLES.includes(input));
      return input;
    case "list":
      refuseUnless(Array.isArray(input));
      return takeIn(world, input, place);
    case "optional": {
      const { fallback } = rule;
      const given = input === undefined ? (typeof fallback === "function" ? fallback() : fallback) : input;
      return given === undefined ? undefined : convert(world, rule.inner, given, place);
    }
    case "nullable":
      return input === null ? null : convert(world, rule.inner, input, place);
    case "lazy":
      return convert(world, rule.inner, input, place);
    case "oneOf":
      return convertOneOf(world, rule, input, place);
    case "plain":
      return takeIn(world, toPlain(world, convert(world, rule.inner, input, NOWHERE)), NOWHERE);
    default:
      refuseUnless(rule.kind === "literal" ? input === rule.value : typeof input === rule.kind);
      return input;
  }
}

function convertFields(convertPart, fields, record, place) {
  refuseUnless(Object.keys(record).every((key) => key in fields));
  const converted = {};
  for (const key of new Set([...Object.keys(record), ...Object.keys(fields)])) {
    const item = convertPart(fields[key], record[key], place);
    if (item !== undefined || key in record) converted[key] = item;
  }
  return converted;
}

function convertPositions(convertPart, positions, items, place) {
  refuseUnless(items.length === positions.length);
  return positions.map((rule, at) => convertPart(rule, items[at], place));
}

/** The keys stay strings, and two that become one are refused. */
function convertDictionary(world, convertPart, { keys, items, normalizer }, dictionary, place) {
  const entries = Object.entries(dictionary).map(([key, item]) => [
    contentOf(convertPart(keys, key, place)),
    convertPart(items, item, place),
  ]);
  const areDistinct = new Set(entries.map(([key]) => key)).size === entries.length;
  if (!areDistinct && normalizer) world.leaveOpen("normalize may drop one of two keys once its item is converted");
  refuseUnless(areDistinct);
  return Object.fromEntries(entries);
}

/** A set holds equal members once, and keeps the first. */
function dropTwins(world, { type, settled }, members) {
  const kept = new Map();
  for (const member of members) {
    const name = member instanceof Node ? fingerprint(member) : member;
    const twin = kept.get(name);
    if (!kept.has(name)) kept.set(name, member);
    if (!twin || twin === member) continue;
    // A holder that a new set makes and then drops may go on owning the instances that it was given.
    if (!settled && !member.settled && [...nodesBelow(member)].some((part) => part.settled)) world.isLost = true;
    if (type.normalizer || [...nodesBelow([twin, member])].some((part) => part.changed)) {
      world.leaveOpen("a set meets the twin of a member that has changed, or may have moved");
    }
  }
  return new Set(kept.values());
}

function convertEach(world, convertPart, node, data, place) {
  const { type } = node;
  if (type.fields) return convertFields(convertPart, type.fields, data, place);
  if (type.positions) return convertPositions(convertPart, type.positions, data, place);
  if (type.base === "dictionary") return convertDictionary(world, convertPart, type, data, place);
  // An instance of a class has no slots, so any change may take all its parts in anew.
  if (type.base === "crate") noteRemakable(world, data, place);
  const convertItem = (item) => {
    if (type.items) return convertPart(type.items, item, place);
    return takeIn(world, item, place);
  };
  if (type.base === "set") return dropTwins(world, node, [...data].map(convertItem));
  if (type.base !== "map") return mapData(data, convertItem);
  const convertKey = (key) => (type.keys ? convertPart(type.keys, key, place) : key);
  return new Map([...data].map(([key, item]) => [convertKey(key), convertItem(item)]));
}

/** As the library does, goes on after a refused part. A later part's `normalize` may still change its input. */
function convertParts(world, node, data, place) {
  let refusal;
  const convertPart = (...args) => {
    try {
      return convert(world, ...args);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal ??= error;
      return undefined;
    }
  };
  const converted = convertEach(world, convertPart, node, data, place);
  if (refusal) throw refusal;
  return converted;
}

/** The data that `node` holds if it is given `draft`. Throws a refusal if its own type does not accept that. */
export function checkValue(world, node, draft, place) {
  const { type } = node;
  let data = convertParts(world, node, normalize(world, node, draft, place), place);
  if (type.normalizer === "unique") data = normalize(world, node, data, place);
  if (!isNormal(node, data)) world.leaveOpen("converting the parts undoes the work of normalize");
  if (type.check === "varied" && !unifiesBoxes(node, data)) world.leaveOpen("equal boxes lie in parts of another");
  if (world.sabotaged !== type && passes(node, data)) return data;
  throw Object.assign(new Refusal("invalid"), { data });
}

/** Fills a new node from input. */
export function make(world, node, input, outerPlace) {
  refuseUnless(IS_BASE[node.type.base](input));
  const place = { ...inside(outerPlace, node.type), kept: [] };
  node.sealed = place.sealed;
  node.madeForHolder = outerPlace.underHolder;
  node.data = checkValue(world, node, input, place);
  return node;
}

/** Gives an existing node a new value, if its own type accepts that. */
export function rewrite(world, node, draft) {
  try {
    const data = checkValue(world, node, draft, placeIn(node));
    if (sameData(data, node.data)) return;
    if (isFrozen(node)) throw new Refusal("either");
    world.write(node, data);
  } catch (error) {
    if (error instanceof Refusal && error.error === "invalid") error.by = node;
    throw error;
  }
}

/** Checks these holders again, from the inside out. One that waits for a transaction is only noted as due. */
export function ask(world, holders) {
  const known = [...new Set(holders)].filter((holder) => holder !== UNKNOWN);
  for (const holder of known.sort((a, b) => ownersOf(b).length - ownersOf(a).length)) {
    if (world.waiting.includes(holder)) world.set(world, "due", [...world.due, holder]);
    else rewrite(world, holder, mapData(holder.data));
  }
  if (holders.includes(UNKNOWN)) world.leaveOpen("the owner is not promised");
}

/** Puts a change of these nodes to each owner above them. */
export function askOwners(world, ...nodes) {
  ask(
    world,
    nodes.flatMap((node) => ownersOf(node)),
  );
}
