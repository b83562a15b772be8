// Keeps equal boxes one object through changes; parts/equal-boxes.ts says why. The top owner keeps the table of the
// canonical boxes under it.

import type { BoxTable, Guard } from "../kernel/contract.js";
import { type BoxWalk, MIN_ROOM, newBoxTable, unifyBoxes } from "../parts/equal-boxes.js";
import { isContainerGuard } from "./base-kinds.js";
import { openChanges, recordUndo, type Undo } from "./journal.js";
import { dropPlainCopy } from "./plain-copy.js";
import { forEachPart, ownsParts, type Searched, topOwnerOf } from "./reach.js";

/** What differs between the walks that rewrite containers. */
interface Rewriting extends Pick<BoxWalk, "table" | "seen"> {
  readonly searched: Searched;
  /** Returns what to store for a sealed container, which cannot be written to. */
  replaceSealed: BoxWalk["replace"];
  /** Called after each write to a container, with the function that undoes the write. */
  onWrite(undo: Undo): void;
}

/** A walk that writes the canonical boxes into the containers that can change. */
export function rewritingWalk({ table, seen, searched, replaceSealed, onWrite }: Rewriting): BoxWalk {
  const walk: BoxWalk = {
    table,
    seen,
    visitData: (data) => forEachPart([data], ({ self }) => unifyBoxes(self, walk), searched),
    replace(guard, value) {
      if (guard.sealed || !isContainerGuard(guard)) return replaceSealed(guard, value);
      const { base } = guard.type;
      const old = base.plain(guard.self);
      const write = (whole: unknown): void => {
        base.write(guard, whole);
        dropPlainCopy(guard);
        // The container may belong to another top owner, whose table has a different box for the same value.
        markBoxTableStale(topOwnerOf(guard));
      };
      write(value);
      onWrite(() => write(old));
      return guard.self;
    },
  };
  return walk;
}

/** The flags that only this module reads and writes. They have a meaning on a top owner only. */
interface BoxTableFlags extends Guard {
  /** The one box that stands for each value under this owner. Undefined until a change needs it. */
  boxTable?: BoxTable | undefined;
  /** True if equal boxes under this owner may have become two objects, until the table is rebuilt. */
  isBoxTableStale?: boolean;
}

/** The table of a top owner. Built when first needed, and again whenever it is stale or has no room left. */
export function boxTableOf(topOwner: BoxTableFlags): BoxTable {
  if (topOwner.boxTable && topOwner.boxTable.roomLeft > 0 && !topOwner.isBoxTableStale) return topOwner.boxTable;
  const table = newBoxTable();
  const walk = rewritingWalk({
    table,
    seen: new Map(),
    searched: new Map(),
    replaceSealed: ({ self }) => self,
    onWrite: recordUndo,
  });
  unifyBoxes(topOwner.self, walk);
  // The walk took one from `roomLeft` for each box. Leave room for as many again, so that rebuilds stay rare.
  table.roomLeft = 2 * MIN_ROOM - table.roomLeft;
  topOwner.boxTable = table;
  topOwner.isBoxTableStale = false;
  // An outer change, if discarded, can bring back boxes that this table has not seen.
  if (openChanges() > 1) recordUndo(() => markBoxTableStale(topOwner));
  return table;
}

/** Makes equal boxes under a top owner one object again, if they may have become two. */
export function refreshBoxTable(topOwner: BoxTableFlags): void {
  if (topOwner.isBoxTableStale && ownsParts(topOwner)) boxTableOf(topOwner);
}

/**
 * Under a top owner that is only `deep`, each holder was made with boxes of its own, and the first table rewrites them.
 * That has to happen before a change takes its copy of a value, or the copy would keep the old boxes.
 */
export function startBoxTable(topOwner: BoxTableFlags): void {
  if (!topOwner.boxTable && !topOwner.type.isHolder && ownsParts(topOwner)) boxTableOf(topOwner);
}

export function markBoxTableStale(topOwner: BoxTableFlags): void {
  topOwner.isBoxTableStale = true;
}

/** For an instance that gets an owner, and so is no top owner any more. */
export function dropBoxTable(guard: BoxTableFlags): void {
  if (guard.boxTable) guard.boxTable = undefined;
}
