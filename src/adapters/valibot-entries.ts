// A record's `entries`, as Valibot's own objects have them. `v.variant` reads a tag there, and users spread them.
import * as v from "valibot";
import type { PartRules, Type } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { isShape } from "../kernel/rule-structure.js";
import { tryRule } from "../parts/collect.js";
import { addIssues, asOptionalKey } from "./valibot-parts.js";

function checkOf(field: PartRule): v.GenericSchema {
  // A rule's literal is a string, a number or a boolean.
  if (field.kind === "literal") return v.literal(field.literal as v.Literal);
  const check = v.rawTransform((context) => {
    const outcome = tryRule(field, context.dataset.value);
    if (outcome instanceof Refusal) addIssues(context, outcome.issues);
    return context.dataset.value;
  });
  return Object.assign(v.pipe(v.unknown(), check), field.kind === "newtype" && { expects: field.type.name });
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

/** Gives an entry for any key, whatever `listing` lists. Each is made when asked for, as it may refer to the record. */
function entriesOver(listing: object, { name, parts }: Type): object {
  return new Proxy(listing, {
    get: (target, key) => Reflect.get(target, key) ?? (typeof key === "string" ? entryFor(parts, key) : undefined),
    ownKeys(target) {
      if (!parts.fields) throw new TypeError(`toValibot(${name}).entries cannot be listed: ${name} has no fields`);
      return Reflect.ownKeys(target);
    },
  });
}

/** The fields, under their outer names. */
function listingOfFields({ parts }: Type): object {
  const keys = Array.from(parts.fields?.keys() ?? [], (key) => parts.aliases?.outerNames.get(key) ?? key);
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

/**
 * A listing of which `v.getDefaults` makes `{}`. An object with no entries would pass any input, so two keys that
 * `v.getDefaults` does not copy throw instead: a symbol when it is spread, and `__proto__` when `v.object` runs it.
 */
function emptyListing({ name }: Type): object {
  const refuseUse = (): never => {
    throw new TypeError(`these entries list no field of ${name}; take toValibot(${name}).entries directly`);
  };
  const listing = Object.create({ ["__proto__"]: v.custom(refuseUse) });
  return Object.defineProperty(listing, Symbol("entries"), { get: refuseUse, enumerable: true });
}

/** Whether a field may have fixed values: it is a literal, a shape such as `oneOf`, or Valibot's own of that kind. */
function mayHaveTag({ parts, levels }: Type): boolean {
  const written = levels.flatMap(({ fields = {} }) => Object.values(fields));
  return (
    [...(parts.fields?.values() ?? [])].some((rule) => rule.kind === "literal" || isShape(rule)) ||
    written.some((field) => ["literal", "picklist", "enum"].includes(Object(field).type))
  );
}

/**
 * The field of a record, with `entries`. `v.getDefaults` and `v.getFallbacks` copy the keys of any `entries`, but are to
 * give `undefined` for a record without a tag, and `{}` for one that may have a tag, also in a pipe.
 */
export function withEntries(field: v.GenericSchema, type: Type): v.GenericSchema {
  const listed = entriesOver(listingOfFields(type), type);
  const isTagged = mayHaveTag(type);
  // `v.pipe` copies what is enumerable, and `v.variant` needs the entries of that copy.
  Object.defineProperty(field, "entries", { value: listed, enumerable: isTagged, configurable: true });
  if (!isTagged) return new Proxy(field, { has: (target, key) => key !== "entries" && key in target });

  // `v.getDefaults` and `v.object` read entries in the same way. All that sets the first apart, and `v.pipe` too, is
  // that it asks for the property just before it reads it. A wrong guess ends in the error of `emptyListing`.
  const unlisted = entriesOver(emptyListing(type), type);
  let keyJustAsked: PropertyKey | undefined;
  return new Proxy(field, {
    // `entries` comes first, so that it is not the key just asked for when `Object.keys` has asked for all.
    ownKeys: (target) => [...new Set(["entries", ...Reflect.ownKeys(target)])],
    has(target, key) {
      keyJustAsked = key;
      return key in target;
    },
    getOwnPropertyDescriptor(target, key) {
      keyJustAsked = key;
      return Reflect.getOwnPropertyDescriptor(target, key);
    },
    get(target, key) {
      const wasAsked = keyJustAsked === key;
      keyJustAsked = undefined;
      return key === "entries" && wasAsked ? unlisted : Reflect.get(target, key);
    },
  });
}
