// What `pick`, `omit` and `partial` have in common. Each takes fields and gives fields, or takes a record type and gives
// a record.

import { asBag, type Bag } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "../kernel/registry.js";
import { readFields } from "../models/given-rules.js";
import { defineModel } from "../models/model.js";
import { objectBase } from "../models/object/base.js";
import { sharedRoot } from "../values/shared-roots.js";
import { writtenFieldsOf } from "./fields-of.js";

/** Passes the fields through `change`. A record that is made of them has the aliases and `unknownKeys` of the given one. */
export function withFieldsChanged(given: unknown, maker: string, change: (fields: Bag) => Bag): unknown {
  if (!isNewTypeClass(given)) {
    readFields(given, maker, "the fields must be");
    return change(asBag(given));
  }
  const { parts, options } = typeOfClass(given);
  if (!parts.fields) throw badDefinition(maker, "it takes a record, or an object of fields");
  const fields = change(writtenFieldsOf(typeOfClass(given)));
  const aliases = [...(parts.aliases?.outerNames ?? [])].filter(([field]) => Object.hasOwn(fields, field));
  // To keep unknown keys would let a field that was left out come back as one.
  const unknownKeys = options.unknownKeys === "keep" ? "drop" : options.unknownKeys;
  const ownOptions = { unknownKeys, aliases: aliases.length ? Object.fromEntries(aliases) : undefined };
  return defineModel(maker, sharedRoot(Object, objectBase), { fields }, ownOptions);
}
