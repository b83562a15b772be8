// A map with a default for missing keys.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Tally extends NewType(Map<string, number>, { name: "Tally" }) {
  override get(key: string): number {
    return super.get(key) ?? 0;
  }
}

const tally = new Tally([]);
for (const word of ["to", "be", "to"]) tally.set(word, tally.get(word) + 1);
show(() => [tally.get("to"), tally.get("not"), tally.size]); // => [ 2, 0, 2 ]
