// Generates one function for each rule, at each kind of place that it stands in.

import { isBoxType, isContainerType } from "../kernel/base-kinds.js";
import type { PartRule } from "../kernel/rule.js";
import { writeContainer } from "./containers.js";
import { iteratorTestFor } from "./iterators.js";
import { writeBox, writeLiteral, writePrimitive } from "./leaves.js";
import { asItIs, type Place } from "./place.js";
import { type Generated, MISS, Program } from "./program.js";
import { writeLazy, writePlain, writeUnion, writeWrapper } from "./shapes.js";
import type { Writer } from "./writer.js";

/** Beyond so many functions, a `lazy` is called as it is. One that makes a new type at each level would never end. */
const MAX_FUNCTIONS = 2_000;

/** The body of the rule's function; undefined if the rule is not covered. */
function writeRule(rule: PartRule, place: Place, writer: Writer): string | undefined {
  switch (rule.kind) {
    case "primitive":
      return writePrimitive(rule, place, writer);
    case "literal":
      return writeLiteral(rule, place, writer);
    case "newtype":
      if (isBoxType(rule.type)) return writeBox(rule, rule.type, place, writer);
      return isContainerType(rule.type) ? writeContainer(rule, rule.type, place, writer) : undefined;
    case "optional":
    case "defaulted":
    case "nullable":
    case "nullAsMissing":
    case "withMessages":
      return writeWrapper(rule, place, writer);
    case "oneOf":
      return writeUnion(rule, place, writer);
    case "lazy":
      return writeLazy(rule, place, writer);
    case "plain":
    case "plainBox":
      return writePlain(rule, place, writer);
    case "foreign":
    case "instanceOf":
    case "unknownKey":
    case "fromText":
    case "prepared":
    case "dictionaryKey":
    case "both":
      return undefined;
    default:
      return rule satisfies never;
  }
}

/** Undefined if `root` itself is not covered, so that generated code would only call it. */
export function generate(root: PartRule): Generated | undefined {
  const program = new Program();
  const names = new Map<PartRule, Partial<Record<Place, string>>>();
  let isCovered = true;
  const writer: Writer = {
    constant: (value) => program.constant(value),
    callAsItIs: (rule, place) => `${program.constant(asItIs(rule, place))}(input, context, depth)`,
    functionFor(rule, place) {
      const name = names.get(rule)?.[place] ?? program.addFunction(() => writeBody(rule, place));
      names.set(rule, { ...names.get(rule), [place]: name });
      return name;
    },
  };
  const writeBody = (rule: PartRule, place: Place): string => {
    const body = rule.kind === "lazy" && program.size > MAX_FUNCTIONS ? undefined : writeRule(rule, place, writer);
    if (!body && rule === root && place === "top") isCovered = false;
    return body ?? `return ${writer.callAsItIs(rule, place)};`;
  };
  const read = program.link(writer.functionFor(root, "top"));
  if (!isCovered) return undefined;
  const holdsIterator = iteratorTestFor(root);
  return holdsIterator ? (input, context, depth) => (holdsIterator(input) ? MISS : read(input, context, depth)) : read;
}
