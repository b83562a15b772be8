// Generates one function for each rule, at each kind of place that it stands in.

import { isBoxType, isContainerType } from "../core/base-kinds.js";
import type { PartRule } from "../core/contract.js";
import { writeContainer } from "./containers.js";
import { writeBox, writePrimitive } from "./leaves.js";
import { asItIs, type Place } from "./place.js";
import { type Generated, Program } from "./program.js";
import { writeShape } from "./shapes.js";
import type { Writer } from "./writer.js";

/** The body of the rule's function; undefined if the rule is not covered. */
function writeRule(rule: PartRule, place: Place, writer: Writer): string | undefined {
  const { type, primitive } = rule;
  if (primitive) return writePrimitive(rule, primitive, place, writer);
  if (isBoxType(type)) return writeBox(rule, type, place, writer);
  if (isContainerType(type)) return writeContainer(rule, type, place, writer);
  return writeShape(rule, place, writer);
}

/** Undefined if `root` itself is not covered, so that generated code would only call it. */
export function generate(root: PartRule): Generated | undefined {
  const program = new Program();
  const names = new Map<PartRule, Partial<Record<Place, string>>>();
  let isCovered = true;
  const writer: Writer = {
    constant: (value) => program.constant(value),
    callAsItIs: (rule, place) => `${program.constant(asItIs(rule, place))}(input, context, depth)`,
    functionFor: (rule, place) =>
      names.get(rule)?.[place] ??
      program.addFunction((name) => {
        names.set(rule, { ...names.get(rule), [place]: name });
        const body = writeRule(rule, place, writer);
        if (!body && rule === root) isCovered = false;
        return body ?? `return ${writer.callAsItIs(rule, place)};`;
      }),
  };
  const name = writer.functionFor(root, "top");
  return isCovered ? program.link(name) : undefined;
}
