// A model never changes, so a program that has models alone need not ship the code that changes arrays and objects in
// place. The two bases therefore do not import that code. `NewType`, which alone makes such types changeable, hands it
// to them.

import type { Guard } from "../core/contract.js";
import { cannotChange } from "./change.js";

export class OptionalChanges<Changes> {
  #changes: Changes | undefined;

  provide(changes: Changes): void {
    this.#changes = changes;
  }

  /** The code for a change to this instance. While there is none, every instance is frozen, and this throws. */
  of(guard: Guard, operation: string): Changes {
    if (this.#changes) return this.#changes;
    throw cannotChange(guard, operation);
  }
}
