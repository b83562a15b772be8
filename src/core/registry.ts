// Keeps the Type of each class. A user's subclass gets its own at first use, as nothing runs when it is declared.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { fieldNames, mayHaveConstructor, sourceOf } from "../data/class-source.js";
import type { Base, Class, Part, Rules, Type } from "./contract.js";
import { TYPE, typeByName } from "./identity.js";
import { wrapOwnMethods } from "./overrides.js";
import { attempt, attemptBox, parse, parseBox, safeParse, safeParseBox } from "./parse.js";
import { applySchema } from "./verdict.js";

export function isNewTypeClass(value: unknown): value is Class {
  return typeof value === "function" && "~newtyped" in value;
}

export function typeOfClass(target: Class): Type {
  const type = typeByName(target);
  if (type.class === target) return type;
  // Through a built-in, because V8 would inline a direct call, and have no room left to inline the rules.
  Array.from([target], registerSubclass);
  return typeByName(target);
}

function registerSubclass(target: Class): void {
  const parent = typeOfClass(Object.getPrototypeOf(target));
  const source = sourceOf(target);
  const named = parent.levels.at(-1)?.name;
  wrapOwnMethods(target.prototype, parent);
  register(target, parent.base, parent, named || target.name || parent.name, {
    root: parent.root,
    bare: parent.bare && !mayHaveConstructor(source),
    arity: target.length || parent.arity,
    members: new Set([...parent.members, ...fieldNames(source)]),
  });
}

function isQuickBox({ base, quick, members }: Pick<Type, "base" | "quick" | "members">): boolean {
  return !!base.boxes && quick && !members.size;
}

export function register(
  target: Class,
  base: Base,
  rules: Rules,
  name: string,
  { root, bare, arity, members }: Pick<Type, "root" | "bare" | "arity" | "members">,
): Type {
  const quick = bare && !rules.options.intern && !rules.options.exclude;
  const isBox = isQuickBox({ base, quick, members });
  // One literal, so that all types share one shape. Closed, so that Vue does not make it reactive.
  const type: Type = Object.preventExtensions({
    base,
    class: target,
    root,
    name,
    bare,
    quick,
    memo: undefined,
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
    // Closures of their own for boxes, so that V8 sees one callee in each and inlines it.
    parse: isBox ? (input: unknown) => parseBox(type, input) : (input: unknown) => parse(type, input),
    safeParse: isBox ? (input: unknown) => safeParseBox(type, input) : (input: unknown) => safeParse(type, input),
  });
  Object.defineProperty(target.prototype, TYPE, { value: type });
  for (const owner of base.mapParts ? [target] : [target, target.prototype])
    Object.defineProperty(owner, "~newtyped", { value: type });
  return type;
}

/** The rule for a part. A newtype is called directly, which keeps its causes and spares a result object. */
export function toPart(rule: StandardSchemaV1, name: string): Part {
  if (!isNewTypeClass(rule)) return (item) => applySchema(rule, item, name);
  const type = typeOfClass(rule);
  const isBox = isQuickBox(type);
  const part = (item: unknown): unknown => (isBox ? attemptBox(type, item) : attempt(type, item));
  return Object.assign(part, { type });
}
