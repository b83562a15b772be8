// The compiler checks an index past the end, and spreads into fixed parameters, only for a bare tuple type. A tuple
// with any other member is none, but can be assigned to one.
import { tuple } from "newtyped";
import { is } from "./assert.js";

class Entry extends tuple([String, Number]) {}
declare const entry: Entry;
declare function add(name: string, count: number): void;

is<string | number | undefined>()(entry[2]);
// @ts-expect-error the limit: an instance is no bare tuple
add(...entry);

const pair: readonly [string, number] = entry;
add(...pair);
// @ts-expect-error past the end
pair[2];

const [name, count] = entry;
add(name, count);
