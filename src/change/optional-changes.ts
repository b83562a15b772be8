// A model never changes, so a program that has models alone need not ship the code that changes arrays and objects in
// place, nor the code for owners. So that is not imported where it is used. `NewType`, which alone makes changeable
// containers, hands it over.

import type { Extra, Guard, InputContext, OwnerGuard, Step, Type } from "../core/contract.js";
import type { Refusal } from "../core/refusal.js";
import { sharedState } from "../core/shared-state.js";
import { cannotChange } from "./change.js";
import type { Searched } from "./reach.js";

export class OptionalChanges<Changes> {
  #own: Changes | undefined;
  /** What any installed copy has provided. One copy's model or Date can be used by another copy's `NewType`. */
  readonly #shared: { changes?: Changes };

  constructor(name: string) {
    this.#shared = sharedState(name, {});
  }

  provide(changes: Changes): void {
    this.#own = this.#shared.changes = changes;
  }

  ifProvided(): Changes | undefined {
    return this.#own ?? this.#shared.changes;
  }

  /** The code for a change to this instance. While there is none, every instance is frozen, and this throws. */
  of(guard: Guard, operation: string): Changes {
    if (this.#own) return this.#own;
    throw cannotChange(guard, operation);
  }
}

/**
 * What is done for containers that can change, such as keeping their owners. There are none while this is not provided.
 */
export interface Changeables {
  adoptParts(guard: OwnerGuard, searched?: Searched): void;
  releaseParts(guard: Guard): void;
  /** Notes how far down an existing container is going to sit, which only its changes read. */
  noteDepth(item: object, context: InputContext): void;
  /** Runs one change to a Date or a URL, which may have owners. As in change.ts. */
  change(guard: Guard, operation: string, edit: () => boolean | Refusal): void;
  /** As in parts/validate-new.ts. */
  validateNew(validate: Step, value: unknown, type: Type, extra: Extra): unknown;
  /** As in parts/copy-unchecked.ts. */
  copyUnchecked(item: object, context: InputContext): unknown;
  /** As in foreign-view.ts. */
  notifyingView<R>(guard: Guard, view: object, act: () => R): R;
  refuseIfInvalidated(item: unknown, context?: InputContext): Refusal | undefined;
  checkBeforeWriting(self: object, operation: string): void;
}

export const changeables: OptionalChanges<Changeables> = /* @__PURE__ */ new OptionalChanges("changeables");
