// Counts the work of one call, so that no search needs a clock.
import { isObject } from "../laws/values.js";

/** Nothing can walk over data of unknown shape without these, so they show walks over the library's own copies too. */
const INSPECTORS = [
  [Array, "isArray"],
  [Object, "keys"],
  [Object, "entries"],
  [Object, "getPrototypeOf"],
  [Object, "hasOwn"],
  [Reflect, "ownKeys"],
];
const TRAPS = ["get", "has", "ownKeys", "getOwnPropertyDescriptor"];

export class Meter {
  #counts;
  #most;

  /** Throws once the count is beyond all reason, so that exponential work ends. */
  count(counter) {
    if (this.#counts && ++this.#counts[counter] > this.#most) throw new Error(`too many ${counter}`);
  }

  /** The array or plain object, in a Proxy that counts each read. A Set or a Map would not work in one. */
  watch(value) {
    if (!isObject(value) || value instanceof Set || value instanceof Map) return value;
    return new Proxy(value, this.#handler);
  }

  #handler = Object.fromEntries(
    TRAPS.map((trap) => {
      const read = Reflect[trap];
      const counting = (...args) => {
        this.count("reads");
        return read(...args);
      };
      return [trap, counting];
    }),
  );

  /** Returns the `counts`, and the action's `result` or its `error`. No count gets far beyond `most`. */
  measure(action, most) {
    const originals = INSPECTORS.map(([owner, name]) => [owner, name, owner[name]]);
    const counts = { "rule calls": 0, reads: 0, inspections: 0 };
    for (const [owner, name, original] of originals) {
      owner[name] = (value, key) => {
        this.count("inspections");
        return original(value, key);
      };
    }
    [this.#counts, this.#most] = [counts, most];
    try {
      return { counts, result: action() };
    } catch (error) {
      return { counts, error };
    } finally {
      this.#counts = undefined;
      for (const [owner, name, original] of originals) owner[name] = original;
    }
  }
}
