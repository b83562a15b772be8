// Makes up the next step from a seed and from what the world holds by now.
import { outerName } from "./aliases.js";
import { convert, isFrozen, NOWHERE, placeIn } from "./check.js";
import { SELECTIONS } from "./edits.js";
import { ownersOf, UNKNOWN } from "./ownership.js";
import { Random } from "./random.js";
import { hasNamedParts, isBare, isContainer, isHolder, isModel } from "./types.js";
import { Box, Crate, entriesOf, HANDLES, isObject, mapPlain, Node, nodesBelow, nodesIn } from "./values.js";

/** Refused by every rule but `String`. */
const BAD = "!";
const KEYS = ["a", "b", "c", "d"];
const DICTIONARY_KEYS = [...KEYS, ...KEYS, "A", "B", "toJSON"];

const hasKnownOwner = ({ owner }) => !!owner && owner !== UNKNOWN;

export class Steps extends Random {
  /** Whether the input being made is for `parse`, which takes the outer names of fields. */
  #isForParse = false;
  /** The source and the result of the last step, if that derived a value. */
  derived;

  /** `aliases` lists the nodes whose instances the test has in hand. */
  constructor(world, types, aliases) {
    super();
    this.world = world;
    this.types = types;
    this.aliases = aliases;
  }

  /** An instance of the type that exists already: mostly a free one, but also one that has an owner. */
  alias(type) {
    const instances = this.aliases.filter((node) => node.type === type && nodesBelow(node).size < 12);
    return this.prefer(instances, (node) => !node.owner, 3);
  }

  guest(type) {
    return (type && !this.oneIn(4) && this.alias(type)) || this.below(9);
  }

  dictionaryKey() {
    return this.oneIn(30) ? BAD : this.pick(DICTIONARY_KEYS);
  }

