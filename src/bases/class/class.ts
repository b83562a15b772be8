// Any class as a base. An instance is a copy of the value, with the newtype's prototype.

import { finishInstance, isSealed, withContext } from "../../change/input-context.js";
import { GUARD_GETTER } from "../../change/slot-guard.js";
import type {
  Base,
  Class,
  ClassBase,
  ClassType,
  Extra,
  InputContext,
  Level,
  Rules,
  Type,
} from "../../core/contract.js";
import { attach, findType, isMutable, SHOWN_STATE, typeOf } from "../../core/identity.js";
import { isInner } from "../../core/inner-calls.js";
import { FUNCTION, METHOD_NAMES } from "../../core/options.js";
import { asBag, type Bag, install, methodsOf, propertiesOf } from "../../core/properties.js";
import { compile } from "../../core/rules.js";
import { hashOf } from "../../data/hash.js";
import { hidesState } from "../../data/hidden-state.js";
import { MEMBERS } from "../../data/members.js";
import { insideContainer } from "../../parts/container-rules.js";
import { classForBaseCode, convertFactories } from "../factories.js";
import { assignOwn } from "./copy.js";
import { FieldsGuard, watchFields } from "./fields-guard.js";
import { fingerprint, needsCopy } from "./hidden.js";
import { isConversion, wrapClass, wrapOwn } from "./methods.js";
import { nearbyValues, partsAmong, setParts } from "./parts.js";
import { type ClassGuard, markHidden, membersOf, snapshotOf } from "./state.js";
import { isFlat, setValueForm } from "./value-form.js";
import { ClassValues, TRACED } from "./values.js";
import { commitClassDraft, recheck, sources } from "./write-back.js";

/** Runs once for each type, when its first value is at hand. */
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
      return isInner(this) ? classForBaseCode(type) : type.class;
    },
  });
}

function makeImmutable(values: ClassValues, value: Bag, type: ClassType, extra: Extra, context?: InputContext): object {
  const self = values.copy(value, type, undefined, type.class.prototype);
  const nearby = nearbyValues(self, values.native);
  if (nearby.length) setValueForm(type, false);
  const parts = partsAmong(nearby.filter(findType));
  if (!parts.length && !extra.length) return self;
  const guard = attach(self, type, extra);
  setParts(guard, parts);
  return finishInstance(guard, context);
}

function makeMutable(values: ClassValues, value: Bag, type: ClassType, extra: Extra, context?: InputContext): object {
  const { prototype } = type.class;
  const isGuarded = type.canRefuseChange || !!context?.isOwned || isSealed(type, context);
  const newtypes = new Set<object>();
  const how = { newtype: (instance: object) => newtypes.add(instance) && instance };
  let guard: ClassGuard;
  if (isGuarded && !type.options.copy) {
    guard = new FieldsGuard(Object.create(prototype), type, extra, true);
    values.fill(guard.storage, guard.self, value, type, how);
  } else {
    guard = attach(values.copy(value, type, type.options.copy ? {} : how, prototype), type, extra);
    if (values.isHidden(type)) markHidden(guard);
    if (isGuarded) watchFields(guard);
  }
  setParts(guard, partsAmong(type.options.copy ? snapshotOf(guard).newtypes : newtypes));
  return finishInstance(guard, context);
}

function makeInFull(values: ClassValues, value: Bag, type: ClassType, extra: Extra, context?: InputContext): object {
  const members = membersOf(type);
  // What the base value holds is no member, even if the user's class assigns it too.
  if (members.size) for (const key of Object.keys(value)) if (!type.options.members?.includes(key)) members.delete(key);
  if (!type.valueForm) prepare(value, type);
  const self = asBag((isMutable(type) ? makeMutable : makeImmutable)(values, value, type, extra, context));
  if (!values.isHidden(type)) return self;
  return Object.defineProperty(self, SHOWN_STATE, {
    enumerable: true,
    get: () => fingerprint(self, values.native.prototype),
  });
}

function compileClass(base: Base, levels: readonly Level[], name: string): Rules {
  const rules = compile(base, levels, name);
  const asHolder = insideContainer(rules.check);
  return {
    ...rules,
    check: (value, type, extra, origin, context) =>
      (isFlat(type) && origin ? rules.check : asHolder)(value, type, extra, origin, context),
  };
}

export function classBase(native: Class): ClassBase<Bag> {
  const { prototype } = native;
  const values = new ClassValues(native);
  const methods = wrapClass(prototype);
  install(methods, GUARD_GETTER);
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
    setUpRoot: (root) => convertFactories(root),
    compile: compileClass,
    require(options, name) {
      if (!options.copy && hidesState(prototype)) throw needsCopy(name, native.name);
    },
    wrapOwn,
    is: (input) => values.is(input),
    // A method's immutable result needs no copy before `make`'s.
    accept: (input, type, _extra, origin, context) =>
      origin && isFlat(type) && !type.rewrites && values.is(input) ? input : values.accept(input, type, context),
    make: (value, type: ClassType, extra, context) =>
      isFlat(type) && !extra.length && !nearbyValues(value, native).length
        ? assignOwn(Object.create(type.class.prototype), value)
        : makeInFull(values, value, type, extra, context),
    withContext,
    plain: (self) => plain(self),
    equal: (a, b) => values.equal(a, b),
    same: (a, b) => values.equal(a, b),
    hash: (self) => hashOf(self),
    encode,
    // `bson` knows its own types, and a RegExp.
    toBSON: (value) => (value._bsontype || value instanceof RegExp ? value : encode(value)),
    jsonSchema: () => (prototype.toJSON ? {} : { type: "object" }),
    partsOf: ({ parts = [] }: ClassGuard) => parts,
    isWritable: ({ hidden }: ClassGuard) => !hidden,
    commit: commitClassDraft,
    recheck,
    draft({ self }) {
      const draft = plain(self, TRACED);
      sources.set(draft, self);
      return draft;
    },
    watchWrites(guard: ClassGuard) {
      if (guard.self !== guard.storage || !isMutable(guard.type)) return;
      // Until now, nothing has followed its changes.
      if (!guard.fields) setParts(guard, partsAmong(snapshotOf(guard).newtypes));
      watchFields(guard);
    },
  };
}
