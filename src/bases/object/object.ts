import { isGuardless, sealWithoutGuard } from "../../change/guardless.js";
import { finishInstance, isSealed } from "../../change/input-context.js";
import { guardOfProxy } from "../../change/proxy-guard.js";
import type { Class, ContainerBase, ContainerType, Extra, InputContext, Reader, Type } from "../../core/contract.js";
import { guardOf, NO_EXTRA, showGuard, typeOf } from "../../core/identity.js";
import { FLAG } from "../../core/options.js";
import { asBag, type Bag, define, install, isObject, isPlainObject, put } from "../../core/properties.js";
import { nest, type Refusal, refuse } from "../../core/refusal.js";
import { equal } from "../../data/equal.js";
import { MEMBERS } from "../../data/members.js";
import { ALIASES, readingAliases, withOuterNames } from "../../parts/aliases.js";
import type { FastConversion } from "../../parts/container-rules.js";
import { containerBase } from "../../parts/container-rules.js";
import { reservedKey } from "../../parts/dictionary-keys.js";
import { fastReader } from "../../parts/fast-reader.js";
import { generalReader } from "../../parts/general-reader.js";
import { plainForJson } from "../../parts/json-parts.js";
import { FIELDS, RULE } from "../../parts/part-rule.js";
import { guardGetter } from "../../parts/passing-guard.js";
import { fieldLoop, mapObject } from "./fields.js";
import { ObjectGuard, objectChanges } from "./guard.js";
import { describeObject } from "./json-schema.js";
import { layoutOf } from "./layout.js";

/** A plain object, or one such as `process.env`, whose prototype is there but has no name and no members. */
export function isRecord(input: unknown): input is Bag {
  if (isPlainObject(input)) return true;
  const prototype: unknown = isObject(input) && Object.getPrototypeOf(input);
  if (!isPlainObject(prototype) || Reflect.ownKeys(prototype).length !== 1) return false;
  return Object.hasOwn(prototype, "constructor") && !Object(prototype.constructor).name;
}

export function notARecord(): Refusal {
  return refuse("type", "must be a plain object", "object");
}

/** The value is the enumerable string keys. Members of the user's class are kept beside it, not enumerable. */
function copyInto(target: Bag, source: Bag): Bag {
  for (const key of Object.keys(source)) put(target, key, source[key]);
  return target;
}

function accept(input: unknown, type: Type<Bag>): Bag | Refusal {
  if (!isRecord(input)) return notARecord();
  // Spreading is fastest, but takes symbol keys along, which no rule may come to rely on.
  const value = Object.getOwnPropertySymbols(input).length ? copyInto({}, input) : { ...input };
  let refusal: Refusal | undefined;
  for (const key of layoutOf(type).reserved) if (Object.hasOwn(value, key)) refusal = nest(refusal, reservedKey(), key);
  return refusal ?? value;
}

/** Where no rule is going to see the value, its fields go straight into what will be the instance's storage. */
const fastConversion: FastConversion = ({ fields }, { unknownKeys }) => {
  if (!fields) return undefined;
  const read = fieldLoop(fields, unknownKeys === "drop");
  return (input, type, _extra, _origin, context) => {
    if (!isRecord(input)) return notARecord();
    // The type is one of this base.
    const layout = layoutOf(type as Type<Bag>);
    return read(input, context, type.isHolder ? { assigns: layout.assigns } : layout);
  };
};

/** What `JSON.parse` and an object literal make. It can be no instance, and so needs no unwrapping. */
export function isLiteralObject(input: unknown): input is Bag {
  return isObject(input) && Object.getPrototypeOf(input) === Object.prototype;
}

function fieldsReader(type: ContainerType<Bag>): Reader {
  const { fields } = type.parts;
  FAST_PATH: if (fields)
    return fastReader(type, fieldLoop(fields, type.options.unknownKeys === "drop"), layoutOf(type));
  return generalReader(type);
}

function make(value: Bag, type: ContainerType<Bag>, extra: Extra, context?: InputContext): object {
  const { assigns, canFreeze, Storage } = layoutOf(type);
  const storage = value instanceof Storage ? value : (assigns ? Object.assign : copyInto)(new Storage(), value);
  const isFrozen = canFreeze && isSealed(type, context);
  FAST_PATH: if (isFrozen && type.parts.keepsOwnOutput && !extra.length) return sealWithoutGuard(storage);
  const hasProxy = !isFrozen && (type.canRefuseChange || !!context?.isOwned);
  const guard = new ObjectGuard(storage, type, extra, hasProxy);
  if (!hasProxy) showGuard(guard);
  if (isFrozen) Object.freeze(storage);
  return finishInstance(guard, context);
}

function plain(self: object): Bag {
  const proxied = guardOfProxy(self);
  if (!proxied && isGuardless(self)) return { ...self };
  const guard = proxied ?? guardOf(self);
  // Through another library's Proxy, if one stands in front: it wants to see the reads.
  if (guard?.self !== self) return copyInto({}, asBag(self));
  // Spreading is fastest, but takes symbol keys along, which only a Proxy or a freeze keeps out.
  const storage = asBag(guard.storage);
  return storage !== self || guard.sealed ? { ...storage } : copyInto({}, storage);
}

/** JSON leaves out a key whose value is undefined, so equality does too. */
function withoutUndefined(value: Bag): Bag {
  return Object.values(value).includes(undefined)
    ? Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined))
    : value;
}

export function objectBase(): ContainerBase<Bag> {
  const methods = {
    // Without a Proxy, `Object.assign(instance, JSON.parse(text))` could replace the prototype.
    get __proto__(): unknown {
      return Object.getPrototypeOf(this);
    },
    set __proto__(value: unknown) {
      define(this, "__proto__", value, true);
    },
  };
  install(
    methods,
    guardGetter((self) => new ObjectGuard(asBag(self), typeOf(self), NO_EXTRA, false), guardOfProxy),
  );
  return {
    ...containerBase(fastConversion),
    // Object's prototype is no Bag to the compiler.
    native: Object as unknown as Class,
    options: {
      fields: FIELDS,
      keys: RULE,
      items: RULE,
      aliases: ALIASES,
      unknownKeys: [(value) => value === "drop" || value === "refuse", '"drop" or "refuse"'],
      frozen: FLAG,
      deep: FLAG,
      members: MEMBERS,
    },
    container: "object",
    keeps: [],
    methods,
    // tRPC would take `create` for a parser.
    setUpRoot: (root) => Object.setPrototypeOf(root, Function.prototype),
    is: isRecord,
    accept,
    make,
    reader: (type: ContainerType<Bag>) => readingAliases(type, fieldsReader(type)),
    plainForJson: (self) => withOuterNames(plainForJson(self), typeOf(self).parts),
    toBSON: (value, { parts }) => withOuterNames(value, parts),
    plain,
    equal: (a, b) => equal(withoutUndefined(a), withoutUndefined(isPlainObject(b) ? b : { ...asBag(b) })),
    jsonSchema: describeObject,
    mapParts: mapObject,
    // `Object.values` is several times slower on objects that nothing has listed the keys of.
    partsOf: ({ storage }) => Object.keys(storage).map((key) => storage[key]),
    write: (guard: ObjectGuard, value) => guard.write(value),
    recheck: (guard: ObjectGuard) => objectChanges.of(guard, "set").recheck(guard),
    watchWrites: (guard: ObjectGuard) => guard.installAccessors(),
  };
}
