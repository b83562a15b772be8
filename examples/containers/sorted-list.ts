// A list that stays sorted.
import { NewType } from "newtyped";
import { show } from "../show.js";

class Sorted extends NewType(Array<number>, { name: "Sorted", normalize: (list) => list.sort((a, b) => a - b) }) {}

const sorted = new Sorted([30, 10]);
sorted.push(20);
sorted[0] = 40;
show(() => sorted); // => Sorted([ 20, 30, 40 ])
show(() => sorted.concat(5)); // => Sorted([ 5, 20, 30, 40 ])
