// A record's `entries`, as Valibot's own objects have them. `v.variant` reads a tag there, and users spread them.
import * as v from "valibot";
import type { PartRule, PartRules, Type } from "../core/contract.js";
import { Refusal } from "../core/refusal.js";
import { tryRule } from "../parts/collect.js";
import { addIssues, asOptionalKey } from "./valibot-parts.js";

function checkOf(field: PartRule): v.GenericSchema {
  // A rule's literal is a string, a number or a boolean.
  if (field.literal !== undefined) return v.literal(field.literal as v.Literal);
  const check = v.rawTransform((context) => {
    const outcome = tryRule(field, context.dataset.value);
    if (outcome instanceof Refusal) addIssues(context, outcome.issues);
    return context.dataset.value;
  });
  return Object.assign(v.pipe(v.unknown(), check), field.type && { expects: field.type.name });
}

/** Checks the field of a record that has this name or outer name, if there is one. */
function entryFor({ fields, aliases }: PartRules, key: string): v.GenericSchema {
  const name = aliases?.fieldNames.get(key) ?? key;
  const field = fields?.get(name);
  if (!field) return v.optional(v.unknown());
  const check = checkOf(field);
  if (field.presence() !== "required") return v.optional(check);
  // `v.variant` lets such a key be missing, as the input may use the other name. `v.object` runs the check on nothing.
  return aliases?.outerNames.has(name) ? asOptionalKey(check, "defaulted") : check;
}

/** Lists the given fields under their outer names. Each entry is made when asked for, as it may refer to the record. */
function entriesOf({ name, parts }: Type, listed: Iterable<string>): object {
  const keys = Array.from(listed, (key) => parts.aliases?.outerNames.get(key) ?? key);
  return new Proxy(Object.fromEntries(keys.map((key) => [key, undefined])), {
    get: (target, key) => Reflect.get(target, key) ?? (typeof key === "string" ? entryFor(parts, key) : undefined),
    ownKeys(target) {
      if (!parts.fields) throw new TypeError(`toValibot(${name}).entries cannot be listed: ${name} has no fields`);
      return Reflect.ownKeys(target);
    },
  });
}

/** Whether a field may have fixed values: it is a literal, a shape such as `oneOf`, or Valibot's own of that kind. */
function mayHaveTag({ parts, levels }: Type): boolean {
  const written = levels.flatMap(({ fields = {} }) => Object.values(fields));
  return (
    [...(parts.fields?.values() ?? [])].some(({ literal, innerRules }) => literal !== undefined || innerRules) ||
    written.some((field) => ["literal", "picklist", "enum"].includes(Object(field).type))
  );
}

/**
 * The field of a record, with `entries`. `v.getDefaults` and `v.getFallbacks` ask whether a schema has `entries`, and
 * if so copy their keys at once. They are to give `{}` for a record that may have a tag, and `undefined` for any other.
 */
export function withEntries(field: v.GenericSchema, type: Type): v.GenericSchema {
  const isTagged = mayHaveTag(type);
  const entries = entriesOf(type, type.parts.fields?.keys() ?? []);
  // `v.pipe` copies what is enumerable into a plain object, which cannot deny having it.
  Object.defineProperty(field, "entries", { value: entries, enumerable: isTagged, configurable: true });
  let wasJustAsked = false;
  return new Proxy(field, {
    has(target, key) {
      if (key !== "entries") return key in target;
      wasJustAsked = isTagged;
      return isTagged;
    },
    get(target, key) {
      const listsNothing = wasJustAsked && key === "entries";
      wasJustAsked = false;
      return listsNothing ? entriesOf(type, []) : Reflect.get(target, key);
    },
  });
}
