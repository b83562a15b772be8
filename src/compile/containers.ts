// Writes the code for records, dictionaries, lists and tuples. It converts the parts into `value`, which is then made
// into the instance.

import { MAX_DEPTH } from "../data/kinds.js";
import { isInert } from "../data/members.js";
import type { ContainerType, InputContext } from "../kernel/contract.js";
import { sealWithoutGuard } from "../kernel/guardless.js";
import { NO_EXTRA } from "../kernel/identity.js";
import { CHECKED } from "../kernel/pending-build.js";
import { type Bag, put } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { layoutOf } from "../models/object/layout.js";
import { earlierFormsOf } from "../parts/earlier.js";
import { MAX_GENERATED_ITEMS } from "../parts/measure.js";
import { withBoxesUnified } from "../parts/shared-models.js";
import { asItIs, contextAt, type Place, placeOfParts } from "./place.js";
import { MISS, quoted } from "./program.js";
import type { Writer } from "./writer.js";

/**
 * A `switch` compares a key with one name after another, and an engine optimizes no long function. So with more fields
 * or positions than this, the rule's own loop is faster.
 */
const MAX_SLOTS = 40;

/** One container whose code is being written. */
interface Site {
  readonly type: ContainerType;
  /** The place of its parts. */
  readonly inside: Place;
  readonly writer: Writer;
}

/** Statements that leave the converted `item`, an expression, in `part`; or that return `MISS`. */
function writePart(item: string, rule: PartRule, { inside, writer }: Site): string {
  return `part = ${writer.functionFor(rule, inside)}(${item}, context, depth + 1);
    if (part === MISS) return MISS;`;
}

/** `body` runs for each own `key` of the input, in the input's order, which the instance keeps. */
function writeLoopOverKeys(body: string, { writer }: Site): string {
  return `for (const key in input) {
      if (!${writer.constant(Object.prototype.hasOwnProperty)}.call(input, key)) continue;
      ${body}
    }`;
}

function writeFields(fields: ReadonlyMap<string, PartRule>, site: Site): string {
  const { type, writer } = site;
  const store = (key: string): string =>
    key in type.class.prototype
      ? `${writer.constant(put)}(value, ${quoted(key)}, part);`
      : `value[${quoted(key)}] = part;`;
  const entries = [...fields];
  const cases = entries.map(([key, rule], at) => {
    const outer = type.parts.aliases?.outerNames.get(key);
    return `case ${quoted(key)}: ${outer === undefined ? "" : `case ${quoted(outer)}: if (has${at}) return MISS;`}
      has${at} = true;
      ${writePart("input[key]", rule, site)}
      ${store(key)}
      break;`;
  });
  const fallbacks = entries.map(([key, rule], at) =>
    rule.kind === "optional"
      ? ""
      : `if (!has${at}) { ${writePart("undefined", rule, site)} if (part !== undefined) ${store(key)} }`,
  );
  // An unknown key may mean an earlier form.
  const unknownKey = type.options.unknownKeys === "drop" && !earlierFormsOf(type).length ? "" : "default: return MISS;";
  return [
    ...entries.map((_, at) => `let has${at} = false;`),
    writeLoopOverKeys(`switch (key) { ${cases.join("\n")} ${unknownKey} }`, site),
    ...fallbacks,
  ].join("\n");
}

function writeEntries(
  keys: PartRule | undefined,
  items: PartRule,
  reserved: ReadonlySet<PropertyKey>,
  site: Site,
): string {
  const { constant } = site.writer;
  const body = `const name = ${keys ? `${constant(asItIs(keys, site.inside))}(key, context, depth + 1)` : "key"};
    if (name === MISS) return MISS;
    if (${constant(reserved)}.has(key) || ${constant(reserved)}.has(name)) return MISS;
    if (${constant(Object.hasOwn)}(value, name)) return MISS;
    ${writePart("input[key]", items, site)}
    ${constant(put)}(value, name, part);`;
  return writeLoopOverKeys(body, site);
}

