// The base for any class that has no base of its own, as in `NewType(Decimal)`. An instance is a copy of the given
// value, with the newtype's prototype. values.ts copies and compares values, methods.ts wraps the class's methods, and
// supervise.ts checks the changes that those make.

import type { ChangeableClassBase, ClassType } from "../changeable/contract.js";
import { changeableKeeper } from "../changeable/keeper.js";
import { finishInstance, needsWatching } from "../changeable/new-instance.js";
import { checkBeforeWriting } from "../changeable/shared-parts.js";
import { emptySnapshot, replaceNewtypes, saveAll } from "../changeable/snapshot.js";
import { hashOf } from "../data/hash.js";
import { hidesState } from "../data/hidden-state.js";
import { MEMBERS } from "../data/members.js";
import { combineLevels } from "../kernel/check.js";
import type { Base, Class, Extra, InputContext, Level, Rules, Type } from "../kernel/contract.js";
import { attach, findType, GUARD, guardOf, isMutable, SHOWN_STATE, typeOf } from "../kernel/identity.js";
import { isInner } from "../kernel/inner-calls.js";
import { FUNCTION, METHOD_NAMES } from "../kernel/options.js";
import { asBag, type Bag, install, methodsOf, propertiesOf } from "../kernel/properties.js";
import { guardOfProxy } from "../kernel/proxy-guard.js";
import { convertFactories } from "../models/factories.js";
import { runConstructorsInContext } from "../parts/constructors.js";
import { insideContainer } from "../parts/container-rules.js";
import { isSealed } from "../parts/context.js";
import { generalReader } from "../parts/general-reader.js";
import { assignOwn } from "./copy.js";
import { FieldsGuard, installFieldAccessors } from "./fields-guard.js";
import { fingerprint, needsCopy } from "./hidden.js";
import { isConversion, wrapClass, wrapOwnMembers } from "./methods.js";
import { holdsInstance, partsAmong, setParts, shallowInstancesIn } from "./parts.js";
import { classForMethods, classForStatics } from "./stand-in.js";
import { type ClassGuard, markHiddenState, membersOf, snapshotOf } from "./state.js";
import { isFlat, setValueForm } from "./value-form.js";
import { ClassValues, NOTING_ORIGINALS } from "./values.js";
import { commitClassDraft, copiedFrom, recheck } from "./write-back.js";

/**
 * Runs once for each type, on its first value: decides whether values are flat (see value-form.ts), and sets what
 * `constructor` gives on an instance.
 */
function prepare(sample: Bag, type: Type<Bag>): void {
  const own = Object.getOwnPropertyDescriptors(sample);
  const inherited = propertiesOf(type.class.prototype);
  const isSimple = (key: PropertyKey): boolean =>
    typeof key === "string" &&
    !!Reflect.get(own, key).enumerable &&
    "value" in Reflect.get(own, key) &&
    inherited.get(key)?.writable !== false &&
    !inherited.get(key)?.get;
  const isPlainCopy = !isMutable(type) && !type.options.copy && !membersOf(type).size;
  setValueForm(type, isPlainCopy && Reflect.ownKeys(own).every(isSimple));
  if (Object.hasOwn(own, "constructor")) return;
  // Base code says `new this.constructor(…)` with the base's own arguments, so it must find the base there.
  Object.defineProperty(type.class.prototype, "constructor", {
    get(this: object) {
      return isInner(this) ? classForMethods(type, this) : type.class;
    },
  });
}

function makeImmutable(values: ClassValues, value: Bag, type: ClassType, extra: Extra, context?: InputContext): object {
  const self = values.copy(value, type, undefined, type.class.prototype);
  const instances = shallowInstancesIn(self, values.native);
  if (instances.length) setValueForm(type, false);
  const parts = partsAmong(instances.filter(findType));
  if (!parts.length && !extra.length) return self;
  const guard = attach(self, type, extra);
  setParts(guard, parts);
  return finishInstance(guard, context);
}

/**
 * Makes an instance that can change. If a change could be refused, assignments to its fields are noticed: by a Proxy,
 * or by accessors where the type has `copy`, since private fields cannot be reached through a Proxy.
 */
function makeMutable(values: ClassValues, value: Bag, type: ClassType, extra: Extra, context?: InputContext): object {
  const { prototype } = type.class;
  const isGuarded = needsWatching(type, context) || isSealed(type, context);
  const newtypes = new Set<object>();
  const how = { newtype: (instance: object) => newtypes.add(instance) && instance };
  let guard: ClassGuard;
  if (isGuarded && !type.options.copy) {
    guard = new FieldsGuard(Object.create(prototype), type, extra, true);
    values.fill(guard.storage, guard.self, value, type, how);
  } else {
    guard = attach(values.copy(value, type, type.options.copy ? {} : how, prototype), type, extra);
    if (values.hasHiddenState(type)) markHiddenState(guard);
    if (isGuarded) installFieldAccessors(guard);
  }
  setParts(guard, partsAmong(type.options.copy ? snapshotOf(guard).newtypes : newtypes));
  return finishInstance(guard, context);
}

