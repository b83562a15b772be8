// Keeps the Type of each class. A user's subclass gets its own at first use, as nothing runs when it is declared.

import { isMadeBySuper } from "./base-kinds.js";
import { mayHaveConstructor, mayInitializeFields, sourceOf, takesNothing } from "./constructor-hints.js";
import type { Base, Class, Lineage, Reader, Rules, Type } from "./contract.js";
import { TYPE, typeByName } from "./identity.js";
import { wrapOverrides } from "./overrides.js";
import { parseBox, readerOf, safeParseBox, toResult } from "./parse.js";
import { orThrow, type Refusal } from "./refusal.js";
import { TYPE_BY_NAME } from "./shared-state.js";

export function isNewTypeClass(value: unknown): value is Class {
  return typeof value === "function" && TYPE in Object(value.prototype) && TYPE_BY_NAME in value;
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
  const { base } = parent;
  const source = sourceOf(target);
  const named = parent.levels.at(-1)?.name;
  const isParameterless = takesNothing(source);
  (base.kind === "class" ? base.wrapOwnMembers : wrapOverrides)(target.prototype, base);
  register(target, base, parent, named || target.name || parent.name, {
    root: parent.root,
    userClasses: [...parent.userClasses, target],
    hasNoConstructor: parent.hasNoConstructor && !mayHaveConstructor(source),
    ignoresValue: parent.ignoresValue || isParameterless,
    arity: isParameterless ? 1 : target.length || parent.arity,
  });
}

/** Whether the base is String or Number, and none of the user's classes gives a field a value. */
function isBoxWithoutFields(base: Base, userClasses: readonly Class[]): boolean {
  FAST_PATH: if (isMadeBySuper(base)) return !userClasses.map(sourceOf).some(mayInitializeFields);
  return false;
}

/** Whether making an instance runs no code of the user's but the rules, and so cannot throw. */
export function isSimpleBox({ base, needsOnlyCheck, userClasses }: Type): boolean {
  return needsOnlyCheck && isBoxWithoutFields(base, userClasses);
}

export function register(
  target: Class,
  base: Base,
  { levels, options, check, validate, rewrites, isHolder, canRefuseChange, parts }: Rules,
  name: string,
  { root, userClasses, hasNoConstructor, ignoresValue, arity }: Lineage,
): Type {
  const needsOnlyCheck = hasNoConstructor && !options.intern && !options.exclude;
  const isSimple = needsOnlyCheck && isBoxWithoutFields(base, userClasses);
  let reader: Reader | undefined;
  const read = (input: unknown): object | Refusal => {
    reader ??= readerOf(type);
    return reader(input);
  };
  // One literal, so that all types share one shape. Closed, so that Vue does not make it reactive.
  const type: Type = Object.preventExtensions({
    base,
    class: target,
    name,
    needsOnlyCheck,
    hasRefinementWithJsonForm: false,
    mayHaveMembers: undefined,
    isInert: undefined,
    recordLayout: undefined,
    valueForm: undefined,
    root,
    userClasses,
    hasNoConstructor,
    ignoresValue,
    arity,
    levels,
    options,
    check,
    validate,
    rewrites,
    isHolder,
    canRefuseChange,
    parts,
    pool: options.intern ? new Map() : undefined,
    // Closures of their own for boxes, so that V8 sees one callee in each and inlines it.
    parse: isSimple
      ? (input: unknown) => parseBox(type, input)
      : (input: unknown) => orThrow(read(input), type, "parse"),
    safeParse: isSimple ? (input: unknown) => safeParseBox(type, input) : (input: unknown) => toResult(read(input)),
  });
  Object.defineProperty(target.prototype, TYPE, { value: type });
  for (const owner of base.kind === "container" ? [target] : [target, target.prototype])
    Object.defineProperty(owner, TYPE_BY_NAME, { value: type });
  return type;
}