function writeItems(site: Site): string | undefined {
  const { items, positions, refuseCount } = site.type.parts;
  if (positions) {
    const parts = positions.map((rule, at) => `${writePart(`input[${at}]`, rule, site)} value.push(part);`);
    return `if (input.length !== ${positions.length}) return MISS;\nconst value = [];\n${parts.join("\n")}`;
  }
  if (!items) return undefined;
  return `if (input.length > ${MAX_GENERATED_ITEMS}) return MISS;
    ${refuseCount ? `if (${site.writer.constant(refuseCount)}(input.length)) return MISS;` : ""}
    const value = [...input];
    for (let at = 0; at < value.length; at++) { ${writePart("value[at]", items, site)} value[at] = part; }`;
}

/**
 * The steps that follow the parts: `validate`, and making the instance. `ununifiedBefore` is the context's
 * `ununifiedParts` from before the parts were converted.
 */
function finisher(type: ContainerType, place: Place) {
  const { base, validate } = type;
  const skipsConstructors = isInert(type);
  return (value: unknown, context: InputContext, depth: number, ununifiedBefore: number): unknown => {
    if (validate) {
      const isUnified = context.ununifiedParts === ununifiedBefore;
      const shown = isUnified ? value : withBoxesUnified(value, type, contextAt("holder", context, depth + 1));
      if (base.keeper.validate(validate, shown, type, NO_EXTRA) instanceof Refusal) return MISS;
      if (place !== "holder") context.boxTable = undefined;
    }
    contextAt(place, context, depth);
    return skipsConstructors
      ? base.make(value, type, NO_EXTRA, context)
      : new type.class(value, CHECKED, NO_EXTRA, context);
  };
}

/**
 * What `isLiteralArray` or `isLiteralObject` says of the input. The `in` decides nothing. It shows the engine which
 * hidden classes come by here, so that asking for the prototype costs no call.
 */
function writeLiteralTest(isArray: boolean, { constant }: Writer): string {
  const kind = isArray ? `${constant(Array.isArray)}(input)` : 'typeof input === "object" && input !== null';
  const prototype = constant(isArray ? Array.prototype : Object.prototype);
  return `${kind} && ("constructor" in input, ${constant(Object.getPrototypeOf)}(input) === ${prototype})`;
}

/** Undefined if the type is not covered. */
export function writeContainer(rule: PartRule, type: ContainerType, place: Place, writer: Writer): string | undefined {
  const inside = placeOfParts(type, place);
  const { fields, positions, keys, items, keepsOwnOutput } = type.parts;
  if (!inside || type.options.unknownKeys === "keep" || (fields?.size ?? positions?.length ?? 0) > MAX_SLOTS)
    return undefined;
  const site = { type, inside, writer };
  const { constant } = writer;
  const { container } = type.base;
  let result =
    place === "plain" ? "value" : `${constant(finisher(type, place))}(value, context, depth, ununifiedBefore)`;
  let parts = container === "array" ? writeItems(site) : undefined;
  if (container === "object") {
    // The cast: the base is Object.
    const { reserved, Storage } = layoutOf(type as ContainerType<Bag>);
    // Where no rule is going to see the value, the parts go straight into the instance.
    const isInstance = place !== "plain" && !type.isHolder && isInert(type) && keepsOwnOutput;
    if (isInstance) result = `${constant(sealWithoutGuard)}(value)`;
    const filling = fields ? writeFields(fields, site) : items && writeEntries(keys, items, reserved, site);
    parts = filling && `const value = ${isInstance ? `new ${constant(Storage)}()` : "{}"};\n${filling}`;
  }
  if (!parts) return undefined;
  return `if (!(${writeLiteralTest(container === "array", writer)})) return ${writer.callAsItIs(rule, place)};
    if (depth >= ${MAX_DEPTH}) return MISS;
    const ununifiedBefore = context.ununifiedParts;
    let part;
    ${parts}
    return ${result};`;
}
