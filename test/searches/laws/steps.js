// Makes up the next step from a seed and from the instances that exist by now.
import { Random } from "../random.js";
import { TOP_LEVEL } from "./leaves.js";
import { placesIn } from "./places.js";
import { slotOf } from "./types.js";

const KEYS = ["a", "b", "c"];
const KINDS = ["create", "copy", "change", "change", "change", ...Array(4).fill("transaction"), "update", "update"];

const canGrow = ({ type }) => !!type.item;
const isAssignable = ({ parent }) => !!parent && parent.type.base !== "set";

export class Steps extends Random {
  /** `roots` lists the instances that steps have made, each with its `type` and its `places`. */
  constructor(types, roots) {
    super();
    this.types = types;
    this.roots = roots;
  }

  /** Input for a part. Unless it `isFresh`, it may be or hold a part of an existing instance. */
  input(type, isFresh) {
    const mayShare = !isFresh && (type.base || type.name === "person") && this.oneIn(3);
    const existing =
      mayShare && this.pick(this.roots.flatMap(({ places }) => places.filter((one) => one.type === type)));
    if (existing) return existing.value;
    return type.base ? this.containerInput(type, isFresh) : type.input(this);
  }

  containerInput({ base, slots, item }, isFresh) {
    const entries = slots
      ? Object.entries(slots).map(([key, slot]) => [key, this.input(slot, isFresh)])
      : this.several(() => this.input(item, isFresh), item.base ? 2 : 3).map((part, at) => [KEYS[at], part]);
    if (base === "map") return new Map(entries);
    if (/record|dictionary/.test(base)) return Object.fromEntries(entries.filter(([, part]) => part !== undefined));
    const parts = entries.map(([, part]) => part);
    return base === "set" ? new Set(parts) : parts;
  }

  /** The edits that can be made to the part at `place`, or to its slot. `at` is the place of what they edit. */
  editsAt(place, places, inDraft) {
    const { type, value, parent: at, key } = place;
    const edits = [];
    const offer = (isPossible, make) => isPossible && edits.push(make);
    const part = (slot) => this.input(slot, inDraft);
    offer(canGrow(place), () => ({ name: "insert", at: place, key: this.pick(KEYS), part: part(type.item) }));
    offer(type.base === "list", () => ({ name: "reverse", at: place }));
    offer(at && canGrow(at), () => ({ name: "remove", at, key }));
    offer(isAssignable(place), () => ({ name: "assign", at, key, part: part(type) }));
    offer(isAssignable(place) && type.base === "list", () => ({ name: "dropFirst", at, key }));
    // A badge is plain data, whose direct changes nothing can see.
    const hasLevel = (type.name === "person" || (type.name === "badge" && inDraft)) && value.level !== undefined;
    offer(hasLevel, () => ({ name: "assign", at: place, key: "level", part: TOP_LEVEL - 1 + this.below(3) }));
    offer(type.name === "person", () => ({ name: "assign", at: place, key: "name", part: this.pick(KEYS) }));
    if (!inDraft) return edits;

    const twin = this.pick(places.filter((one) => one !== place && one.type === type && isAssignable(one)));
    const target = this.pick(places.filter((one) => one !== at && one.type.item === type));
    offer(target && canGrow(at), () => ({ name: "move", at, key, to: target, otherKey: this.pick(KEYS) }));
    offer(twin, () => ({ name: "copy", at, key, to: twin.parent, otherKey: twin.key }));
    if (!isAssignable(place)) return edits;
    offer(twin, () => ({ name: "swap", at, key, to: twin.parent, otherKey: twin.key }));
    offer(type.name === "money", () => ({ name: "double", at, key }));
    offer(type.name === "money" && canGrow(at), () => ({ name: "doubleAll", at }));
    const field = this.pick(KEYS);
    offer(type.base === "record", () => ({ name: "spread", at, key, field, part: part(slotOf(type, field)) }));
    return edits;
  }

  edit(places, inDraft) {
    return this.pick(this.editsAt(this.pick(places), places, inDraft))?.();
  }

  create(type = this.pick(this.types)) {
    return { kind: "create", type, input: this.containerInput(type, false) };
  }

  next() {
    const kind = this.pick(KINDS);
    const root = this.prefer(this.roots, ({ type }) => kind === "update" || type.storage !== "model", 20);
    if (!root || kind === "create") return this.create();
    if (kind === "change") {
      const edit = this.edit(root.places, false);
      return edit ? { kind, root, edit } : this.create();
    }
    const target = this.oneIn(2) ? root.places[0] : this.pick(root.places.filter(({ type }) => type.base));
    if (kind === "copy") return { kind, root, target, type: target.type };
    const places = placesIn(target.type, target.value);
    const edit = this.edit(places, true) ?? this.edit(places, true);
    return edit ? { kind, root, target, places, edit, type: target.type } : this.create();
  }
}