/** Makes an instance for any value; `make` has a shorter way for flat ones. */
function makeInFull(values: ClassValues, value: Bag, type: ClassType, extra: Extra, context?: InputContext): object {
  const members = membersOf(type);
  // A key of the base value is data, not a member of the user's class, even if that class assigns to it too.
  if (members.size) for (const key of Object.keys(value)) if (!type.options.members?.includes(key)) members.delete(key);
  if (!type.valueForm) prepare(value, type);
  const self = asBag((isMutable(type) ? makeMutable : makeImmutable)(values, value, type, extra, context));
  if (!values.hasHiddenState(type)) return self;
  return Object.defineProperty(self, SHOWN_STATE, {
    enumerable: true,
    get: () => fingerprint(self, values.native.prototype),
  });
}

function combineClassLevels(base: Base, levels: readonly Level[], name: string): Rules {
  const rules = combineLevels(base, levels, name);
  const checkWithContext = insideContainer(rules.check);
  return {
    ...rules,
    check: (value, type, extra, origin, context) =>
      (isFlat(type) && origin ? rules.check : checkWithContext)(value, type, extra, origin, context),
  };
}

export function classBase(native: Class): ChangeableClassBase<Bag> {
  const { prototype } = native;
  const values = new ClassValues(native);
  const methods = wrapClass(prototype);
  install(methods, {
    get [GUARD](): object | undefined {
      return guardOfProxy(this);
    },
  });
  const isNotFlat = (field: Bag): boolean => holdsInstance(field, native);
  const encode = (value: Bag): unknown => (typeof value.toJSON === "function" ? value.toJSON() : { ...value });

  const plain = (self: object, how = {}): Bag => {
    const type = typeOf<Bag>(self);
    const value = values.copy(asBag(self), type, how);
    for (const key of membersOf(type)) Reflect.deleteProperty(value, key);
    return value;
  };

  return {
    native,
    options: { copy: FUNCTION, mutators: METHOD_NAMES, members: MEMBERS },
    keeps: methodsOf(prototype).flatMap(([key]) => (isConversion(key) ? [] : [key])),
    methods,
    kind: "class",
    keeper: changeableKeeper,
    isUsable(self) {
      const guard = guardOf<ClassGuard>(self);
      return guard ? !guard.broken : !isMutable(typeOf(self));
    },
    setUpRoot: (root) => convertFactories(root, (type, _name, args) => [classForStatics(type), args]),
    combineLevels: combineClassLevels,
    reader: generalReader,
    plainToWrite(self, operation) {
      checkBeforeWriting(self, operation);
      return plain(self);
    },
    require(options, name) {
      if (!options.copy && hidesState(prototype)) throw needsCopy(name, native.name);
    },
    wrapOwnMembers,
    is: (input) => values.is(input),
    // A flat value that is derived from an instance, such as a method's result, is not copied here: `make` copies it.
    accept: (input, type, _extra, origin, context) =>
      origin && isFlat(type) && !type.rewrites && values.is(input) ? input : values.accept(input, type, context),
    make: (value, type: ClassType, extra, context) =>
      (isFlat(type) && !extra.length && assignOwn(Object.create(type.class.prototype), value, isNotFlat)) ||
      makeInFull(values, value, type, extra, context),
    runConstructors: runConstructorsInContext,
    plain: (self) => plain(self),
    equal: (a, b) => values.equal(a, b),
    same: (a, b) => values.equal(a, b),
    hash: (self) => hashOf(self),
    encode,
    // `bson` knows its own types, and a RegExp.
    toBSON: (value) => (value._bsontype || value instanceof RegExp ? value : encode(value)),
    jsonSchema: () => (prototype.toJSON ? {} : { type: "object" }),
    partsOf: ({ parts = [] }: ClassGuard) => parts,
    isWritable: ({ hasHiddenState }: ClassGuard) => !hasHiddenState,
    replaceNewtypes: (value, replace) => replaceNewtypes(saveAll(emptySnapshot(), [value]), replace),
    commit: commitClassDraft,
    recheck,
    draft({ self }) {
      const draft = plain(self, NOTING_ORIGINALS);
      copiedFrom.set(draft, self);
      return draft;
    },
    watchWrites(guard: ClassGuard) {
      if (guard.self !== guard.storage || !isMutable(guard.type)) return;
      // Without accessors, changes went unnoticed, so the list of parts may be out of date.
      if (!guard.fields) setParts(guard, partsAmong(snapshotOf(guard).newtypes));
      installFieldAccessors(guard);
    },
  };
}
