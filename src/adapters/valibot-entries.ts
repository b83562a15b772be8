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

/** Each entry is made when asked for, as it may refer to the record. They are listed under their outer names. */
function entriesOf({ name, parts }: Type): object {
  const keys = Array.from(parts.fields?.keys() ?? [], (key) => parts.aliases?.outerNames.get(key) ?? key);
  return new Proxy(Object.fromEntries(keys.map((key) => [key, undefined])), {
    get: (target, key) => Reflect.get(target, key) ?? (typeof key === "string" ? entryFor(parts, key) : undefined),
    ownKeys(target) {
      if (!parts.fields) throw new TypeError(`toValibot(${name}).entries cannot be listed: ${name} has no fields`);
      return Reflect.ownKeys(target);
    },
  });
}

/** The field of a record, with `entries`. */
export function withEntries(field: v.GenericSchema, type: Type): v.GenericSchema {
  // `v.pipe` copies what is enumerable, and `v.getDefaults` would then list it.
  const enumerable = type.parts.fields !== undefined;
  Object.defineProperty(field, "entries", { value: entriesOf(type), enumerable, configurable: true });
  // `v.getDefaults` and `v.getFallbacks` make a plain object for a schema that admits to `entries`.
  return new Proxy(field, { has: (target, key) => key !== "entries" && key in target });
}
