// What the edits of a `transaction`, or of `update` with a function, do to the draft.
import { draftOf } from "./changes.js";
import { Box, contentOf, entriesOf, Node, nodesBelow, nodesIn, sameData } from "./values.js";
import { Refusal } from "./world.js";

/** The collection that an edit such as `draft.lines = draft.lines.filter(…)` replaces, if any. */
function replacedCollection(node, [name, key]) {
  if (!/assign|set/.test(name) || typeof key !== "string") return undefined;
  const [, old] = entriesOf(node.data).find(([held]) => contentOf(held) === key) ?? [];
  return old instanceof Node && /array|tuple|set|map/.test(old.type.base) ? old : undefined;
}

/** As in `draft.a = { …same fields }`, where the old record is of a subclass or has extras, which would be lost. */
function mayPassForSpread(node, draft, edit) {
  const kept = nodesIn(draft);
  const isSpecial = (old) => !!(old.subclass || old.salt) && !/array|tuple|set|map|date/.test(old.type.base);
  const isPlainObject = (arg) => typeof arg === "object" && !(arg instanceof Node || arg instanceof Box);
  const replaced = replacedCollection(node, edit);
  const olds = [...nodesIn(node.data), ...(replaced ? nodesBelow(replaced) : [])];
  return edit.some(isPlainObject) && olds.some((old) => isSpecial(old) && !kept.includes(old));
}

export class Drafts {
  /** For each node that an edit was made on, its data afterwards. */
  #edited = new Map();

  /** `onEdit` is called with each node that is edited, and its data afterwards. */
  constructor(world, edits, onEdit) {
    for (const { node, edit } of edits) {
      const draft = draftOf(node, edit, true);
      if (sameData(draft, node.data) && !edit.some((arg) => arg instanceof Box)) continue;
      onEdit?.(node, draft);
      const replaced = replacedCollection(node, edit);
      if (replaced?.subclass || replaced?.salt) world.loseTrack("a new collection may keep the old one's class");
      if (replaced?.type.normalizer && node.type.normalizer) {
        world.leaveOpen("normalize sees an edited part before or after it is converted");
      }
      if (mayPassForSpread(node, draft, edit)) world.leaveOpen("a new record may be taken for a spread of the old one");
      this.#edited.set(node, draft);
    }
    // Two edits can make a cycle that neither makes alone.
    for (const node of this.#edited.keys()) if (this.#holdsItself(node)) throw new Refusal("either");
  }

  #holdsItself(node) {
    const below = new Set(nodesIn(this.dataOf(node)));
    for (const part of below) for (const inner of nodesIn(this.dataOf(part))) below.add(inner);
    return below.has(node);
  }

  /** Whether the node was edited, or one below it. */
  isEdited(node) {
    return this.#edited.has(node) || nodesIn(node.data).some((part) => this.isEdited(part));
  }

  dataOf(node) {
    return this.#edited.get(node) ?? node.data;
  }
}
