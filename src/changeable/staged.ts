// A staged change is one that readers already see, but that is not written to the storage until the owners have agreed.
// Sets and maps stage a removal, because a key cannot be put back in its old place.
import type { Guard } from "../kernel/contract.js";

/** The flag that only this module writes. */
interface WithStagedChange extends Guard {
  /** Writes the staged change; undefined while there is none. Called at the end of a change, and before the next. */
  writeStaged?: (() => void) | undefined;
}

export function setStagedChange(guard: WithStagedChange, write: (() => void) | undefined): void {
  guard.writeStaged = write;
}

/** Does nothing if no change is staged. */
export function applyStagedChange(guard: WithStagedChange): void {
  guard.writeStaged?.();
}
