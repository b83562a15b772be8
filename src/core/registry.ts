// Keeps the Type of each class. A user's subclass gets its own at first use, as nothing runs when it is declared.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Base, Class, Part, Rules, Type } from "./contract.js";
import { TYPE, typeOf } from "./identity.js";
import { convertOverrides } from "./overrides.js";
import { attempt } from "./parse.js";
import { orThrow, Refusal } from "./refusal.js";
import { fieldNames, mayHaveConstructor, sourceOf } from "./source.js";
import { applySchema } from "./verdict.js";

export function isNewTypeClass(value: unknown): value is Class {
  return typeof value === "function" && TYPE in value;
}

export function typeOfClass(target: Class): Type {
  const type = typeOf(target);
  return type.class === target ? type : registerSubclass(target);
}

function registerSubclass(target: Class): Type {
  const parent = typeOfClass(Object.getPrototypeOf(target));
  const source = sourceOf(target);
  const named = parent.levels.at(-1)?.name;
  convertOverrides(target.prototype, parent);
  return register(target, parent.base, parent, named || target.name || parent.name, {
    root: parent.root,
    bare: parent.bare && !mayHaveConstructor(source),
    arity: target.length || parent.arity,
    members: new Set([...parent.members, ...fieldNames(source)]),
  });
}

export function register(
  target: Class,
  base: Base,
  rules: Rules,
  name: string,
  { root, bare, arity, members }: Pick<Type, "root" | "bare" | "arity" | "members">,
): Type {
  // One literal, so that all types share one shape. Closed, so that Vue does not make it reactive.
  const type: Type = Object.preventExtensions({
    base,
    class: target,
    root,
    name,
    bare,
    arity,
    members,
    levels: rules.levels,
    options: rules.options,
    check: rules.check,
    validate: rules.validate,
    rewrites: rules.rewrites,
    guarded: rules.guarded,
    items: rules.items,
    keys: rules.keys,
    fields: rules.fields,
    pool: rules.options.intern ? new Map() : undefined,
    parse: (input: unknown) => orThrow(attempt(type, input), type, "parse"),
    safeParse: (input: unknown) => {
      const value = attempt(type, input);
      return value instanceof Refusal ? { success: false, issues: value.issues } : { success: true, value };
    },
  });
  for (const owner of [target, target.prototype]) Object.defineProperty(owner, TYPE, { value: type });
  return type;
}

/** The rule for a part. A newtype is called directly, which keeps its causes and spares a result object. */
export function toPart(rule: StandardSchemaV1, name: string): Part {
  if (!isNewTypeClass(rule)) return (item) => applySchema(rule, item, name);
  const type = typeOfClass(rule);
  return Object.assign((item: unknown) => attempt(type, item), { type });
}
