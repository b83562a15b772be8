// Shows converted parts to `normalize` as plain data. In a recursive type each level asks for the plain data of all that
// lies below it. To copy that anew each time would take time in proportion to the size times the depth. So there is one
// shared copy for comparing, and the copy that `normalize` may edit is made only as far as it reads.

import { copier } from "../data/copy.js";
import { editFinder } from "../data/equal.js";
import type { Hashing } from "../data/hash.js";
import { unwrapInstance } from "../data/unwrap.js";
import { isContainerType, isKeyedType } from "../kernel/base-kinds.js";
import type { InputContext } from "../kernel/contract.js";
import { findType, typeOf } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { memoIn } from "./context.js";

/** `normalize` gets so many levels at once. The parts below those are copied when they are first read. */
const LEVELS_AT_ONCE = 6;

type Copy = (value: unknown) => unknown;

/** A Set or a Map stays an instance if its plain data would lose a key: 5 dollars and 5 euros are both 5. */
function unwrapIfWhole(instance: object, copy: Copy): unknown {
  const plain = unwrapInstance(instance, copy);
  return (plain instanceof Set || plain instanceof Map) && plain.size !== asBag(instance).size ? instance : plain;
}

export class PlainViews {
  /** The plain data of a part, for comparing. It is shared between calls, and must not be handed to a user's code. */
  readonly shared: Copy = copier({ copies: new Map(), newtype: unwrapIfWhole, refusesCycles: true });
  /** For comparing an input with its `shared` data. */
  readonly isEdited = editFinder("order");
  readonly hashing: Hashing = { hashes: new Map() };
  /** For each converted container so far, whether a rule in it would change its own result. */
  readonly changesAgain = new Map<unknown, boolean>();
  #isComparing = false;

  /** The plain data of a part, as a copy that nobody else holds. */
  copy(part: unknown): unknown {
    let level = 0;
    const newtype = (instance: object, copy: Copy): unknown => {
      const made = ++level < LEVELS_AT_ONCE ? unwrapIfWhole(instance, copy) : this.#copyOnRead(instance, copy);
      level--;
      return made;
    };
    return copier({ copies: new Map(), newtype, refusesCycles: true })(part);
  }

  /** Runs `compare`, during which a part that `copy` has not copied yet is its `shared` data. */
  comparing<R>(compare: () => R): R {
    const outer = this.#isComparing;
    this.#isComparing = true;
    try {
      return compare();
    } finally {
      this.#isComparing = outer;
    }
  }

  /** The plain value of a list or a record, with a getter in the place of each container in it. */
  #copyOnRead(instance: object, copy: Copy): unknown {
    const type = typeOf(instance);
    if (!isContainerType(type) || isKeyedType(type) || type.parts.keepsInstances) return unwrapIfWhole(instance, copy);
    const value = asBag(unwrapInstance(instance, (part) => (isContainerType(findType(part)) ? part : copy(part))));
    for (const [key, part] of Object.entries(value)) {
      if (!isContainerType(findType(part))) continue;
      let held: [unknown] | undefined;
      Object.defineProperty(value, key, {
        get: () => {
          if (!held && this.#isComparing) return this.shared(part);
          held ??= [this.copy(part)];
          return held[0];
        },
        set(replacement: unknown) {
          held = [replacement];
        },
      });
    }
    return value;
  }
}

/** The views for one input. */
export function plainViewsIn(context: InputContext): PlainViews {
  return memoIn(context, PlainViews, () => new PlainViews());
}

/** To be called when a user's code has had instances in hand, which it may have changed. */
export function forgetPlainViews(context: InputContext): void {
  context.memos?.delete(PlainViews);
}