  /** The names under which an input gives a field: mostly one, and now and then both. */
  namesFor(type, key) {
    if (!this.#isForParse) return [key];
    const names = [key, outerName(type, key)];
    return this.oneIn(15) ? names : [this.pick(names)];
  }

  /** Plain input for a type, valid or not. `room` limits how far a recursive type goes on. */
  rawInput(type, room) {
    const item = () => (type.loose ? this.guest(type.guest) : this.validInput(type.items, room - 1));
    const items = () => this.several(item, room > 1 ? 2 : 3);
    switch (type.base) {
      case "array":
        return items();
      case "tuple": {
        const parts = type.positions.map((rule) => this.validInput(rule, room - 1));
        return this.oneIn(12) ? this.pick([parts.slice(0, -1), [...parts, 1]]) : parts;
      }
      case "dictionary":
        return Object.fromEntries(items().map((value) => [this.dictionaryKey(), value]));
      case "set":
        return new Set(items());
      case "map":
        return new Map(items().map((value, at) => [type.keys && this.oneIn(3) ? "ABC"[at] : KEYS[at], value]));
      case "record": {
        if (type.loose) return { a: item(), b: item() };
        const fields = Object.entries(type.fields).map(([key, rule]) => [key, this.validInput(rule, room - 1)]);
        const given = fields.filter(([, value]) => value !== undefined);
        return Object.fromEntries(
          given.flatMap(([key, value]) => this.namesFor(type, key).map((name) => [name, value])),
        );
      }
      case "date":
        return new Date(this.below(20));
      case "url":
        return new URL(`https://example.test/${this.pick(KEYS)}`);
      default:
        return new Crate(this.below(9), items());
    }
  }

  anyInput(rule, room) {
    switch (rule.kind) {
      case "type":
        return (this.oneIn(4) && this.alias(rule)) || this.rawInput(rule, room);
      case "tag":
        return this.oneIn(4) ? Box.of(this.pick(KEYS)) : this.pick([...KEYS, "A", "B"]);
      case "count":
        return this.oneIn(4) ? Box.of(this.below(5)) : this.below(5);
      case "number":
        return this.below(9);
      case "boolean":
        return this.oneIn(2);
      case "string":
        return this.pick(KEYS);
      case "handle":
        return this.pick(HANDLES);
      case "literal":
        return rule.value;
      case "list":
        return this.several(() => this.guest(rule.guest), 2);
      case "optional":
        return this.oneIn(4) ? undefined : this.anyInput(rule.inner, room);
      case "nullable":
        return this.oneIn(4) ? null : this.anyInput(rule.inner, room);
      case "oneOf":
        return this.anyInput(rule.members[room < 2 || this.oneIn(3) ? 0 : 1], room);
      default:
        return this.anyInput(rule.inner, room);
    }
  }

  /** Input that the rule accepts, if a few tries find some. Left to chance, a large value would never be valid. */
  validInput(rule, room, makeInput = () => this.anyInput(rule, room)) {
    const { world } = this;
    for (let tries = 1; ; tries++) {
      const input = makeInput();
      world.beginStep();
      const refusal = world.attempt(() => convert(world, rule, mapPlain(input), NOWHERE));
      world.rollBack();
      if (!refusal || tries === 4) return input;
    }
  }

  /** A new part for `node`. */
  part({ type }, rule = type.items) {
    if (type.loose) return this.guest(type.guest);
    if (this.oneIn(25)) return BAD;
    return this.oneIn(8) ? this.anyInput(rule, 3) : this.validInput(rule, 3);
  }

  arrayEdits(node, isWatched, inDraft) {
    const { length } = node.data;
    const at = () => this.below(length);
    const filler = () => [this.part(node)].find((part) => !isObject(part) || part instanceof Node) ?? BAD;
    return [
      () => ["push", this.part(node)],
      () => ["push", this.part(node), this.part(node)],
      () => ["unshift", this.part(node)],
      () => ["pop"],
      () => ["shift"],
      () => ["splice", at(), 1],
      () => ["splice", at(), this.below(3), this.part(node)],
      // In a draft, the scores would depend on the order of the edits.
      () => [inDraft || this.oneIn(2) ? "reverse" : "sortByScore"],
      () => (node.type.loose || this.oneIn(2) ? ["copyWithin", at(), at()] : ["fill", filler(), at()]),
      () => (length || isWatched ? ["assign", at(), this.part(node)] : ["pop"]),
      () => (isWatched ? ["assign", "length", at()] : ["pop"]),
    ];
  }

  tupleEdits(node) {
    const { positions } = node.type;
    const at = this.below(positions.length);
    const part = () => this.part(node, positions[at]);
    const assign = () => ["assign", at, part()];
    const reorder = () => this.pick([["reverse"], ["copyWithin", 0, at]]);
    const resize = () => this.pick([["push", part()], ["pop"], ["assign", "length", at]]);
    const canReorder = new Set(positions).size === 1 || this.oneIn(4);
    return [assign, assign, assign, () => ["splice", at, 1, part()], canReorder ? reorder : assign, resize];
  }

  dictionaryEdits(node) {
    const assign = () => ["assign", this.dictionaryKey(), this.part(node)];
    return [assign, assign, () => ["remove", this.pick(DICTIONARY_KEYS)]];
  }

  recordEdits(node, isWatched) {
    const { fields } = node.type;
    const key = this.pick(fields ? Object.keys(fields) : isWatched ? KEYS : Object.keys(node.data));
    const assign = () => ["assign", key, this.part(node, fields?.[key])];
    if (!isWatched) return [assign];
    const assignUnknown = () => ["assign", "unknown", 1];
    return [assign, assign, assign, assign, () => ["remove", key], this.oneIn(4) ? assignUnknown : assign];
  }

  edit(node, inDraft = false) {
    // Some writes cannot be seen on an instance that has no Proxy.
    const isWatched = !isBare(node.type) || node.madeForHolder;
    const key = () => this.pick(node.type.keys && !inDraft ? [...KEYS, "A", "B"] : KEYS);
    const add = () => ["add", this.part(node)];
    const set = () => ["set", key(), this.part(node)];
    const clearOr = (edit) => (this.oneIn(5) ? ["clear"] : edit);
    const choices = {
      array: () => this.arrayEdits(node, isWatched, inDraft),
      record: () => this.recordEdits(node, isWatched),
      tuple: () => this.tupleEdits(node),
      dictionary: () => this.dictionaryEdits(node),
      set: () => [add, () => clearOr(["deleteAt", this.below(node.data.size)])],
      map: () => [set, set, () => clearOr(["delete", key()])],
      date: () => [() => [this.pick(["setTime", "setUTCMilliseconds"]), this.below(20)]],
      url: () => [
        () => ["assign", this.pick(["pathname", "hash", "search"]), key()],
        () => (this.oneIn(3) ? ["deleteParam", key()] : ["setParam", key(), this.below(9)]),
      ],
      crate: () => [
        () => ["bump", this.below(7) - 3],
        () => ["assign", "count", this.below(9)],
        () => ["stow", this.part(node)],
        () => ["unload"],
      ],
    };
    return this.pick(choices[node.type.base]())();
  }

  /** Mostly a part that can change and whose owners are known, the more of them the better. */
  target(test = () => true) {
    const isOwned = (node) => node.owner && !isFrozen(node) && !ownersOf(node).includes(UNKNOWN);
    const choices = this.aliases.filter(test);
    const depth = (node) => ownersOf(node).length;
    const [one, other] = [0, 1].map(() => this.prefer(choices, isOwned, 4));
    return one && depth(other) > depth(one) ? other : one;
  }

  create(type = this.pick(this.types)) {
    const subclass = this.oneIn(4);
    const salt = this.oneIn(4) ? 1 + this.below(3) : undefined;
    const parses = salt === undefined && this.oneIn(2);
    this.#isForParse = parses;
    const input = this.validInput(type, 4, () => this.rawInput(type, 4));
    this.#isForParse = false;
    return { kind: "create", type, subclass, salt, input, parses };
  }

  change(target = this.target()) {
    return { kind: "change", target, edit: this.edit(target) };
  }

  /** A change during which the rule of the target, or of an owner, throws or tries to change its own instance. */
  sabotagedChange() {
    const step = this.change();
    const holder = this.pick([step.target, ...ownersOf(step.target)].filter(({ type }) => type.check));
    if (!this.aliases.includes(holder)) return step;
    // An instance of a class base is given up if its rule fails once the change has been undone.
    if (holder.type.base === "crate" && (holder !== step.target || holder.sealed)) return step;
    // In a recursive type, the rule cannot tell which instance it is running for.
    const how = holder.type.recursive || this.oneIn(2) ? "throw" : "change";
    return { ...step, sabotage: { holder, how } };
  }

  /** Puts a part where it is already, or into a container of the same tree, or into itself. */
  move() {
    const target = this.target(({ type }) => type.base === "array" && !type.loose);
    const top = target && (ownersOf(target).findLast((owner) => owner !== UNKNOWN) ?? target);
    const fits = (node) => holdsType(target, node.type);
    const part = top && this.pick([...nodesBelow(top)].filter((node) => fits(node) && this.aliases.includes(node)));
    return part && { kind: "change", target, edit: ["push", part] };
  }

  derive() {
    const target = this.oneIn(4) ? this.target() : this.target(({ type }) => type.base === "array");
    const how = target?.type.base === "array" ? this.pick([...Object.keys(SELECTIONS), "derive"]) : "derive";
    return target && { kind: "derive", target, how };
  }

  /** The second half of `order.lines = order.lines.filter(…)`. */
  putBack({ source, result }) {
    for (const target of this.aliases) {
      const [key] = entriesOf(target.data).find(([, item]) => item === source) ?? [];
      if (key === undefined || target.type.base === "set") continue;
      const edit = target.type.base === "map" ? ["set", key.value ?? key, result] : ["assign", key, result];
      return { kind: "change", target, edit };
    }
    return undefined;
  }

  /** Walks down from `node` by positions. It stops at parts that a draft holds as instances, or may. */
  descend(node, path = []) {
    const entries = node.type.loose ? [] : entriesOf(node.data);
    const [position, [key, part] = []] = this.pick([...entries.entries()]) ?? [];
    if (!(part instanceof Node) || this.oneIn(3)) return { node, path };
    return this.descend(part, [...path, hasNamedParts(node.type) ? key : position]);
  }

  /** A few edits to the draft of `target`, each at another place. */
  draftEdits(target) {
    const places = new Map(this.several(() => this.descend(target)).map((place) => [place.node, place]));
    return [...places.values()].map((place) => ({ ...place, edit: this.edit(place.node, true) }));
  }

  /** An object of changes for `update`, in which `undefined` removes a key. */
  changes(node) {
    const { fields, base } = node.type;
    const entry = () => {
      const key = base === "dictionary" ? this.dictionaryKey() : this.pick(fields ? Object.keys(fields) : KEYS);
      // Without a rule for its parts, a record stores `undefined` as any other value.
      return [key, !node.type.loose && this.oneIn(6) ? undefined : this.part(node, fields?.[key])];
    };
    return Object.fromEntries(this.several(entry, 2));
  }

  update() {
    const containers = this.aliases.filter(({ type }) => isContainer(type));
    const target = this.prefer(containers, (node) => (isModel(node.type) || !node.owner) && nodesIn(node.data).length);
    if (!target) return undefined;
    if (hasNamedParts(target.type) && this.oneIn(2)) return { kind: "update", target, changes: this.changes(target) };
    return { kind: "update", target, edits: this.draftEdits(target), throws: this.oneIn(15) };
  }

  transact(room = 2) {
    const target = this.oneIn(3) ? this.target() : this.prefer(this.aliases, (node) => nodesIn(node.data).length);
    const step = { kind: "transact", target, edits: this.draftEdits(target), throws: this.oneIn(10) };
    if (room && this.oneIn(3)) {
      const inner = this.oneIn(2) ? this.change() : this.transact(room - 1);
      // Nothing sees an assignment to an instance that has no rule and no owner, so nothing can undo it.
      const isUnseen = isBare(inner.target.type) && inner.edit?.[0] === "assign" && !hasKnownOwner(inner.target);
      if (!isUnseen) step.meanwhile = { step: inner, isCaught: this.oneIn(2) };
    }
    return step;
  }

  /** A transaction that takes a part out of one array of its draft, and pushes it onto another. */
  moveInDraft() {
    const isOwnTree = (top) => [...nodesBelow(top)].every((node) => !node.shared && !isFrozen(node));
    const target = this.prefer(this.aliases, (node) => isHolder(node.type) && nodesBelow(node).size > 3);
    if (!isHolder(target.type) || !isOwnTree(target)) return undefined;
    const places = Array.from({ length: 8 }, () => this.descend(target));
    const arrays = places.filter(({ node }) => node.type.base === "array" && !node.type.loose);
    for (const from of arrays) {
      const at = this.below(from.node.data.length);
      const part = from.node.data[at];
      const takesPart = ({ node }) => node !== from.node && holdsType(node, part.type) && !nodesBelow(part).has(node);
      const isHeldOnce = from.node.data.filter((item) => item === part).length === 1;
      const to = part instanceof Node && isHeldOnce && arrays.find(takesPart);
      if (!to) continue;
      const edits = [
        { ...from, edit: ["splice", at, 1] },
        { ...to, edit: ["push", part] },
      ];
      return { kind: "transact", target, edits, moved: { node: part, path: [...from.path, at] } };
    }
    return undefined;
  }

  callCrate() {
    const isCrate = ({ type }) => type.base === "crate";
    const [target, other] = [this.target(isCrate), this.target(isCrate)];
    const amount = 1 + this.below(3);
    if (!target) return undefined;
    return other === target ? { kind: "bumpAndThrow", target, amount } : { kind: "send", target, other, amount };
  }

  badComparator() {
    const target = this.target((node) => node.type.base === "array" && node.data.length > 1 && !isBare(node.type));
    return target && { kind: "badComparator", target, how: this.pick(["throw", "change"]) };
  }

  /** Writes to plain data inside a deep value. */
  tamper() {
    const isPlain = ([, item]) => isObject(item) && ![Node, Box, URL].some((kind) => item instanceof kind);
    const hasPlain = (node) => node.type.base !== "crate" && entriesOf(node.data).some(isPlain);
    const target = this.target((node) => hasPlain(node) && placeIn(node).deep);
    if (!target) return undefined;
    const position = entriesOf(target.data).findIndex(isPlain);
    return {
      kind: "tamper",
      target,
      path: [hasNamedParts(target.type) ? Object.keys(target.data)[position] : position],
    };
  }

  next() {
    if (!this.aliases.length) return this.create();
    const putBack = this.derived && !this.oneIn(3) && this.putBack(this.derived);
    if (putBack) return putBack;
    // Where nothing can change, most other steps would only be refused.
    if (this.aliases.every((node) => isFrozen(node) || !isContainer(node.type)) && !this.oneIn(4)) {
      return (!this.oneIn(3) && this.update()) || this.create();
    }
    const roll = this.below(100);
    const [, kind] = SHARES.find(([upTo]) => roll < upTo);
    return this[kind]() ?? this.change();
  }
}

/** Each kind of step, with the end of its share of a hundred. */
const SHARES = [
  [34, "change"],
  [42, "moveInDraft"],
  [59, "transact"],
  [70, "update"],
  [76, "create"],
  [83, "derive"],
  [88, "move"],
  [92, "sabotagedChange"],
  [97, "callCrate"],
  [98, "badComparator"],
  [100, "tamper"],
];

function holdsType({ type: { items } }, type) {
  return [items, ...innerRules(items)].includes(type);
}

/** The rules that a shape passes an instance on to. */
function innerRules(rule) {
  if (rule.kind === "type" || rule.kind === "plain") return [];
  return (rule.members ?? (rule.inner ? [rule.inner] : [])).flatMap((inner) => [inner, ...innerRules(inner)]);
}
