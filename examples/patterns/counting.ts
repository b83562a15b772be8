// Counting calls with an override.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Cache extends NewType(Map<string, number>, { name: "Cache" }) {
  misses = 0;

  override get(key: string): number | undefined {
    if (!this.has(key)) this.misses++;
    return super.get(key);
  }
}

const cache = new Cache([["a", 1]]);
show(() => [cache.get("a"), cache.get("b"), cache.misses]); // => [ 1, undefined, 1 ]
