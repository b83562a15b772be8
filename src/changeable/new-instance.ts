// The steps in making an instance that may change.

import type { Guard, InputContext, Type } from "../kernel/contract.js";
import { seal } from "../kernel/lock.js";
import { addSideEffect, isSealed, isUnderDeepOrHolder } from "../parts/context.js";
import { searchedIn } from "./context.js";
import { setDepth } from "./depth.js";
import { adoptParts, releaseParts } from "./owners.js";
import { ownsParts } from "./reach.js";

/** The context in which duplicate.ts makes a copy. */
export interface DuplicateContext extends InputContext {
  /** Whether the writes to the original are noticed, and so have to be noticed on its copy too. */
  readonly isWatched?: boolean;
}

/** Whether a new instance has to notice writes, because its own rules or those of an owner may refuse them. */
export function needsWatching(type: Type, context: DuplicateContext | undefined): boolean {
  return type.canRefuseChange || (!!context && (isUnderDeepOrHolder(context) || !!context.isWatched));
}

/** The last step in making an instance: sets its depth, and seals it or lets it own its parts. Returns the instance. */
export function finishInstance(guard: Guard, context: InputContext | undefined): object {
  setDepth(guard, context?.depth ?? 0);
  if (isSealed(guard.type, context)) seal(guard);
  else if (ownsParts(guard)) {
    adoptParts(guard, context && searchedIn(context));
    if (context) addSideEffect(context, { undo: () => releaseParts(guard), redo: () => adoptParts(guard) });
  }
  return guard.self;
}
