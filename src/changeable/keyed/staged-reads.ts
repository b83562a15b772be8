// While a change is staged, a Set's or Map's readers see the value that it is about to have.
import type { Class } from "../../kernel/contract.js";
import { guardOf } from "../../kernel/identity.js";
import { install, type Method, wrapMethods } from "../../kernel/properties.js";
import type { KeyedGuard } from "./storage.js";

const ITERATORS = ["keys", "values", "entries", String(Symbol.iterator)];

/** A look-alike without a guard is left for the native method to judge. */
function sourceFor(self: object): object {
  return guardOf<KeyedGuard>(self)?.staged ?? self;
}

/** Puts a prototype whose read methods see the staged value between a root class and its base. */
export function addStagedReads(root: Class): void {
  const native: Map<unknown, unknown> = Object.getPrototypeOf(root.prototype);
  const reads: object = Object.create(native);
  const iterators = wrapMethods(native, (method, name) =>
    ITERATORS.includes(name)
      ? function (this: object) {
          return method.call(sourceFor(this));
        }
      : undefined,
  );
  install(reads, iterators);
  install(reads, {
    get size(): number {
      return Reflect.get(native, "size", sourceFor(this));
    },
    forEach(callback: Method, thisArg: unknown): void {
      const source = sourceFor(this);
      const visit = (item: unknown, key: unknown): unknown => callback.call(thisArg, item, key, this);
      native.forEach.call(source, source === this ? callback : visit, thisArg);
    },
  });
  Object.setPrototypeOf(root.prototype, reads);
}
